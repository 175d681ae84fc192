import { isList, isRecord, type Value } from '../../shared/game/value.ts';
import type { Gesture } from './gesture.ts';

/** A widget's way to its value, wherever that is kept. The field's row shows any refusal. */
export interface Port {
  /** The value at this moment, which is ahead of a widget's props just after a write. */
  readonly read: () => Value | undefined;
  /** False when refused. Without a gesture, the write is an undo step of its own. */
  readonly write: (value: Value, gesture?: Gesture) => boolean;
  /** Absent where the value cannot be an expression. */
  readonly writeCode?: (code: string, gesture: Gesture) => boolean;
  /** Absent where there must be a value, as in an entry of a list. */
  readonly unset?: () => void;
  /** Takes down the refusal of a write that is no longer wanted. */
  readonly dismiss: () => void;
}

export function listIn(port: Port): readonly Value[] {
  const value = port.read();
  return isList(value) ? value : [];
}

export function entriesIn(port: Port): readonly (readonly [string, Value])[] {
  const value = port.read();
  return isRecord(value) ? Object.entries(value) : [];
}

export function itemPort(list: Port, index: number): Port {
  return {
    read: () => listIn(list)[index],
    write: (value, gesture) => list.write(listIn(list).with(index, value), gesture),
    dismiss: list.dismiss,
  };
}

export function memberPort(record: Port, key: string): Port {
  return {
    read: () => entriesIn(record).find(([name]) => name === key)?.[1],
    write: (value, gesture) =>
      record.write(Object.fromEntries([...entriesIn(record), [key, value]]), gesture),
    dismiss: record.dismiss,
  };
}
