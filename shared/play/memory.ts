import { variablesOf, type Variable } from '../events/schema/story.ts';
import { variableKey } from '../events/words/keys.ts';
import type { Realm } from '../events/words/scope.ts';
import type { Value } from '../game/value.ts';
import type { Thing } from './thing.ts';

/** All that script has asked the game to remember. */
export interface Memory {
  readonly numbers: Map<string, number>;
  readonly texts: Map<string, string>;
  readonly objects: Map<string, Thing>;
}

/** The variable that a key belongs to, and the id of its owner: a thing's, or the number of a chain's run. */
export function variableAt(
  realm: Realm,
  key: string,
): { readonly variable: Variable; readonly owner: string | undefined } | undefined {
  const stem = variableKey(realm, '');
  if (!key.startsWith(stem)) return undefined;
  const [name, ...owner] = key.slice(stem.length).split('.');
  const variable = variablesOf(realm.story).find((one) => one.name.toLowerCase() === name);
  return variable && { variable, owner: owner.join('.') || undefined };
}

/** Null while it is unset. */
export function valueAt({ numbers, texts }: Memory, key: string, { type }: Variable): Value {
  if (!numbers.get(`${key}?`)) return null;
  if (type === 'text' || type === 'name') return texts.get(key) ?? '';
  return type === 'bool' ? !!numbers.get(key) : (numbers.get(key) ?? 0);
}

/** Something that waits in the script's queue. */
export interface Waiting {
  readonly record: number;
  readonly topic: string;
  readonly due: number;
  readonly key: string | undefined;
}

export function recordAt({ numbers, texts }: Memory, { prefix }: Realm, record: number): Waiting {
  const place = `${prefix}.Record.${record}`;
  return {
    record,
    topic: texts.get(`${place}.topic`) ?? '',
    due: Math.ceil(numbers.get(`${place}.due`) ?? 0),
    key: texts.get(`${place}.key`)?.slice(1),
  };
}

/** The soonest first. */
export function queueIn(memory: Memory, realm: Realm): Waiting[] {
  const queue = `${realm.prefix}.Queue`;
  const records = Array.from(
    { length: memory.numbers.get(queue) ?? 0 },
    (_, i) => memory.numbers.get(`${queue}.${i + 1}`) ?? 0,
  );
  return records
    .map((record) => recordAt(memory, realm, record))
    .sort((a, b) => a.due - b.due || a.record - b.record);
}
