import { expect } from 'vitest';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import { applyEdits } from '../../shared/mod/apply-edits.ts';
import { readMod } from '../../shared/mod/read-mod.ts';

export const scriptPath = 'Script/Example.as';

/** Reads one script, or files that are laid over a sound manifest. A file may be `{ unreadable: reason }`. */
export function modOf(example, encoding = 'utf-8') {
  const given = typeof example === 'string' ? { [scriptPath]: example } : example;
  const entries = Object.entries({ 'mod.json': '{ "id": "tin" }', ...given });
  const files = entries.flatMap(([path, text]) =>
    typeof text === 'string' ? [[path, { text, encoding }]] : [],
  );
  const unreadable = entries.flatMap(([path, file]) =>
    file?.unreadable ? [{ path, reason: file.unreadable }] : [],
  );
  return readMod(Object.fromEntries(files), profile, { unreadable });
}

export function edited(mod, ...edits) {
  const result = applyEdits(mod, edits);
  expect(result.refusal).toBeUndefined();
  return result.mod;
}

export const textAfter = (text, ...edits) => edited(modOf(text), ...edits).files[scriptPath].text;
export const refusalOf = (text, ...edits) => applyEdits(modOf(text), edits).refusal;
export const set = (name, path, value, more) => ({ kind: 'set', class: name, path, value, ...more });
export const unset = (name, path) => ({ kind: 'unset', class: name, path });
export const lines = (...all) => `${all.join('\n')}\n`;
