import { readingAt } from '../../../shared/checks/events/readings.ts';
import { within } from '../../../shared/events/graph.ts';
import { slotKinds } from '../../../shared/events/schema/effect.ts';
import { byName, storyPath, type Parameter } from '../../../shared/events/schema/story.ts';
import { contextIn } from '../../../shared/events/words/context.ts';
import { mentionsIn } from '../../../shared/events/words/mentions.ts';
import { readCondition, readValue } from '../../../shared/events/words/read.ts';
import { namedScope } from '../../../shared/events/words/scope.ts';
import { piecesOf } from '../../../shared/events/words/text-pieces.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import { eventsOf, realmOf } from '../../../shared/mod/events/built.ts';
import { allMentions, type Placed } from '../../../shared/mod/events/mentions.ts';
import { storyOf } from '../../../shared/mod/events/sources.ts';
import { valueAt } from '../../../shared/mod/events/spot.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { nodesOf, type Rule } from '../../../shared/rules/rule.ts';
import { tokensOf } from '../../../shared/rules/text/tokens.ts';
import { applySplices, type Span } from '../../../shared/script/span.ts';
import { editsAt, type Change } from '../../events/inputs/edits-at.ts';
import { type NamedRule, namesOf, storyWordFault } from '../../events/inputs/name-faults.ts';
import { arrivalChanges } from '../../events/inputs/rename-option.ts';
import { slotChanges } from '../../events/inputs/rename-slot.ts';
import type { Section } from './sections.ts';
import { silenceChanges } from './silences.ts';

interface Renaming {
  readonly from: string;
  readonly to: string;
  readonly of: Section['key'] | 'parameters';
}

function isNamed({ from }: Renaming, name: string): boolean {
  return name.toLowerCase() === from.toLowerCase();
}

/** A variable may end a dotted word. Bare, it is hidden by a slot or a parameter of its name. */
function isMeant(renaming: Renaming, { scope }: Placed, word: string): boolean {
  if (renaming.of === 'variables' && word.includes('.')) return isNamed(renaming, word.replace(/^.*\./, ''));
  const canHide = renaming.of === 'variables' || renaming.of === 'conditions';
  return isNamed(renaming, word) && !(canHide && byName([...scope.holders, ...scope.parameters], word));
}

function ruleOf(mod: Mod, mention: Placed): Rule | undefined {
  const written = eventsOf(mod)
    .pens.map((pen) => readingAt(pen, mention))
    .find(Boolean);
  if (written) return written.rule;
  const readings = [readCondition, readValue].map((read) => read(mention.text, contextIn(mention.scope)));
  return readings.find((reading) => reading.ok)?.value;
}

/** Their argument is a class, an event or a name, which may well be spelt like a variable. */
const takesName = /^(.*\.)?(has_\w+|times_seen|days_since|state|chain_state|mod_loaded)$/;

/** The way that it reads, if it does, tells the variable from the value in `Winter and season is Winter`. */
function wordsOfRule(mod: Mod, mention: Placed, renaming: Renaming): Span[] {
  const isFrom = (word: string): boolean => isMeant(renaming, mention, word);
  const tokens = tokensOf(mention.text);
  const spelt = tokens.filter(({ kind, typed }) => kind === 'word' && isFrom(typed));
  const rule = spelt.length > 0 ? ruleOf(mod, mention) : undefined;
  const meant = (rule ? nodesOf(rule) : []).filter((node) =>
    node.kind === 'word' ? isFrom(node.word) : node.kind === 'name' && isFrom(node.value),
  );
  if (meant.length === spelt.length) return spelt.filter((_token, i) => meant[i]?.kind === 'word');
  if (isTraitParameter(mention, renaming)) return spelt;
  return spelt.filter((token) => {
    const i = tokens.indexOf(token);
    return !(tokens[i - 1]?.text === '(' && takesName.test(tokens[i - 2]?.text ?? ''));
  });
}

function wordsOfText(mention: Placed, renaming: Renaming): Span[] {
  return piecesOf(mention.text).flatMap((piece) => {
    if (piece.kind === 'plain' || (piece.kind === 'pool') !== (renaming.of === 'pools')) return [];
    const start = mention.text.indexOf(piece.name, piece.start);
    return isMeant(renaming, mention, piece.name) ? { start, end: start + piece.name.length } : [];
  });
}

function isTraitParameter({ scope }: Placed, { from, of }: Renaming): boolean {
  return of === 'parameters' && byName(scope.parameters, from)?.type === 'trait';
}

/** The words that end in the old name. */
function wordsIn(mod: Mod, mention: Placed, renaming: Renaming): Span[] {
  const { role, text } = mention;
  const whole = isMeant(renaming, mention, text) ? [{ start: 0, end: text.length }] : [];
  if (renaming.of === 'effects') return role === 'effect' ? whole : [];
  if (renaming.of === 'optionSets') return role === 'option-set' ? whole : [];
  if (role === 'text') return wordsOfText(mention, renaming);
  if (renaming.of === 'pools') return [];
  if (role === 'rule') return wordsOfRule(mod, mention, renaming);
  return role === 'word' || (role === 'trait' && isTraitParameter(mention, renaming)) ? whole : [];
}

function changesIn(mod: Mod, mentions: readonly Placed[], renaming: Renaming): Change[] {
  const { from, to } = renaming;
  return mentions.flatMap((mention): Change[] => {
    const splices = wordsIn(mod, mention, renaming).map(({ end }) => ({
      start: end - from.length,
      end,
      text: to,
    }));
    return splices.length > 0 ? [[mention, applySplices(mention.text, splices)]] : [];
  });
}

/** Its uses follow. Those of a name that two items share stay with the other one. */
export function renameItem(mod: Mod, section: Section, index: number, to: string): Edit[] {
  const items: readonly { readonly name: string }[] = storyOf(mod)[section.key] ?? [];
  const renaming: Renaming = { from: items[index]?.name ?? '', to, of: section.key };
  const own: Change = [{ file: storyPath, path: [section.key, index, 'name'] }, to];
  if (byName(items.toSpliced(index, 1), renaming.from)) return editsAt(mod, [own]);
  return editsAt(mod, [
    own,
    ...changesIn(mod, allMentions(mod), renaming),
    ...silenceChanges(mod, section.key, index, to),
    ...(section.key === 'optionSets' ? arrivalChanges(mod, index, (set) => ({ ...set, name: to })) : []),
  ]);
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
  const { name, parameters = [], ...body }: NamedRule = Object(valueAt(mod, owner));
  const old = parameters[number];
  if (!old) return [];
  const from = old.name;
  const mentionsWith = (list: readonly Parameter[]): Placed[] =>
    mentionsIn(body, owner.path, namedScope(realmOf(mod), list)).map((one) => ({ ...one, file: storyPath }));
  const inBody = slotKinds.some((kind) => kind === old.type)
    ? slotChanges(storyPath, mentionsWith(parameters.with(number, { ...old, name: to })), from, to)
    : changesIn(mod, mentionsWith(parameters), { from, to, of: 'parameters' });
  const calls = (section.key === 'effects' ? allMentions(mod) : []).filter(
    ({ role, text }) => role === 'effect' && text.toLowerCase() === name.toLowerCase(),
  );
  return editsAt(mod, [
    [within(owner, 'parameters', number, 'name'), to],
    ...inBody,
    ...calls.map(({ file, path }): Change => {
      const at = { file, path: path.with(-1, 'with') };
      const given = Object.entries(Object(valueAt(mod, at)));
      return [at, Object.fromEntries(given.map(([key, value]) => [key === from ? to : key, value]))];
    }),
  ]);
}

/** Why the item that is called `from` cannot be called `name`. */
export function itemNameFault(mod: Mod, { key }: Section, from: string, name: string): string | undefined {
  if (key === 'variables' || key === 'conditions') return storyWordFault(mod, name, from);
  const isTaken = namesOf(storyOf(mod)[key]).some(
    (other, i, names) => i !== names.indexOf(from) && other.toLowerCase() === name.toLowerCase(),
  );
  return isTaken ? `“${name}” is taken. Case does not tell names apart.` : undefined;
}
