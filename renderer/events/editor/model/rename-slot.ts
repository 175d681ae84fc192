import type { SlotKind } from '../../../../shared/events/schema/effect.ts';
import type { EventDocument } from '../../../../shared/events/schema/event.ts';
import { contextIn } from '../../../../shared/events/words/context.ts';
import { readCondition, readValue } from '../../../../shared/events/words/read.ts';
import { eventScope, type Realm, type Scope, scopeAround } from '../../../../shared/events/words/scope.ts';
import { piecesOf } from '../../../../shared/events/words/text-pieces.ts';
import { cellNamed } from '../../../../shared/events/words/variables.ts';
import { tokensOf } from '../../../../shared/rules/text/tokens.ts';
import { applySplices, type Span } from '../../../../shared/script/span.ts';

interface Renaming {
  readonly from: string;
  readonly to: string;
  /** With the new name. */
  readonly scope: Scope;
}

const textKeys = new Set(['title', 'text', 'reason', 'key']);
const slotKeys = new Set(['who', 'of', 'onePer', 'speaker', 'what', 'ask']);
const ruleKeys = new Set('when where filter until test value against cost weight by for after'.split(' '));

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

function inString(renaming: Renaming, text: string, key: string, holder: Record<string, unknown>): string {
  if (textKeys.has(key)) return inText(renaming, text);
  if (slotKeys.has(key) || (key === 'to' && holder['do'] === 'move'))
    return startsWithSlot(renaming, text) ? renamedAt(renaming, text, [{ start: 0 }]) : text;
  if (key === 'to' && holder['do'] === 'set') {
    const target = inString(renaming, String(holder['what']), 'what', holder);
    const { type } = cellNamed(renaming.scope, target)?.variable ?? {};
    return (type === 'text' || type === 'name' ? inText : inRule)(renaming, text);
  }
  // A variant's `after` names an option. An option has an id, and an effect a kind.
  const namesOption = key === 'after' && !('do' in holder) && !('id' in holder);
  const namesKindOfRoute = key === 'by' && 'branches' in holder;
  return ruleKeys.has(key) && !namesOption && !namesKindOfRoute ? inRule(renaming, text) : text;
}

function walked(outer: Renaming, value: unknown, isArguments = false): unknown {
  if (Array.isArray(value)) return value.map((item) => walked(outer, item));
  if (typeof value !== 'object' || value === null) return value;
  const holder: Record<string, unknown> = Object(value);
  const { name = '', kind = 'character' }: { name?: string; kind?: SlotKind } = Object(value);
  const renaming =
    holder['do'] === 'for_each' ? { ...outer, scope: scopeAround(outer.scope, name, kind) } : outer;
  return Object.fromEntries(
    Object.entries(holder).map(([key, member]) => [
      key,
      typeof member === 'string'
        ? inString(renaming, member, isArguments ? 'value' : key, holder)
        : walked(renaming, member, key === 'with'),
    ]),
  );
}

/** The event with one slot renamed, in its rules, texts and effects too. */
export function renameSlot(document: EventDocument, realm: Realm, index: number, to: string): EventDocument {
  const from = document.slots?.[index]?.name;
  if (from === undefined) return document;
  const slots = (document.slots ?? []).map((slot, i) => (i === index ? { ...slot, name: to } : slot));
  const scope = eventScope(realm, slots);
  // The old name may still mean something, such as the ruler or a second slot of that name.
  const staysInUse = scope.holders.some(
    ({ name }) => name !== to && name.toLowerCase() === from.toLowerCase(),
  );
  return staysInUse ? { ...document, slots } : Object(walked({ from, to, scope }, { ...document, slots }));
}
