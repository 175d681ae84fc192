import type { Mod } from '../model.ts';
import type { Neighbour } from './installation.ts';
import type { Lesson } from './learning/lesson.ts';
import { scriptsOf } from './neighbours.ts';
import { outsideClasses } from './outside-classes.ts';

/** An installed file that could not be read, or not all of it. */
export interface Unread {
  readonly file: string;
  /** Undefined where the file could not be opened at all. */
  readonly line?: number;
  readonly message: string;
}

/** Each file once, with its first fault. */
export function unreadIn(owner: Neighbour): Unread[] {
  return [
    ...owner.unreadable.map(({ path, reason }) => ({ file: `${owner.home}/${path}`, message: reason })),
    ...scriptsOf(owner).flatMap(({ path, faults: [fault], position }) =>
      fault ? { file: path, line: position(fault.start).line, message: fault.message } : [],
    ),
  ];
}

export interface Tally {
  readonly scripts: number;
  readonly classes: number;
}

export function tallyOf(mod: Mod, owners: readonly Neighbour[]): Tally {
  return {
    scripts: owners.flatMap(scriptsOf).length,
    classes: outsideClasses(mod).filter(({ owner }) => owners.includes(owner)).length,
  };
}

/** As script would spell it: `ESeason::Spring`, or `Amber, among resources`. */
export function lessonSubject({ kind, of, name }: Lesson): string {
  if (kind === 'member') return `${of}::${name}`;
  if (kind === 'getter') return `Stats.${name}()`;
  if (kind === 'property') return `${of}.${name}`;
  return kind === 'name'
    ? `${name}, among ${of.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}`
    : name;
}

/** With what is most worth knowing first. */
export const effectWords: Readonly<Record<Lesson['effect'], string>> = {
  completed: 'Now known in full',
  dropped: 'Not in the game after all',
  raised: 'No longer a guess',
  added: 'New',
  doubted: 'Left out, as a likely slip',
  confirmed: 'As documented',
};

export function inOrderOfNews(lessons: readonly Lesson[]): Lesson[] {
  const order = Object.keys(effectWords);
  return lessons.toSorted((a, b) => order.indexOf(a.effect) - order.indexOf(b.effect));
}
