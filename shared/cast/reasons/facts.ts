import type { PreparedMethod } from '../../engine/prepare.ts';
import type { Value } from '../../game/value.ts';
import { spacedName } from '../../mod/names.ts';
import { factPath, type RuleContext } from '../../rules/context.ts';
import { nodesOf, type Rule } from '../../rules/rule.ts';
import { shifted } from '../../rules/text/numbers.ts';
import type { Word, WordType } from '../../rules/word.ts';

export type FactValue = number | boolean | string | null;

/** One thing about a sample that a method reads, and that a what-if can change. */
export interface Fact {
  /** `tactics`, or `has_trait(UTimid)`. */
  readonly key: string;
  readonly label: string;
  readonly word: Word;
  /** For a word that looks into a list: the entry that it looks for. */
  readonly item: string | undefined;
  /** Where it lies within a scene. */
  readonly path: readonly string[];
}

export type Read = Pick<PreparedMethod['reads'][number], 'word' | 'item'>;

export function readsOf(rule: Rule): Read[] {
  return nodesOf(rule).flatMap((node) => {
    if (node.kind !== 'word') return [];
    const [first] = node.parts;
    return { word: node.word, item: first?.kind === 'name' ? first.value : undefined };
  });
}

export function nameLabel(name: string, type: WordType | undefined, context: RuleContext): string {
  if (type?.kind !== 'class') return name;
  return context.classesOf(type.base).find((option) => option.name === name)?.label ?? spacedName(name);
}

/** Each once, in the order of reading. Arithmetic is no fact, and nor is a list that is searched for a variable. */
export function factsOf(reads: readonly Read[], context: RuleContext): Fact[] {
  const facts = reads.flatMap(({ word: name, item }): Fact[] => {
    const word = context.lexicon.find(name);
    const path = word && factPath(word, context);
    if (!word || !path || (word.takes.length > 0 && item === undefined)) return [];
    if (item === undefined) return [{ key: name, label: word.label, word, item, path }];
    const label = `${word.label} ${nameLabel(item, word.takes[0], context)}`;
    return [{ key: `${name}(${item})`, label, word, item, path }];
  });
  return [...new Map(facts.map((fact) => [fact.key, fact])).values()];
}

export function asFactValue(value: Value | undefined): FactValue {
  return typeof value === 'object' || value === undefined ? null : value;
}

function figure(value: number, inFull: boolean): string {
  const rounded = inFull || Math.abs(value) < 1e-3 ? value : Number(value.toFixed(4));
  const [whole = '', ...fraction] = String(rounded).split('.');
  return [whole.replace(/\B(?=(\d{3})+$)/g, ','), ...fraction].join('.').replace(/^-/, '−');
}

/** A value as it reads in a sentence. */
export function valueText(
  value: FactValue,
  type: WordType | undefined,
  context: RuleContext,
  inFull = false,
): string {
  if (value === null) return 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'string') return nameLabel(value, type, context);
  return type?.kind === 'number' && type.percent
    ? `${figure(shifted(value, 2), inFull)}%`
    : figure(value, inFull);
}
