import { runChecks } from '../../../../shared/checks/run-checks.ts';
import { applyEdits } from '../../../../shared/mod/apply-edits.ts';
import { modOf } from '../../cast/sample-mod.js';

export const path = 'Studio/extensions/tin.json';

export const textOf = (content) => JSON.stringify({ version: 1, ...content }, null, 2);

/** `content` is the extension, or its text. */
export function extended(content, files = {}, options) {
  const text = typeof content === 'string' ? content : textOf(content);
  return modOf({ 'mod.json': '{ "id": "tin" }', [path]: text, ...files }, options);
}

export function edited(mod, ...edits) {
  const result = applyEdits(mod, edits);
  if (!result.ok) throw new Error(result.refusal.message);
  return result.mod;
}

export const typeOf = (mod, base) => mod.profile.contentTypes.find((type) => type.base === base);
export const extensionProblems = (mod) => runChecks(mod).filter(({ code }) => code.startsWith('extension-'));
export const codesOf = (mod) => runChecks(mod).map(({ code }) => code);
