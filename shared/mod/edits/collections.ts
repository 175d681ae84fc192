import { diffIndices } from 'node-diff3';
import type { Field } from '../../game/field.ts';
import { isList, isRecord, sameValue, type Value } from '../../game/value.ts';
import { type Change, insertAfter, insertBefore, remove, withComment } from '../../script/layout.ts';
import { type Span, spanText } from '../../script/span.ts';
import type { Edit } from '../edit.ts';
import type { Mod, PropertyState, Write } from '../model.ts';
import { type CollectionField, type Entries, entriesOf } from './entries.ts';
import { appendTo, inSection, ownWrites } from './placement.ts';
import { propertyOf, type Subject } from './subject.ts';
import { refuseToGuess, refuseUnverified, verified } from './verifying.ts';

/** A list's or set's item, or a map's key with its value. */
type Pair = readonly [Value, Value?];

function pairsOf(value: Value | undefined): Pair[] {
  if (isList(value)) return value.map((item) => [item]);
  return isRecord(value) ? Object.entries(value) : [];
}

interface Plan {
  readonly subject: Subject;
  readonly entries: Entries;
  readonly own: readonly Write[];
  readonly before: readonly Pair[];
  readonly after: readonly Pair[];
}

/** Lists and maps are filled in the constructor, unless this one is already filled by `default`. */
function addAfter({ subject }: Plan, anchor: Write | undefined, statements: readonly string[]): Change[] {
  if (statements.length === 0) return [];
  return [
    anchor
      ? insertAfter(anchor.span, inSection(anchor.section, statements))
      : appendTo(subject, 'constructor', statements),
  ];
}

function removal({ entries }: Plan, writes: readonly Write[]): Change[] {
  return writes.flatMap(entries.statementsOf).map(remove);
}

/** Only the entries at the end, each from an `Add` of this class's, can be told apart. */
function listChanges(plan: Plan): Change[] {
  const { subject, entries, own, before, after } = plan;
  const { text } = subject.script;
  const adds = own.slice(own.findLastIndex(({ entry }) => entry === undefined) + 1);
  const wanted = after.slice(Math.max(0, before.length - adds.length)).map(([item]) => item);
  const keys = (items: readonly (Value | undefined)[]): string[] => items.map((item) => JSON.stringify(item));
  const hunks = diffIndices(keys(adds.map(({ entry }) => entry)), keys(wanted));

  // An entry that only moves takes its script along: its comment, a constant, members that no form shows.
  const staying = new Set(hunks.flatMap(({ buffer1: [from, count] }) => adds.slice(from, from + count)));
  const travelling = (write: Write): Span[] =>
    entries.statementsOf(write).map((span) => withComment(text, span));
  const placed = hunks.map(({ buffer1: [from, count], buffer2: [to, added] }) => {
    const items = wanted.slice(to, to + added).map((item) => {
      const source = [...staying].find(({ entry }) => sameValue(entry, item));
      return { item, source: source && staying.delete(source) ? source : undefined };
    });
    return { from, old: adds.slice(from, from + count), items };
  });

  return placed.flatMap(({ from, old, items }) => {
    const moves = items.some(({ source }) => source) || old.some((write) => !staying.has(write));
    const inPlace = moves ? [] : old.slice(0, items.length);
    const fresh = items
      .slice(inPlace.length)
      .flatMap(({ item, source }) =>
        source
          ? travelling(source).map((span) => spanText(text, span).replace(/^default\s+/, ''))
          : entries.add(item),
      );
    const anchor = adds[from + inPlace.length - 1];
    const first = anchor ? undefined : adds[0];
    const top = first && (entries.statementsOf(first)[0] ?? first.span);
    return [
      ...inPlace.flatMap((write, i) => entries.rewrite(write, items[i]?.item ?? null)),
      ...old
        .slice(inPlace.length)
        .flatMap((write) => (staying.has(write) ? removal(plan, [write]) : travelling(write).map(remove))),
      ...(top
        ? [insertBefore(top, inSection(first.section, fresh))]
        : addAfter(plan, anchor ?? own.at(-1), fresh)),
    ];
  });
}

function keyedChanges(plan: Plan, key: Field): Change[] {
  const { entries, own, before, after } = plan;
  const compared = (item: Value | undefined): unknown =>
    key.kind === 'name' && typeof item === 'string' ? item.toLowerCase() : item;
  const oldKeys = new Set(before.map(([item]) => compared(item)));
  const wanted = new Map(after.map((pair) => [compared(pair[0]), pair]));
  const fresh = new Set(after.filter(([item]) => !oldKeys.has(compared(item))));
  const changes = before.flatMap(([item, mapped], i) => {
    const adds = own.filter(({ entry }) => entry !== undefined && compared(entry) === compared(item));
    const last = adds.at(-1);
    // A new key where a lost one stood is that key renamed, and keeps its line.
    const inPlace = after[i];
    const pair =
      wanted.get(compared(item)) ?? (last && inPlace && fresh.delete(inPlace) ? inPlace : undefined);
    if (!pair) return removal(plan, adds);
    const [newItem, newMapped] = pair;
    if (!last && !sameValue([item, mapped ?? null], [newItem, newMapped ?? null])) fresh.add(pair);
    return [
      ...(sameValue(item, newItem) ? [] : adds.flatMap((write) => entries.rewrite(write, newItem))),
      ...(last && newMapped !== undefined && !sameValue(mapped, newMapped)
        ? entries.rewriteMapped(last, mapped, newMapped)
        : []),
    ];
  });
  return [
    ...changes,
    ...addAfter(
      plan,
      own.at(-1),
      [...fresh].flatMap((pair) => entries.add(...pair)),
    ),
  ];
}

export function setCollection(
  subject: Subject,
  edit: Edit & { kind: 'set' },
  field: CollectionField,
  holds: (state: PropertyState) => boolean,
): Mod {
  const { path } = edit;
  const state = propertyOf(subject, path);
  const own = ownWrites(subject, state);
  const plan: Plan = {
    subject,
    entries: entriesOf(subject, path, field),
    own,
    before: pairsOf(state.value),
    after: pairsOf(edit.value),
  };
  const changes =
    field.kind === 'list'
      ? listChanges(plan)
      : keyedChanges(plan, field.kind === 'map' ? field.key : field.of);
  const edited = state.value === undefined ? undefined : verified(subject, changes, path, holds);
  if (edited) return edited;

  const refill = (): string[] => {
    const entries = entriesOf(subject, path, field);
    return plan.after.flatMap((pair) => entries.add(...pair));
  };
  // Where every entry is a plain Add of this class's, writing them all anew is no guess.
  if (
    state.writes.length > 0 &&
    state.writes.every((write) => own.includes(write) && write.form === 'add') &&
    (state.value !== undefined || edit.final)
  ) {
    const rewritten = verified(
      subject,
      [...removal(plan, own), ...addAfter(plan, own.at(-1), refill())],
      path,
      holds,
    );
    if (rewritten) return rewritten;
  }
  if (!edit.final) {
    const why =
      own.length < state.writes.length
        ? 'has entries from a parent class, which no statement here decides.'
        : 'is filled by script, so no single statement decides that entry.';
    refuseToGuess(subject, state, { ...edit, final: true }, why);
  }
  const statements = [`${path}.Empty();`, ...refill()];
  return (
    verified(subject, addAfter(plan, own.at(-1), statements), path, holds) ??
    verified(subject, [appendTo(subject, 'default', statements)], path, holds) ??
    refuseUnverified(subject, state)
  );
}
