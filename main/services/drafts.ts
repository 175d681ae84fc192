import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Draft } from '../../shared/host/contract.ts';
import { dataFolder, readData, writeData } from './app-data.ts';
import { hashOf } from './hash.ts';
import { inTurn } from './in-turn.ts';
import { draftsSchema, exactly, pathSchema, validator } from './schema.ts';

const isStored = validator(exactly({ root: pathSchema, drafts: draftsSchema }));

function fileOf(root: string): string {
  return join(dataFolder(), 'drafts', `${hashOf(root)}.json`);
}

export function readDrafts(root: string): Promise<readonly Draft[]> {
  const file = fileOf(root);
  return inTurn(file, async () => (await readData(file, isStored))?.drafts ?? []);
}

export function writeDrafts(root: string, drafts: readonly Draft[]): Promise<void> {
  const file = fileOf(root);
  return inTurn(file, () =>
    drafts.length > 0 ? writeData(file, { root, drafts }) : rm(file, { force: true }),
  );
}
