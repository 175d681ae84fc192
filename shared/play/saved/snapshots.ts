import * as Type from 'typebox';
import { text } from '../../events/schema/parts.ts';
import type { Mod } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import { studioReader } from '../../mod/studio/studio-file.ts';
import { type Snapshot, snapshotVersion, staleIn } from '../snapshot.ts';
import type { Outcome } from './make-setup.ts';
import { type BrokenFile, type NamedFile, pathsIn, type Saving, savingOf, stemOf } from './named-files.ts';
import { originIn, savedOrigin } from './origins.ts';
import { startSchema, stateSchema } from './start-schema.ts';

export const snapshotFolder = 'Studio/snapshots';

export const snapshotFile = {
  path: `${snapshotFolder}/*.json`,
  version: snapshotVersion,
  schema: Type.Object(
    {
      $schema: text('For editors.'),
      version: Type.Literal(snapshotVersion),
      name: text('The file’s name if left out.'),
      start: startSchema,
      state: stateSchema,
    },
    {
      additionalProperties: false,
      $schema: 'http://json-schema.org/draft-07/schema#',
      title: 'Scriptorium snapshot',
    },
  ),
};

const readFile = studioReader(snapshotFile);

export interface SoundSnapshot extends NamedFile {
  readonly day: number;
}

export type SnapshotSource = SoundSnapshot | BrokenFile;

/** Every file under `Studio/snapshots`, by path. `loadSnapshot` looks deeper. */
export const snapshotsIn: (mod: Mod) => readonly SnapshotSource[] = perMod((mod) =>
  pathsIn(mod, snapshotFolder).flatMap((path): SnapshotSource | [] => {
    const reading = readFile(mod, path);
    if (!reading?.ok) return reading ? { name: stemOf(path), path, fault: reading.fault } : [];
    return { name: reading.content.name?.trim() || stemOf(path), path, day: reading.content.state.day };
  }),
);

/** `stale` has a sentence for each thing that it names and the mod no longer has. */
export function loadSnapshot(
  mod: Mod,
  path: string,
): Outcome<{ readonly snapshot: Snapshot; readonly stale: readonly string[] }> {
  const reading = readFile(mod, path);
  if (!reading?.ok) return { ok: false, fault: { file: path, message: 'It is gone.', ...reading?.fault } };
  const loaded = originIn(mod, reading.content, path, reading.document.remark);
  if (!loaded.ok) return loaded;
  const snapshot = loaded.origin as Snapshot;
  return { ok: true, snapshot, stale: staleIn(mod, snapshot) };
}

/** It replaces a sound snapshot of the same name, and never a broken or newer one. */
export function saveSnapshot(mod: Mod, name: string, snapshot: Snapshot): Outcome<Saving> {
  const content = { version: snapshotVersion, name: name.trim(), ...savedOrigin(snapshot) };
  return savingOf(mod, snapshotFile, snapshotsIn(mod), content);
}
