import type { At } from '../../../shared/events/graph.ts';
import type { Effect } from '../../../shared/events/schema/effect.ts';
import type { EventDocument } from '../../../shared/events/schema/event.ts';
import { contextIn } from '../../../shared/events/words/context.ts';
import { readCondition, readValue } from '../../../shared/events/words/read.ts';
import { eventScope, type Realm, type Scope } from '../../../shared/events/words/scope.ts';
import { piecesOf } from '../../../shared/events/words/text-pieces.ts';
import { tokensOf } from '../../../shared/rules/text/tokens.ts';
import { applySplices, type Span } from '../../../shared/script/span.ts';
import { type Change, withChanges } from './edits-at.ts';
import { type Mention, mentionsIn } from '../../../shared/events/words/mentions.ts';

interface Renaming {
  readonly from: string;
  readonly to: string;
  /** With the new name. */
  readonly scope: Scope;
}

function startsWithSlot({ from }: Renaming, name: string): boolean {
  return name.split('.')[0]?.toLowerCase() === from.toLowerCase();
}

function renamedAt({ from, to }: Renaming, text: string, spans: readonly Pick<Span, 'start'>[]): string {
  return applySplices(
    text,
    spans.map(({ start }) => ({ start, end: start + from.length, text: to })),
  );
}

function inText(renaming: Renaming, text: string): string {
  const names = piecesOf(text).flatMap((piece) =>
    (piece.kind === 'token' || piece.kind === 'gendered') && startsWithSlot(renaming, piece.name)
      ? { start: text.indexOf(piece.name, piece.start) }
      : [],
  );
  return renamedAt(renaming, text, names);
}

/** A bare word may also be a class or a name, as in `has_trait(Governor)`. The slot's are those that stop the reading. */
function inRule(renaming: Renaming, written: string): string {
  const context = contextIn(renaming.scope);
  const wordsIn = (text: string): ReturnType<typeof tokensOf> =>
    tokensOf(text).filter(({ kind, typed }) => kind === 'word' && startsWithSlot(renaming, typed));
  const dotted = wordsIn(written).filter(({ typed }) => typed.includes('.'));
  let text = renamedAt(renaming, written, dotted);
  for (let left = wordsIn(text).length; left > 0; left--) {
    const readings = [readCondition(text, context), readValue(text, context)];
    if (readings.some(({ ok }) => ok)) break;
    const words = wordsIn(text);
    const stops = words.filter(({ start }) => readings.some((one) => !one.ok && one.fault.start === start));
    text = renamedAt(renaming, text, stops.length > 0 ? stops : words);
  }
  return text;
}

function inMention({ text, role, scope }: Mention, from: string, to: string): string {
  const renaming = { from, to, scope };
  // The old name may still mean something, such as the ruler, a second slot or a loop's.
  if (scope.holders.some(({ name }) => name !== to && name.toLowerCase() === from.toLowerCase())) return text;
  if (role === 'text') return inText(renaming, text);
  if (role === 'rule') return inRule(renaming, text);
  return role === 'word' && startsWithSlot(renaming, text) ? renamedAt(renaming, text, [{ start: 0 }]) : text;
}

/** The mentions' scopes must have the new name already. */
export function slotChanges(file: string, mentions: readonly Mention[], from: string, to: string): Change[] {
  return mentions.flatMap((mention): Change[] => {
    const text = inMention(mention, from, to);
    return text === mention.text ? [] : [[{ file, path: mention.path }, text]];
  });
}

/** The event with one slot renamed, in its rules, texts and effects too. */
export function renameSlot(document: EventDocument, realm: Realm, index: number, to: string): EventDocument {
  const from = document.slots?.[index]?.name;
  if (from === undefined) return document;
  const slots = (document.slots ?? []).map((slot, i) => (i === index ? { ...slot, name: to } : slot));
  const named = { ...document, slots };
  return withChanges(named, slotChanges('', mentionsIn(named, [], eventScope(realm, slots)), from, to));
}

/** Renames the slot of the for-each at this place, in its condition and its effects too. */
export function renameLoop(loop: Effect, { file, path }: At, scope: Scope, to: string): Change[] {
  const body = mentionsIn({ ...loop, name: to, of: undefined }, path, scope);
  return [
    [{ file, path: [...path, 'name'] }, to],
    ...(loop.name ? slotChanges(file, body, loop.name, to) : []),
  ];
}
