import { expect } from 'vitest';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import { applyEdits } from '../../shared/mod/apply-edits.ts';
import { readMod } from '../../shared/mod/read-mod.ts';

export const path = 'Script/Test.as';

/** A mod of one script, or of the given texts by path. */
export function modOf(texts, encoding = 'utf-8') {
  const all = { 'mod.json': '{ "id": "test" }', ...(typeof texts === 'string' ? { [path]: texts } : texts) };
  return readMod(
    Object.fromEntries(Object.entries(all).map(([name, text]) => [name, { text, encoding }])),
    profile,
  );
}

export function edited(mod, ...edits) {
  const result = applyEdits(mod, edits);
  expect(result.refusal).toBeUndefined();
  return result.mod;
}

export const textAfter = (text, ...edits) => edited(modOf(text), ...edits).files[path].text;
export const refusalOf = (text, ...edits) => applyEdits(modOf(text), edits).refusal;
export const set = (name, property, value, more) => ({
  kind: 'set',
  class: name,
  path: property,
  value,
  ...more,
});
export const unset = (name, property) => ({ kind: 'unset', class: name, path: property });
export const lines = (...all) => `${all.join('\n')}\n`;
