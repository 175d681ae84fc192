import type { Court } from './court.ts';

/** Gains and losses on so many ticks running are no accident of a small chance. */
const changesInFlicker = 6;

/** The indexes of the traits that someone gained and lost, tick after tick. */
export function flickeringTraits({ chronicle, assumptions }: Court): ReadonlySet<number> {
  const found = new Set<number>();
  for (const life of chronicle.lives) {
    if (life.entries.length < changesInFlicker) continue;
    const runs: { day: number; length: number }[] = [];
    for (const { day, cause, trait } of chronicle.entriesOf(life)) {
      if (cause !== 'gained' && cause !== 'lost') continue;
      const run = (runs[trait] ??= { day, length: 0 });
      run.length = day - run.day === assumptions.tickDays ? run.length + 1 : 1;
      run.day = day;
      if (run.length === changesInFlicker) found.add(trait);
    }
  }
  return found;
}
