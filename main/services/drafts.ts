import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Draft } from '../../shared/host/contract.ts';
import { sameDraft } from '../../shared/workspace/drafts.ts';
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

export function writeDrafts(
  root: string,
  added: readonly Draft[],
  replaced: readonly Draft[],
): Promise<void> {
  const file = fileOf(root);
  return inTurn(file, async () => {
    const stored = (await readData(file, isStored))?.drafts ?? [];
    const ours = [...replaced, ...added];
    const drafts = [...added, ...stored.filter((draft) => !ours.some((own) => sameDraft(own, draft)))];
    await (drafts.length > 0 ? writeData(file, { root, drafts }) : rm(file, { force: true }));
  });
}
