import { join } from 'node:path';
import Type, { type Static } from 'typebox';
import type { Result } from '../../shared/host/contract.ts';
import { success } from '../../shared/host/result.ts';
import type { Trust } from '../../shared/plugins/plugin.ts';
import { dataFolder, readData, writeData } from '../services/app-data.ts';
import { diskFailure } from '../services/disk-failure.ts';
import { inTurn } from '../services/in-turn.ts';
import { exactly, validator } from '../services/schema.ts';

const grantSchema = exactly({ hash: Type.String(), whileEditing: Type.Boolean() });
const schema = Type.Record(Type.String(), grantSchema);

export type Grant = Static<typeof grantSchema>;

/** It is the user's and never the mod's, so that no mod can arrive trusted. */
function trustFile(): string {
  return join(dataFolder(), 'plugin-trust.json');
}

async function readGrants(): Promise<Static<typeof schema>> {
  return (await readData(trustFile(), validator(schema))) ?? {};
}

/** `folder` is a mod's real path. Where the record cannot be read, nothing is trusted. */
export async function trustOf(folder: string, hash: string): Promise<Trust> {
  const grant = (await inTurn(trustFile(), readGrants).catch(() => undefined))?.[folder];
  if (!grant) return 'none';
  if (grant.whileEditing) return 'editing';
  return grant.hash === hash ? 'trusted' : 'changed';
}

/** Null takes the trust back. */
export function setTrust(folder: string, grant: Grant | null): Promise<Result<null>> {
  const file = trustFile();
  return inTurn(file, async () => {
    const { [folder]: _before, ...others } = await readGrants();
    await writeData(file, grant ? { ...others, [folder]: grant } : others);
    return success(null);
  }).catch((error: unknown) => diskFailure(`write ${file}`, error));
}
