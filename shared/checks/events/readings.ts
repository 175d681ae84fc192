import type { At } from '../../events/graph.ts';
import type { Pen, Reading } from '../../events/script/pen.ts';
import { guarded } from '../../events/script/rules.ts';
import { namedGroup } from '../../events/words/context.ts';
import { type Bounds, boundsOf } from '../../rules/bounds.ts';
import { nodesOf, partsOf, type Rule, type RuleOf, typeOf, wordOf } from '../../rules/rule.ts';
import { rollsDice } from '../../rules/satisfy.ts';
import type { Word } from '../../rules/word.ts';

const indexes = new WeakMap<Pen, ReadonlyMap<string, Reading>>();

function keyAt({ file, path }: At): string {
  return `${file} ${path.join('.')}`;
}

/** Undefined where nothing is written, or what is written is at fault. */
export function readingAt(pen: Pen, at: At): Reading | undefined {
  const index = indexes.get(pen) ?? new Map(pen.readings.map((reading) => [keyAt(reading), reading]));
  indexes.set(pen, index);
  return index.get(keyAt(at));
}

export function boundsAt(pen: Pen, at: At): Bounds {
  const reading = readingAt(pen, at);
  return reading ? boundsOf(reading.rule) : [-Infinity, Infinity];
}

export function wordsOf(rule: Rule): Word[] {
  return nodesOf(rule).flatMap((node) => (node.kind === 'word' ? wordOf(node) : []));
}

/** `age` for `heir.age`. */
export function bareName({ name }: Pick<Word, 'name'>): string {
  return name.replace(/^.*\./, '').toLowerCase();
}

/** The two sides of each comparison of a word with a name: `stage is Exiled`. */
export function namesCompared(rule: Rule): { readonly word: RuleOf<'word'>; readonly name: string }[] {
  return nodesOf(rule).flatMap((node) => {
    const sides: readonly Rule[] = node.kind === 'compare' ? node.parts : [];
    const [word, name] = [
      sides.find((side) => side.kind === 'word'),
      sides.find((side) => side.kind === 'name'),
    ];
    return word && name ? { word, name: name.value } : [];
  });
}

export function isCondition({ rule }: Reading): boolean {
  return typeOf(rule)?.kind === 'truth';
}

function recast(rule: Rule, namedRoll: boolean): Rule {
  const inner: Rule =
    'parts' in rule ? Object({ ...rule, parts: partsOf(rule).map((part) => recast(part, namedRoll)) }) : rule;
  if (inner.kind !== 'word') return inner;
  const word = wordOf(inner);
  // Nothing is concluded from a roll. Nor must it be from two slots, which may hold the same one or not.
  if ((namedRoll && word.group === namedGroup) || (word.gives.kind === 'choice' && word.gives.scripts))
    return { ...inner, definition: { ...word, rolls: true } };
  return word.slot ? { ...inner, word: `${word.slot}.${bareName(word)}`, definition: word } : inner;
}

/** A condition as its script runs it, for `maySatisfy`: `age` is `ruler.age`, and no clause holds of an empty slot. */
export function asRun(pen: Pen, { rule, scope }: Pick<Reading, 'rule' | 'scope'>): Rule {
  const namedRoll = pen.readings.some((one) => one.path[0] === 'conditions' && rollsDice(one.rule));
  return recast(guarded(scope, rule), namedRoll);
}

/** No text always holds. Undefined where the text is at fault. */
export function conditionAt(pen: Pen, text: string | undefined, at: At): Rule | undefined {
  if (!text?.trim()) return { kind: 'truth', value: true };
  const reading = readingAt(pen, at);
  return reading && asRun(pen, reading);
}
