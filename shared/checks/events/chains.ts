import { type At, offersOf, reachable, within } from '../../events/graph.ts';
import type { Effect } from '../../events/schema/effect.ts';
import type { Pen } from '../../events/script/pen.ts';
import { didYouMean, nearest } from '../../game/nearest.ts';
import { valueAt } from '../../mod/events/spot.ts';
import type { Mod } from '../../mod/model.ts';
import { check, type Report } from '../check.ts';
import { withEvents } from './example.ts';
import { flowOf, outside, targetsBy } from './flow.ts';
import { eventPens, isWithin, mayBeUsed, pensOf, perPen, usesBy } from './pens.ts';
import { fixAt, reportAt } from './places.ts';
import { namesCompared } from './readings.ts';
import { plainlyMeant } from './slips.ts';
import { startsItself, startsOf } from './starts.ts';

/** The places that compare a chain's state with an outcome. */
const awaitedBy = perPen((pen) =>
  pen.readings.flatMap(({ file, path, rule }) =>
    namesCompared(rule).flatMap(({ word, name }) => {
      const [chain, outcome] = [word.word === 'chain_state' ? word.parts[0] : undefined, name.toLowerCase()];
      return chain?.kind === 'name' && ['completed', 'failed'].includes(outcome)
        ? { file, path, chain: chain.value, outcome }
        : [];
    }),
  ),
);

/** The first ending that a player can reach without ending the chain or starting anything. */
const looseEndOf = perPen((pen, mod): At | undefined => {
  const { live, pages } = flowOf(pen, mod);
  const carriers = pen.uses.filter(({ kind }) =>
    ['ends-chain', 'follows', 'signal', 'effect'].includes(kind),
  );
  const idle = live.filter(({ from = outside, option }) => {
    const placed = pages.get(from);
    if (!placed) return true;
    const offer = offersOf(placed.page, placed.at, pen.realm.story).find(({ id }) => id === option);
    const lists = [
      within(placed.at, 'enter'),
      within(placed.at, 'leave'),
      ...(offer ? [within(offer.at, 'effects')] : []),
    ];
    return !carriers.some((use) => lists.some((list) => isWithin(use, list)));
  });
  const reached = reachable(
    [outside],
    targetsBy(idle, (id) => pages.has(id)),
  );
  return idle.find(({ from = outside, to }) => to === undefined && reached.has(from))?.at;
});

function* looseEnds(mod: Mod, chain: string, steps: readonly Pen[]): Iterable<Report> {
  const { into, from } = startsOf(mod);
  const [root, ...otherRoots] = steps.filter(
    (pen) => startsItself(pen) || into(pen).some(({ by }) => !steps.includes(by)),
  );
  // Any step that can fire anew, or that is already on its way, may yet end the chain.
  if (!root || otherRoots.length > 0 || root.event.document.times !== 1) return;
  const isSingleFile = steps.every((pen) => from(pen).length <= 1);
  for (const pen of steps) {
    const isHeard = Object.keys(pen.plan.hearers).some((topic) => /^(opened|finished)\./.test(topic));
    const decides = pen === root || (isSingleFile && usesBy(pen, 'ends-chain').length > 0);
    const end = decides && !isHeard && pen.faults.length === 0 ? looseEndOf(pen, mod) : undefined;
    if (end)
      yield reportAt(
        mod,
        end,
        `Ending here leaves the chain “${chain}” unfinished for good: nothing follows, and ${root.event.name} fires only once. End the chain on the way.`,
      );
  }
}

const ending = { id: 'help', effects: [{ do: 'end_chain' }] } as const;

export const chainStuck = check({
  code: 'chain-stuck',
  severity: 'warning',
  when: 'A rule awaits an outcome that no event gives the chain, or an ending leaves a chain that begins only once unfinished.',
  on: 'mod',
  failing: withEvents({ UOmen: { chain: 'comet' }, UFeast: { when: 'chain_state(comet) is Completed' } }),
  passing: withEvents({
    UOmen: { chain: 'comet', pages: [{ id: 'start', options: [ending] }] },
    UFeast: { when: 'chain_state(comet) is Completed' },
  }),
  *run(mod) {
    const ends = eventPens(mod).flatMap((pen) => usesBy(pen, 'ends-chain'));
    const outcomeAt = (at: At): unknown => valueAt(mod, within(at, 'outcome')) ?? 'completed';
    // A named effect ends the chain of whichever event runs it, and so is among that event's uses.
    for (const wait of pensOf(mod).flatMap((pen) => awaitedBy(pen, mod))) {
      const { chain, outcome } = wait;
      if (
        !ends.some((end) => end.name === chain.toLowerCase() && outcomeAt(end) === outcome) &&
        !mayBeUsed(mod, chain)
      )
        yield reportAt(
          mod,
          wait,
          `No event ends the chain “${chain}” as ${outcome}, so it never is. Add “End the chain” to its last step.`,
        );
    }
    for (const chain of new Set(ends.map(({ name }) => name))) {
      const steps = eventPens(mod).filter(({ event }) => event.document.chain?.toLowerCase() === chain);
      if (!mayBeUsed(mod, chain)) yield* looseEnds(mod, chain, steps);
    }
  },
});

/** A key is a text, so a token in it may stand for anything. */
function mayMatch(one: string, other: string): boolean {
  const [a, b] = [one.toLowerCase(), other.toLowerCase()];
  if (!`${a}${b}`.includes('{')) return a === b;
  const ends = (key: string): readonly [string, string] => [
    key.replace(/\{.*/s, ''),
    key.replace(/.*\}/s, ''),
  ];
  const [[startA, endA], [startB, endB]] = [ends(a), ends(b)];
  return (
    (startA.startsWith(startB) || startB.startsWith(startA)) && (endA.endsWith(endB) || endB.endsWith(endA))
  );
}

function cancelling(key: string): Record<string, string> {
  const enter: Effect[] = [{ do: 'follow_up', event: 'UDoom', after: '30', key: 'doom' }];
  return withEvents({
    UOmen: { pages: [{ id: 'start', enter, options: [{ id: 'pray', effects: [{ do: 'cancel', key }] }] }] },
    UDoom: { trigger: { on: 'follow_up' } },
  });
}

export const timerKeyUnknown = check({
  code: 'timer-key-unknown',
  severity: 'warning',
  when: 'No follow-up waits under the key that is cancelled or rescheduled.',
  fix: 'Takes the nearest key.',
  on: 'mod',
  failing: cancelling('dom'),
  passing: cancelling('doom'),
  *run(mod) {
    const keys = [...new Set(pensOf(mod).flatMap((pen) => usesBy(pen, 'files-key').map(({ name }) => name)))];
    for (const use of pensOf(mod).flatMap((pen) => usesBy(pen, 'uses-key'))) {
      const { name } = use;
      if (keys.some((key) => mayMatch(key, name)) || mayBeUsed(mod, name)) continue;
      const meant = plainlyMeant(name, keys);
      const message = `No follow-up waits under the key “${name}”, so this does nothing.${didYouMean(meant ?? nearest(name, keys))}`;
      yield reportAt(
        mod,
        use,
        message,
        meant === undefined ? undefined : fixAt(mod, `Change it to ${meant}`, use, meant),
      );
    }
  },
});
