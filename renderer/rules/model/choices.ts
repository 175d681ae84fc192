import { adjusterName } from '../../../shared/rules/bindings.ts';
import { patternOf, wordsIn, type RuleContext } from '../../../shared/rules/context.ts';
import { adjustableIn } from '../../../shared/rules/forms/form.ts';
import { callsIn } from '../../../shared/rules/forms/guard.ts';
import type { Subject, Word } from '../../../shared/rules/word.ts';
import { starts, startsRow } from './clause.ts';

/** Where a rule is being edited. */
export interface Place {
  readonly context: RuleContext;
  readonly isBound: (binding: string) => boolean;
}

/** An entry of a picker. */
export interface Choice {
  readonly value: string;
  readonly label: string;
  readonly help?: string;
  readonly group?: string;
  readonly unbound?: boolean;
}

const groups: Readonly<Record<Subject, string>> = {
  character: 'Character',
  faction: 'Faction',
  settlement: 'Settlement',
  army: 'Army',
  building: 'Building',
  moment: 'Time and chance',
};

const others: readonly Choice[] = [
  { value: starts.formula, label: 'Formula', help: 'Arithmetic, such as (tactics + cunning) / 2.' },
  { value: starts.text, label: 'Rule text', help: 'A whole condition, typed.' },
  { value: starts.always, label: 'Always', help: 'Holds whatever the facts.' },
  { value: starts.never, label: 'Never', help: 'Fails whatever the facts.' },
].map((choice) => ({ ...choice, group: 'Other' }));

function choiceOf(
  { name, label, help, of, group }: Word,
  calls: readonly string[],
  { isBound }: Place,
): Choice {
  return { value: name, label, help, group: group ?? groups[of ?? 'moment'], unbound: !calls.every(isBound) };
}

/** A mod's own words come first, since they are few. */
const ownGroups = new Set(['Parameters', 'Named conditions', 'Variables']);

function callsOf(word: Word, context: RuleContext): readonly string[] {
  const calls = callsIn(patternOf(word, context), context.bridge, context.lexicon.bindings);
  // These reach the game's memory through the story's own script.
  return calls.length === 0 && (word.group === 'Variables' || word.group === 'Story') ? ['Recall'] : calls;
}

export function wordChoices(place: Place): Choice[] {
  const { context } = place;
  const isOwn = ({ group = '' }: Word): number => Number(ownGroups.has(group));
  const words = wordsIn(context)
    .filter((word) => startsRow(word) || (word.group !== undefined && word.gives.kind !== 'text'))
    .toSorted((a, b) => isOwn(b) - isOwn(a));
  return [...words.map((word) => choiceOf(word, callsOf(word, context), place)), ...others];
}

export function modifierChoices(place: Place): Choice[] {
  return adjustableIn(place.context).map((word) =>
    choiceOf(word, word.adjusted === 'by-binding' ? [adjusterName(word)] : [], place),
  );
}

/** Those that match, best first: by the label or the start of its words, within a name, then within the help. */
export function searched(choices: readonly Choice[], search: string): Choice[] {
  const wanted = search.trim().toLowerCase();
  if (wanted === '') return [...choices];
  const terms = wanted.split(/\s+/);
  const rankOf = ({ value, label, help = '' }: Choice): number => {
    const lower = label.toLowerCase();
    const words = lower.split(/[\s.:_]+/);
    return [
      lower === wanted,
      lower.startsWith(wanted),
      terms.every((term) => words.some((word) => word.startsWith(term))),
      `${lower} ${value.toLowerCase()}`.includes(wanted),
      help.toLowerCase().includes(wanted),
    ].indexOf(true);
  };
  const ranked = choices.map((choice) => ({ choice, rank: rankOf(choice) })).filter(({ rank }) => rank >= 0);
  return ranked.toSorted((a, b) => a.rank - b.rank).map(({ choice }) => choice);
}
