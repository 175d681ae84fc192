import type { Value } from '../game/value.ts';

export interface OptionView {
  readonly id: string;
  readonly text: string;
  /** A player does not see one that is not. */
  readonly shown: boolean;
  readonly enabled: boolean;
  /** Why it is greyed. */
  readonly reason: string;
  /** It takes a typed text. */
  readonly asks: boolean;
}

/** A popup as the player sees it. Its texts may hold the game's rich text. */
export interface PopupView {
  readonly event: string;
  readonly page: string;
  readonly title: string;
  readonly body: string;
  readonly speaker?: string;
  readonly options: readonly OptionView[];
}

/** One clause of a condition that failed. */
export interface ClauseView {
  readonly text: string;
  /** Undefined where it is left to chance, or cannot be run. */
  readonly holds: boolean | undefined;
  /** Such as "realm.treasury is 150". */
  readonly values: readonly string[];
}

export interface Refusal {
  readonly day: number;
  readonly reason: string;
  readonly clauses: readonly ClauseView[];
}

/** One thing that happened in a playthrough. Plain data. */
export type Happening =
  /** `slots` has the name of whoever fills each, or null. */
  | {
      readonly kind: 'begin';
      readonly event: string;
      readonly slots: Readonly<Record<string, string | null>>;
    }
  /** Silent pages too. */
  | { readonly kind: 'page'; readonly event: string; readonly page: string }
  | { readonly kind: 'popup'; readonly view: PopupView }
  | { readonly kind: 'option'; readonly event: string; readonly page: string; readonly option: string }
  /** `ending` is `page.option`, a silent page's id, or empty for an event that ended at its start. */
  | { readonly kind: 'finish'; readonly event: string; readonly ending: string; readonly state: string }
  /** `what` is a label, such as Treasury or Traits. */
  | {
      readonly kind: 'change';
      readonly who: string;
      readonly what: string;
      readonly before: Value;
      readonly after: Value;
    }
  /** Null is unset. */
  | {
      readonly kind: 'variable';
      readonly name: string;
      readonly owner?: string;
      readonly before: Value;
      readonly after: Value;
    }
  | {
      readonly kind: 'check';
      readonly value: number;
      readonly luck: number;
      readonly against: number;
      readonly passed: boolean;
    }
  | { readonly kind: 'chronicle'; readonly text: string }
  | { readonly kind: 'death'; readonly who: string; readonly heir?: string }
  /** A follow-up is queued, moved or cancelled. */
  | {
      readonly kind: 'queue';
      readonly event: string;
      readonly change: 'added' | 'moved' | 'cancelled';
      readonly due: number;
    }
  /** It was triggered or followed up, and did not fire. */
  | ({ readonly kind: 'refused'; readonly event: string } & Omit<Refusal, 'day'>)
  /** A loop was cut off. `path` is one round of it, as `event/page`. */
  | { readonly kind: 'loop'; readonly reason: string; readonly path: readonly string[] };

export type Entry = Happening & { readonly day: number };

/** The last round of a loop, from the steps that led up to its cap. */
export function lastRound(steps: readonly string[]): string[] {
  const from = steps.slice(0, -1).lastIndexOf(steps.at(-1) ?? '');
  return from < 0 ? steps.slice(-10) : steps.slice(from);
}
