import { readerName } from './bindings.ts';
import type { Lexicon } from './lexicon.ts';
import { type Link, links } from './vocabulary.ts';
import type { Subject, Word } from './word.ts';
import { shortForm } from './words/moment.ts';

export interface ClassOption {
  readonly name: string;
  readonly label: string;
}

/** Where a rule stands: all that its text and its script depend on. */
export interface RuleContext {
  /** The script that names each subject at hand, such as `{ character: 'Who' }`. */
  readonly subjects: Readonly<Partial<Record<Subject, string>>>;
  /** The name of the method's `ENameDisplayFormat` parameter. */
  readonly format?: string | undefined;
  /** The namespace of the mod's bridge. */
  readonly bridge: string;
  readonly classesOf: (base: string) => readonly ClassOption[];
  readonly lexicon: Lexicon;
  /** Takes the place of the lexicon's words. Each of these has its whole script. */
  readonly words?: {
    /** By a name in lower case. */
    readonly find: (name: string) => Word | undefined;
    readonly all: () => readonly Word[];
  };
}

/** Whether or not it is available here. */
export function wordIn(context: Pick<RuleContext, 'lexicon' | 'words'>, name: string): Word | undefined {
  return context.words ? context.words.find(name.toLowerCase()) : context.lexicon.find(name);
}

interface Route {
  readonly start: Subject;
  readonly steps: readonly Link[];
}

/** The shortest way from a subject at hand to this one. */
function routeTo(subject: Subject, { subjects }: Pick<RuleContext, 'subjects'>): Route | undefined {
  if (subject === 'moment' || subjects[subject] !== undefined) return { start: subject, steps: [] };
  const routes = links.flatMap((link) => {
    const before = link.to === subject ? routeTo(link.from, { subjects }) : undefined;
    return before ? [{ start: before.start, steps: [...before.steps, link] }] : [];
  });
  return routes.toSorted((a, b) => a.steps.length - b.steps.length)[0];
}

export function isAvailable(
  word: Word,
  context: Pick<RuleContext, 'subjects' | 'format' | 'words'>,
): boolean {
  if (context.words) return true;
  if (word === shortForm) return context.format !== undefined;
  return word.of === undefined || routeTo(word.of, context) !== undefined;
}

export function wordsIn(context: RuleContext): readonly Word[] {
  return context.words?.all() ?? context.lexicon.words.filter((word) => isAvailable(word, context));
}

/** The script for a subject: `Character`, or `TinBridge::Commander(Army)`. */
export function subjectScript(subject: Subject, context: RuleContext): string {
  const { start, steps } = routeTo(subject, context) ?? { start: subject, steps: [] };
  return steps.reduce(
    (code, { binding }) => `${context.bridge}::${binding}(${code})`,
    context.subjects[start] ?? '',
  );
}

/** A word's script in this place, with `{0}` and so on still open. */
export function patternOf(word: Word, context: RuleContext): string {
  const subject =
    word === shortForm ? (context.format ?? '') : word.of ? subjectScript(word.of, context) : '';
  if (word.script !== undefined) return word.script.replace('{it}', () => subject);
  const args = [subject, ...word.takes.map((_type, i) => `{${i}}`)].filter(Boolean);
  return `${context.bridge}::${readerName(word)}(${args.join(', ')})`;
}

/** Where a word's fact lies within a scene: `['army', 'commander', 'Stats', 'Tactics']`. */
export function factPath(word: Word, context: Pick<RuleContext, 'subjects'>): string[] | undefined {
  const route = word.of && routeTo(word.of, context);
  return route && word.fact
    ? [route.start, ...route.steps.map(({ fact }) => fact), ...word.fact.split('.')]
    : undefined;
}
