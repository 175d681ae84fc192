import type { Run } from '../budget.ts';
import { type Cell, type Datum, type Table, Unknown } from '../data.ts';
import { bool, type ContainerType, int, nothing, type Type } from '../types.ts';
import { equality, keyMaker } from './equality.ts';
import { native, type Natives, writer } from './native.ts';

export function checkedIndex(index: number, length: number): number {
  if (index >= 0 && index < length) return index;
  throw new Unknown(`Index ${index} is outside a list of ${length}, which is an error in the game.`);
}

function stored(run: Run, item: Datum): Datum {
  run.lastAdded = item;
  return run.copy(item);
}

function searchingMethods(of: Type): Natives {
  const same = equality(of);
  if (!same) return {};
  const find = (run: Run, list: Datum[], item: Datum): number => {
    run.step(list.length >> 2);
    return list.findIndex((other) => same(other, item));
  };
  return {
    FindIndex: native([of], int, find),
    Contains: native([of], bool, (run, list: Datum[], item: Datum) => find(run, list, item) >= 0),
    AddUnique: writer([of], bool, (run, list: Datum[], item: Datum) => {
      const copy = stored(run, item);
      return find(run, list, item) < 0 && list.push(copy) > 0;
    }),
    Remove: writer([of], int, (run, list: Datum[], item: Datum) => {
      const { length } = list;
      for (let at = find(run, list, item); at >= 0; at = find(run, list, item)) list.splice(at, 1);
      return length - list.length;
    }),
  };
}

function listMethods(type: Type, of: Type): Natives {
  const splice = (run: Run, list: Datum[], at: number, count: number, ...items: Datum[]): null => {
    run.step(list.length >> 6);
    list.splice(at, count, ...items);
    return null;
  };
  return {
    Num: native([], int, (_run, list: Datum[]) => list.length),
    IsEmpty: native([], bool, (_run, list: Datum[]) => list.length === 0),
    IsValidIndex: native(
      [int],
      bool,
      (_run, list: Datum[], index: number) => index >= 0 && index < list.length,
    ),
    Last: native([], of, (_run, list: Datum[]) => list[checkedIndex(list.length - 1, list.length)] ?? null),
    Add: writer([of], nothing, (run, list: Datum[], item: Datum) => list.push(stored(run, item))),
    Append: writer([type], nothing, (run, list: Datum[], items: Datum[]) => {
      for (const item of run.copyAll(items)) list.push(item);
      return null;
    }),
    Insert: writer([of, int], nothing, (run, list: Datum[], item: Datum, at: number) =>
      splice(run, list, checkedIndex(at, list.length + 1), 0, run.copy(item)),
    ),
    RemoveAt: writer([int], nothing, (run, list: Datum[], at: number) =>
      splice(run, list, checkedIndex(at, list.length), 1),
    ),
    ...searchingMethods(of),
  };
}

/** What maps and sets share. A set is a map with no values. */
function tableMethods(key: Type, of: Type | undefined): Natives {
  const keyOf = keyMaker(key);
  if (!keyOf) return {};
  const find = (run: Run, table: Table, item: Datum, result: Cell): boolean => {
    const value = table.get(keyOf(item))?.[1];
    if (value !== undefined) result.holder[result.index] = run.copy(value);
    return value !== undefined;
  };
  return {
    Num: native([], int, (_run, table: Table) => table.size),
    IsEmpty: native([], bool, (_run, table: Table) => table.size === 0),
    Contains: native([key], bool, (_run, table: Table, item: Datum) => table.has(keyOf(item))),
    Remove: writer([key], bool, (_run, table: Table, item: Datum) => table.delete(keyOf(item))),
    Add: writer(of ? [key, of] : [key], nothing, (run, table: Table, item: Datum, value: Datum = null) =>
      table.set(keyOf(item), [stored(run, item), run.copy(value)]),
    ),
    Find: of && { ...native([key, of], bool, find), out: 1 },
  };
}

/** `Empty` and `[]` need the container's cell, so the compiler handles those. */
export function containerMethods(type: ContainerType): Natives {
  if (type.kind === 'map') return tableMethods(type.key, type.of);
  return type.kind === 'list' ? listMethods(type, type.of) : tableMethods(type.of, undefined);
}
