import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { pluginFile } from '../../../shared/plugins/manifest.ts';
import { planPlugins } from '../../../shared/plugins/plan.ts';
import { reasonOf, standingProblems } from '../../../shared/plugins/standing.ts';
import { plugin } from '../../main/plugins/plugin-files.js';

function setOf(files, { home = '', trust = 'trusted' } = {}) {
  const placed = Object.fromEntries(Object.entries(files).map(([path, text]) => [home + path, text]));
  return { folder: `/${home}`, name: 'Salt', home, hash: '', trust, files: placed, unreadable: [] };
}

const needing = (needs) =>
  Object.assign({}, ...Object.entries(needs).map(([id, ids]) => plugin(id, '', { needs: ids })));
const states = (plugins) => plugins.map(({ id, state }) => `${id} ${state}`);

test('each plugin comes after those that it needs, and otherwise by folder', () => {
  const plugins = planPlugins([setOf(needing({ d: [], a: ['c', 'b'], b: ['c'], c: [] }))]);
  expect(states(plugins)).toEqual(['c ready', 'b ready', 'a ready', 'd ready']);
  expect(standingProblems(plugins)).toEqual([]);
});

test('a cycle is one problem with its path, also while untrusted, and spares the rest', () => {
  const files = needing({ a: ['b'], b: ['c'], c: ['a'], d: ['a'], e: ['d'], f: [], g: ['g'] });
  const plugins = planPlugins([setOf(files)]);
  expect(states(plugins).join()).toBe('c cycle,b cycle,a cycle,d skipped,e skipped,f ready,g cycle');
  expect(reasonOf(plugins[4])).toBe('It needs a, which is in a cycle.');
  expect(standingProblems(plugins)).toMatchObject([
    { code: 'plugin-cycle', line: 6, message: expect.stringMatching(/c → a → b → c.*reason: d, e\.$/) },
    { code: 'plugin-cycle', message: expect.stringContaining('g → g') },
  ]);
  const untrusted = standingProblems(planPlugins([setOf(files, { trust: 'none' })]));
  expect(untrusted.map(({ code }) => code)).toEqual(['plugin-cycle', 'plugin-cycle', 'plugin-untrusted']);
});

test('a trusted plugin waits for an untrusted one that it needs, in one note', () => {
  const plugins = planPlugins([
    setOf(needing({ base: [], other: [] }), { home: 'Mods/Salt/', trust: 'none' }),
    setOf(needing({ own: ['base'] })),
  ]);
  expect(states(plugins)).toEqual(['base untrusted', 'other untrusted', 'own skipped']);
  expect(standingProblems(plugins)).toMatchObject([
    {
      severity: 'note',
      message: expect.stringMatching(/of Salt.*base, other\. Skipped for that reason: own\./),
    },
  ]);
});

test('a dependency’s plugin cannot take the id of the mod’s own', () => {
  const plugins = planPlugins([setOf(plugin('same'), { home: 'Mods/Salt/' }), setOf(plugin('same'))]);
  expect(plugins.map(({ path, state }) => [path, state])).toEqual([
    ['Mods/Salt/Studio/plugins/same', 'invalid'],
    ['Studio/plugins/same', 'ready'],
  ]);
});

const manifest = 'Studio/plugins/p/plugin.json';
const command = (usage) => plugin('p', '', { commands: [{ name: 'go', ...usage }] });

test.each([
  [{ [manifest]: '{\n"id": }' }, 2, 'Not valid JSON'],
  [{ 'Studio/plugins/p/main.js': '' }, 1, 'has no plugin.json'],
  [{ 'Studio/plugins/p.js': '' }, 1, 'Move this file'],
  [plugin('p', '', { api: 2, hooks: [] }), 4, 'written for API 2'],
  [plugin('p', '', { version: 2 }), 2, 'format 2'],
  [plugin('p', '', { need: [] }), 6, 'Did you mean "needs"?'],
  [plugin('p', '', { id: 'My Plugin' }), 3, 'a to z'],
  [plugin('p', '', { entry: '../sound/main.js' }), 5, 'no such file'],
  [plugin('p', '', { entry: 'plugin.json' }), 5, 'must end in .js'],
  [plugin('p', '', { needs: ['suond'] }), 6, 'Did you mean sound?'],
  [plugin('p', '', { checks: [{ name: 'a' }, { name: 'a' }] }), 11, 'given twice'],
  [command({ options: [{ name: 'json' }] }), 10, 'the studio’s own flag'],
  [command({ arguments: [{ name: 'a', many: true }, { name: 'b' }] }), 14, 'takes all the rest'],
  [command({ arguments: [{ name: 'a', optional: true }, { name: 'b' }] }), 14, 'must be optional'],
])('a broken declaration is one problem (%#)', (files, line, words) => {
  const plugins = planPlugins([setOf({ ...files, ...plugin('sound'), 'Studio/plugins/README.md': '' })]);
  expect(plugins.map(({ state }) => state)).toEqual(['invalid', 'ready']);
  expect(standingProblems(plugins)).toMatchObject([
    { code: 'plugin-invalid', severity: 'warning', line, message: expect.stringContaining(words) },
  ]);
});

test('the published schema is current (`npx vitest run plugins/plan -u` renews it)', async () => {
  const style = await resolveConfig(import.meta.filename);
  const text = await format(JSON.stringify(pluginFile.schema), { ...style, parser: 'json' });
  await expect(text).toMatchFileSnapshot('../../../docs/schemas/plugin.schema.json');
});
