import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { runChecks } from '../../shared/checks/run-checks.ts';
import { applyEdits, withGenerated } from '../../shared/mod/apply-edits.ts';
import { seededEdit } from './generators/edits.js';
import { asLines, compare } from './judge/compare.js';
import { copyOf, openMod, packagedScripts, saveMod } from './judge/packaged.js';
import { scale } from './judge/seeds.js';
import { describeWithCompiler } from './judge/suite.js';

const isMod = (folder) => existsSync(join(folder, 'mod.json'));

function modsIn(folder) {
  if (isMod(folder)) return [folder];
  const mods = existsSync(folder)
    ? readdirSync(folder)
        .map((name) => join(folder, name))
        .filter(isMod)
    : [];
  if (mods.length === 0)
    throw new Error(`${folder} is neither a mod nor a folder of mods. See CONFORMANCE_MODS.`);
  return mods;
}

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const further = (process.env.CONFORMANCE_MODS ?? '').split(delimiter).filter(Boolean);
const folders = [here('../../templates/example'), here('fixtures'), ...further.map((path) => resolve(path))];

/** Git would normalise such files, so they are made from the plain fixture. */
const storages = {
  'CR LF and a byte order mark': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16 and mixed line ends': (text) =>
    iconv.encode(text.replaceAll(';\n', ';\r\n'), 'utf-16le', { addBOM: true }),
  'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
};

function restored(store) {
  const copy = copyOf(here('fixtures/tangled'));
  for (const path of readdirSync(copy, { recursive: true }).filter((name) => name.endsWith('.as'))) {
    writeFileSync(join(copy, path), store(readFileSync(join(copy, path), 'utf8')));
  }
  return copy;
}

/** A template has no generated script until a mod is made from it. */
async function generatedCopy(folder) {
  const copy = copyOf(folder);
  await saveMod(copy, withGenerated(await openMod(copy)));
  return copy;
}

const mods = [
  ...folders.flatMap(modsIn).map((folder) => [basename(folder), () => generatedCopy(folder)]),
  ...Object.entries(storages).map(([how, store]) => [`tangled, with ${how}`, () => restored(store)]),
];

/** Any edit must be taken, outright or by the offer of a final statement. */
function accepting(mod, edit) {
  const first = applyEdits(mod, [edit]);
  const result = !first.ok && first.refusal.offer ? applyEdits(mod, [first.refusal.offer]) : first;
  if (result.ok) return result.mod;
  // What a loop or a helper sets cannot be unset.
  if (edit.kind === 'unset' && result.refusal.code === 'no-single-statement') return mod;
  throw new Error(
    `The studio refused ${JSON.stringify(edit)}: ${result.refusal.code}: ${result.refusal.message}`,
  );
}

/** A chance above 1, say, is rightly not packaged. Any other error after an edit is the studio's fault. */
const isSenselessValue = ({ code }) =>
  ['range-unit', 'duration-order', 'conflict-self', 'build-cycle'].includes(code);

describeWithCompiler('a packaged mod, run by the real machine', () => {
  it.each(mods)('%s has the values and rule results that the studio shows', async (_, makeCopy) => {
    const folder = await makeCopy();
    const { differences, made } = compare(await openMod(folder), { scripts: await packagedScripts(folder) });
    expect(asLines(differences)).toEqual([]);
    expect(made.size).toBeGreaterThan(0);
  });

  it.each(mods)('%s still has them after seeded edits', async (name, makeCopy) => {
    const folder = await makeCopy();
    let mod = await openMod(folder);
    for (let round = 0; round < 3 * scale; round++) {
      const before = mod;
      for (let step = 0; step < 25; step++) {
        const next = accepting(mod, seededEdit(mod, `${name} ${round} ${step}`));
        if (!runChecks(next).some(isSenselessValue)) mod = next;
      }
      expect(mod.files).not.toEqual(before.files);
      await saveMod(folder, mod);
      const { differences } = compare(mod, { scripts: await packagedScripts(folder), characters: 30 });
      expect(asLines(differences)).toEqual([]);
    }
  });
});
