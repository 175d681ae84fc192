import { join } from 'node:path';
import Type from 'typebox';
import type { RecentMod } from '../../shared/host/contract.ts';
import { dataFolder, readData, writeData } from './app-data.ts';
import { causeOf } from './disk-failure.ts';
import { inTurn } from './in-turn.ts';
import { exactly, pathSchema, validator } from './schema.ts';

const kept = 12;
const isStored = validator(Type.Array(exactly({ root: pathSchema, name: Type.String() })));

function file(): string {
  return join(dataFolder(), 'recent.json');
}

/** The list is a convenience, so trouble with it never keeps a mod from opening. */
function warn(error: unknown): undefined {
  console.error(`Could not use ${file()}: ${causeOf(error)}.`);
  return undefined;
}

export async function readRecent(): Promise<readonly RecentMod[]> {
  return (await readData(file(), isStored).catch(warn)) ?? [];
}

export function addRecent(mod: RecentMod): Promise<void> {
  return inTurn(file(), async () => {
    const others = (await readRecent()).filter(({ root }) => root !== mod.root);
    await writeData(file(), [mod, ...others].slice(0, kept)).catch(warn);
  });
}
