import { join } from 'node:path';
import Type from 'typebox';
import type { BindingSet, HostCalls, Result } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { dataFolder, readData, writeData } from './app-data.ts';
import { diskFailure } from './disk-failure.ts';
import { inTurn } from './in-turn.ts';
import { bindingSetSchema, validator } from './schema.ts';

type Sets = readonly BindingSet[];

const isStored = validator(Type.Array(bindingSetSchema));

/** The list is read afresh each time, since another window may have changed it. */
function withSets(change: (sets: Sets) => Result<Sets>): Promise<Result<Sets>> {
  const file = join(dataFolder(), 'binding-sets.json');
  return inTurn(file, async () => {
    const sets = (await readData(file, isStored)) ?? [];
    const result = change(sets);
    if (result.ok && result.value !== sets) await writeData(file, result.value);
    return result;
  }).catch((error: unknown) => diskFailure(`use the binding sets in ${file}`, error));
}

export const listBindingSets: HostCalls['listBindingSets'] = () => withSets(success);

export const saveBindingSet: HostCalls['saveBindingSet'] = ({ set, overwrite }) =>
  withSets((sets) => {
    const others = sets.filter(({ name }) => name !== set.name);
    if (others.length < sets.length && !overwrite)
      return failure('exists', `There is already a set called ${set.name}.`);
    return success([...others, set].sort((a, b) => a.name.localeCompare(b.name, 'en')));
  });

export const deleteBindingSet: HostCalls['deleteBindingSet'] = ({ name }) =>
  withSets((sets) => success(sets.filter((set) => set.name !== name)));
