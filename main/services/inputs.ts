import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { UnwrittenInput } from '../../shared/host/contract.ts';
import { dataFolder, readData, writeData } from './app-data.ts';
import { hashOf } from './hash.ts';
import { inTurn } from './in-turn.ts';
import { exactly, inputsSchema, pathSchema, validator } from './schema.ts';

const isStored = validator(exactly({ root: pathSchema, inputs: inputsSchema }));

function fileOf(root: string): string {
  return join(dataFolder(), 'inputs', `${hashOf(root)}.json`);
}

export function readInputs(root: string): Promise<readonly UnwrittenInput[]> {
  const file = fileOf(root);
  return inTurn(file, async () => (await readData(file, isStored))?.inputs ?? []);
}

/** The file is read afresh each time, since another window may have changed other keys. */
export function writeInputs(
  root: string,
  keep: readonly UnwrittenInput[],
  forget: readonly string[],
): Promise<void> {
  const file = fileOf(root);
  return inTurn(file, async () => {
    const stored = (await readData(file, isStored))?.inputs ?? [];
    const replaced = new Set([...forget, ...keep.map(({ key }) => key)]);
    const inputs = [...stored.filter(({ key }) => !replaced.has(key)), ...keep];
    await (inputs.length > 0 ? writeData(file, { root, inputs }) : rm(file, { force: true }));
  });
}
