import { isList, isRecord, type Value, type ValueRecord } from '../../game/value.ts';
import type { Scene } from '../../mod/run-method.ts';
import { asFactValue, type Fact, type FactValue } from './facts.ts';

/** Whoever or whatever a method is asked about, in a form that can be varied. */
export interface Sample {
  readonly scene: Scene;
  /** A fact as the modder sets it, which for a stat is the base and not what a rule sees. */
  readonly stated: (fact: Fact) => FactValue;
  /** With that fact set, and all that follows from it. */
  readonly with: (fact: Fact, value: FactValue) => Sample;
}

export interface Change {
  readonly fact: Fact;
  readonly to: FactValue;
}

export function changed<Kind extends { readonly with: (fact: Fact, value: FactValue) => Kind }>(
  sample: Kind,
  changes: readonly Change[],
): Kind {
  return changes.reduce((before, { fact, to }) => before.with(fact, to), sample);
}

function valueAt(holder: Value | undefined, [first, ...rest]: readonly string[]): Value | undefined {
  if (first === undefined) return holder;
  return isRecord(holder) ? valueAt(holder[first], rest) : undefined;
}

function withValue(
  holder: Value | undefined,
  [first = '', ...rest]: readonly string[],
  to: Value,
): ValueRecord {
  const record = isRecord(holder) ? holder : {};
  return { ...record, [first]: rest.length > 0 ? withValue(record[first], rest, to) : to };
}

/** A fact as a rule sees it. Null where it could not be worked out. */
export function seenIn(scene: Scene, { path, word, item }: Fact): FactValue {
  const value = valueAt(scene, path) ?? word.sample;
  return item === undefined ? asFactValue(value) : isList(value) && value.includes(item);
}

export function listWith<Item>(list: readonly Item[], item: Item, held: boolean): Item[] {
  return [...list.filter((other) => other !== item), ...(held ? [item] : [])];
}

export function sceneWith(scene: Scene, { path, item }: Fact, to: FactValue): Scene {
  const old = valueAt(scene, path);
  const value = item === undefined ? to : listWith(isList(old) ? old : [], item, to === true);
  const [subject = '', ...rest] = path;
  return { ...scene, [subject]: withValue(valueAt(scene, [subject]), rest, value) };
}

/** A scene whose facts are all independent. */
export function sceneSample(scene: Scene): Sample {
  return {
    scene,
    stated: (fact) => seenIn(scene, fact),
    with: (fact, to) => sceneSample(sceneWith(scene, fact, to)),
  };
}
