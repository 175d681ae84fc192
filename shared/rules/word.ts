import type { Evidence } from '../game/field.ts';
import type { Value } from '../game/value.ts';

/** What a word speaks of. `moment` is the date, and whatever else is the same for everyone in one call. */
export type Subject = 'character' | 'faction' | 'settlement' | 'army' | 'building' | 'moment';

export interface NumberType {
  readonly kind: 'number';
  /** What the fact can be at all, where that is bounded. Checks reason from it. */
  readonly limits?: readonly [number, number];
  /** Where it mostly lies: the range of a slider, and of a search for the nearest change. */
  readonly usual?: readonly [number, number];
  readonly step?: number;
  /** A share, shown as a percentage. */
  readonly percent?: boolean;
  /** Script holds it as an int, so a division must first make it a float. */
  readonly int?: boolean;
}

export type WordType =
  | NumberType
  | { readonly kind: 'truth' | 'text' }
  /** In script, a member of `enum`, or else an FName. */
  | {
      readonly kind: 'choice';
      readonly options: readonly string[];
      readonly enum?: string;
      /** By option, where its script is neither. */
      readonly scripts?: Readonly<Record<string, string>>;
      /** Any name will do, and the options are only suggestions. */
      readonly open?: boolean;
    }
  | { readonly kind: 'class'; readonly base: string };

/** One word of the rule language: its meaning, its script and its evidence. Plain data. */
export interface Word {
  /** As rule text spells it. */
  readonly name: string;
  readonly label: string;
  readonly help: string;
  /** Undefined for arithmetic, whose meaning is its script's. */
  readonly of?: Subject;
  readonly takes: readonly WordType[];
  readonly gives: WordType;
  /**
   * Its meaning: the member of its subject that it reads, such as `Stats.Tactics`. For a word that takes an
   * argument, that is a list, and the word says whether the argument is in it.
   */
  readonly fact?: string;
  /** The fact of a sample that does not state it. */
  readonly sample?: Value;
  /**
   * Filled to write script and matched to read it back. `{it}` is the subject, and `{0}` an argument.
   * Undefined where no call is published, so that it goes through the bridge.
   */
  readonly script?: string;
  /** For its script. */
  readonly evidence: Evidence | 'unknown';
  /** A trait or building may add to it: by `+=` on its script, or through the bridge. */
  readonly adjusted?: 'directly' | 'by-binding';
  /** An event may add to it through the bridge, though no trait or building may. */
  readonly changed?: boolean;
  /** What a player wants of a number that an extension declares. */
  readonly better?: 'higher' | 'lower';
  /** An extension adds it. */
  readonly isDeclared?: boolean;
  /** The arguments that may be left out, as rule text, by place. */
  readonly defaults?: readonly (string | undefined)[];
  /** Its result hangs on the dice. */
  readonly rolls?: boolean;
  /** The slot of an event that it speaks of. */
  readonly slot?: string;
  /** Its heading in a picker, where that is not its subject's. */
  readonly group?: string;
}

type Definition = Omit<Word, 'takes' | 'evidence' | 'label'> & Partial<Word>;

/** Unless it says otherwise, a word is unpublished, and reads the fact of its own name. */
export function word(definition: Definition): Word {
  const { name, of } = definition;
  const spaced = name.replaceAll('_', ' ');
  const label = spaced.charAt(0).toUpperCase() + spaced.slice(1);
  return { label, takes: [], evidence: 'unknown', fact: of && name, ...definition };
}

export const truth: WordType = { kind: 'truth' };
export const text: WordType = { kind: 'text' };
export const anyNumber: NumberType = { kind: 'number' };
export const share: NumberType = { kind: 'number', percent: true, usual: [-1, 1], step: 0.01 };

export function count(usualMost: number, step = 1): NumberType {
  return { kind: 'number', limits: [0, Infinity], usual: [0, usualMost], step };
}
