import { readingAt } from '../../../shared/checks/events/readings.ts';
import { within, type At } from '../../../shared/events/graph.ts';
import type { Effect } from '../../../shared/events/schema/effect.ts';
import { byName, storyPath, variablesOf, type Story } from '../../../shared/events/schema/story.ts';
import { wordNameFault } from '../../../shared/events/script/declarations.ts';
import { piecesOf } from '../../../shared/events/words/text-pieces.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import { eventsOf, realmOf } from '../../../shared/mod/events/built.ts';
import { storyOf } from '../../../shared/mod/events/sources.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { nodesOf, type Rule } from '../../../shared/rules/rule.ts';
import { tokensOf } from '../../../shared/rules/text/tokens.ts';
import type { Span } from '../../../shared/script/span.ts';
import { editsAt, type Change } from '../../events/inputs/edits-at.ts';
import { valueAt } from '../../../shared/mod/events/spot.ts';
import { usesIn, type Section } from './sections.ts';

interface Renaming {
  readonly from: string;
  readonly to: string;
  /** A variable ends a dotted word, a parameter starts one, and a pool stands only in `{@…}`. */
  readonly stands: 'last' | 'first' | 'pool';
}

/** Their argument is a class, an event or a name, which may well be spelt like a variable. */
const takesName = /^(.*\.)?(has_\w+|times_seen|days_since|state|chain_state|mod_loaded)$/;

/** `rule` is how the text reads, if it does. It tells the variable from the value in `Winter and season is Winter`. */
function wordsOfRule(text: string, { from, stands }: Renaming, rule: Rule | undefined): Span[] {
  const isFrom = (name: string): boolean => name.replace(/^.*\./, '').toLowerCase() === from.toLowerCase();
  const spelt = tokensOf(text).filter(({ kind, typed }) => kind === 'word' && isFrom(typed));
  const meant = (rule ? nodesOf(rule) : []).filter((node) =>
    node.kind === 'word' ? isFrom(node.word) : node.kind === 'name' && isFrom(node.value),
  );
  if (stands === 'last' && meant.length === spelt.length)
    return spelt.filter((_token, i) => meant[i]?.kind === 'word');
  return tokensOf(text).filter(({ kind }, i, tokens) => {
    const isArgument = tokens[i - 1]?.text === '(' && takesName.test(tokens[i - 2]?.text ?? '');
    return kind === 'word' && (stands === 'first' || !isArgument);
  });
}

function wordsOfText(text: string, { stands }: Renaming): Span[] {
  return piecesOf(text).flatMap((piece) => {
    if (piece.kind === 'plain' || (piece.kind === 'pool') !== (stands === 'pool')) return [];
    const start = text.indexOf(piece.name, piece.start);
    return { start, end: start + piece.name.length };
  });
}

function renamedIn(text: string, words: readonly Span[], { from, to, stands }: Renaming): string {
  return words.reduceRight((whole, { start, end }) => {
    const [parts, index] = [whole.slice(start, end).split('.'), stands === 'last' ? -1 : 0];
    if (parts.at(index)?.toLowerCase() !== from.toLowerCase()) return whole;
    return whole.slice(0, start) + parts.with(index, to).join('.') + whole.slice(end);
  }, text);
}

/** Whether a player reads it, so that only its tokens name anything. */
function isProse(mod: Mod, { file, path }: At): boolean {
  const key = path.at(-1);
  if (path.at(-2) === 'with') return false;
  if (key !== 'to') return key === 'text' || key === 'title' || key === 'reason' || key === 'key';
  const { what = '' }: Partial<Effect> = Object(valueAt(mod, { file, path: path.slice(0, -1) }));
  const type = byName(variablesOf(storyOf(mod)), what.replace(/^.*\./, ''))?.type;
  return type === 'text' || type === 'name';
}

function ruleAt(mod: Mod, at: At): Rule | undefined {
  return eventsOf(mod)
    .pens.map((pen) => readingAt(pen, at))
    .find(Boolean)?.rule;
}

function changeAt(mod: Mod, at: At, renaming: Renaming): Change[] {
  const text = valueAt(mod, at);
  if (typeof text !== 'string') return [];
  const words = isProse(mod, at) ? wordsOfText(text, renaming) : wordsOfRule(text, renaming, ruleAt(mod, at));
  return [[at, renamedIn(text, words, renaming)]];
}

const isWord = ({ key }: Section): boolean => key === 'variables' || key === 'conditions';

/** Its uses follow. Those of a name that two items share stay with the other one. */
export function renameItem(mod: Mod, section: Section, index: number, to: string): Edit[] {
  const items: readonly { readonly name: string }[] = storyOf(mod)[section.key] ?? [];
  const from = items[index]?.name ?? '';
  const renaming: Renaming = { from, to, stands: section.key === 'pools' ? 'pool' : 'last' };
  // A rule with a fault elsewhere in it is no known use, and would be left with a second fault.
  const unread = isWord(section) ? eventsOf(mod).faults.filter(({ span }) => span) : [];
  const uses = byName(items.toSpliced(index, 1), from) ? [] : [...usesIn(mod, section, from), ...unread];
  return editsAt(mod, [
    [{ file: storyPath, path: [section.key, index, 'name'] }, to],
    ...uses.flatMap((use) => changeAt(mod, use, renaming)),
    ...(storyOf(mod).ignore ?? []).flatMap(({ name }, i): Change[] =>
      name === from ? [[{ file: storyPath, path: ['ignore', i, 'name'] }, to]] : [],
    ),
  ]);
}

/** These hold no rule text, so they cannot name a parameter. */
const fixedKeys = new Set(['do', 'class', 'among', 'name', 'event', 'kind', 'outcome']);

function placesWithin(value: unknown, at: At): At[] {
  if (typeof value !== 'object' || value === null) return [at];
  return Object.entries(value)
    .filter(([key]) => at.path.at(-1) === 'with' || !fixedKeys.has(key))
    .flatMap(([key, member]) => placesWithin(member, within(at, Array.isArray(value) ? Number(key) : key)));
}

/** The rule's body follows, and so do the arguments of a named effect's uses. */
export function renameParameter(
  mod: Mod,
  section: Section,
  index: number,
  number: number,
  to: string,
): Edit[] {
  const owner = { file: storyPath, path: [section.key, index] };
  const own = within(owner, 'parameters', number, 'name');
  const [from, body] = [
    String(valueAt(mod, own)),
    within(owner, section.key === 'effects' ? 'effects' : 'when'),
  ];
  const calls =
    section.key === 'effects' ? usesIn(mod, section, String(valueAt(mod, within(owner, 'name')))) : [];
  return editsAt(mod, [
    [own, to],
    ...placesWithin(valueAt(mod, body), body).flatMap((at) =>
      changeAt(mod, at, { from, to, stands: 'first' }),
    ),
    ...calls.map(({ file, path }): Change => {
      const at = { file, path: path.with(-1, 'with') };
      const given = Object.entries(Object(valueAt(mod, at)));
      return [at, Object.fromEntries(given.map(([key, value]) => [key === from ? to : key, value]))];
    }),
  ]);
}

const namesOf = (items: readonly { readonly name: string }[] = []): string[] => items.map(({ name }) => name);

function wordsOf({ variables, conditions }: Story): string[] {
  return [...namesOf(variables), ...namesOf(conditions)];
}

/** Why the item that is called `from` cannot be called `name`. */
export function itemNameFault(mod: Mod, section: Section, from: string, name: string): string | undefined {
  const story = storyOf(mod);
  const others = (names: readonly string[]): string[] =>
    names.filter((_name, i) => i !== names.indexOf(from));
  if (!isWord(section)) {
    const isTaken = others(namesOf(story[section.key])).some(
      (other) => other.toLowerCase() === name.toLowerCase(),
    );
    return isTaken ? `“${name}” is taken. Case does not tell names apart.` : undefined;
  }
  // A slot or a parameter would hide it, and the renamed uses would change their meaning.
  const hiders = [
    ...eventsOf(mod).pens.flatMap(({ event }) => namesOf(event.document.slots)),
    ...[...(story.conditions ?? []), ...(story.effects ?? [])].flatMap(({ parameters }) =>
      namesOf(parameters),
    ),
  ];
  return wordNameFault(realmOf(mod), name, [...others(wordsOf(story)), ...hiders]);
}

export function parameterNameFault(mod: Mod, fellows: readonly string[], name: string): string | undefined {
  return wordNameFault(realmOf(mod), name, [...fellows, ...wordsOf(storyOf(mod))]);
}
