import type { Value } from '../../game/value.ts';
import { manifestPath } from '../../mod/files.ts';
import { readManifest, type Manifest } from '../../mod/manifest.ts';
import type { Mod } from '../../mod/model.ts';
import { positionsIn } from '../../script/lines.ts';
import type { Span } from '../../script/span.ts';
import type { Report } from '../check.ts';
import type { Fix } from '../problem.ts';

export interface KeyReport {
  readonly key: string;
  readonly message: string;
  /** Where it is not the key with its value. */
  readonly span?: Span;
  readonly fix?: Fix;
}

/** Makes a check's `run` from one that needs a manifest which parsed, and speaks of keys. */
export function onKeys(
  run: (manifest: Manifest, mod: Mod) => Iterable<KeyReport>,
): (mod: Mod) => Iterable<Report> {
  return function* (mod) {
    const manifest = readManifest(mod);
    if (!manifest.ok) return;
    const position = positionsIn(mod.files[manifestPath]?.text ?? '');
    for (const { key, span = manifest.spanOf(key), ...report } of run(manifest, mod)) {
      yield { ...report, file: manifestPath, line: position(span?.start ?? 0).line, span, field: key };
    }
  };
}

export function setKey(key: string, value: Value): Fix {
  return {
    title: `Set "${key}" to ${JSON.stringify(value)}`,
    edits: [{ kind: 'set-json', file: manifestPath, key, value }],
  };
}
