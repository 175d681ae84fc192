import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../scratch.js';
import { modFolder, run } from './run.js';

function setUp() {
  const folder = modFolder({
    'mod.json': '{ "id": "tin", "dependencies": ["salt"] }',
    'Script/Heir.as': 'class UTinHeir : USaltDealer {}',
  });
  const game = join(folder, '../../Game');
  writeFiles(game, {
    'Mods/Salt/mod.json': '{ "id": "salt", "name": "Salt\\u001b[2J", "version": "1.2.0", "load_order": 60 }',
    'Mods/Salt/Script/Dealer.as': 'class USaltDealer : UTrait { default Cunning = 7; }',
    'Mods/Amber/mod.json': '{ "id": "amber", "load_order": 200, "incompatible": ["tin"] }',
    'Mods/Amber/Script/Dealer.as': '\nclass USaltdealer : UTrait {}',
  });
  return { folder, game, salt: join(game, 'Mods/Salt') };
}

const codes = async (...args) =>
  (await run('check', ...args, '--json')).json().problems.map(({ code }) => code);

test('mods lists the order, the trouble and the clashes', async () => {
  const { folder, game } = setUp();
  expect((await run('mods', folder, '--game', game)).stdout).toBe(`Load order
  60   Salt\\x1b[2J (salt 1.2.0) [dependency]
  100  tin (tin) [this mod]
  200  amber (amber)

Trouble
  amber cannot run with tin. Switch one of them off in the game.

Clashing names
  USaltDealer in Salt\\x1b[2J (Mods/Salt/Script/Dealer.as:1) and USaltdealer in amber (Mods/Amber/Script/Dealer.as:2)
`);
  const { mods } = (await run('mods', folder, '--game', game, '--json')).json();
  expect(mods.map(({ id, version, relation }) => [id, version, relation])).toEqual([
    ['salt', '1.2.0', 'dependency'],
    ['tin', null, 'this'],
    ['amber', null, 'other'],
  ]);
});

test('a dependency resolves from the Mods folder, a flag or a remembered path', async () => {
  const { folder, game, salt } = setUp();
  expect(await codes(folder)).toContain('dep-missing');
  expect(await codes(folder, '--game', game)).not.toContain('dep-missing');
  expect(await codes(folder, '--with', salt)).not.toContain('dep-missing');
  expect((await run('mods', folder, '--give', salt)).status).toBe(0);
  expect((await run('show', folder, '--json')).json().classes.UTinHeir.properties).toEqual({ Cunning: 7 });
  expect(await codes(folder, '--alone')).toContain('dep-missing');
  expect((await run('mods', folder, '--forget', salt)).status).toBe(0);
  expect(await codes(folder)).toContain('dep-missing');
  expect(await run('mods', folder, '--forget', salt)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('has not been given'),
  });
});

test('set takes the flags on either side of a value that looks like one', async () => {
  const { folder, game, salt } = setUp();
  expect((await run('set', '--with', salt, folder, 'UTinHeir', 'Cunning', '-5', '--game', game)).status).toBe(
    0,
  );
  expect((await run('show', folder, '--with', salt, '--json')).json().classes.UTinHeir.properties).toEqual({
    Cunning: -5,
  });
});

test('a game folder that cannot be read is one problem, and the rest works', async () => {
  const { folder, game, salt } = setUp();
  const flags = ['--with', salt, '--game', `${game}-gone`];
  expect(await codes(folder, ...flags)).toEqual([
    'installation-unreadable',
    ...(await codes(folder, '--with', salt)),
  ]);
  expect(await run('show', folder, ...flags)).toMatchObject({
    status: 0,
    stderr: `warning: The folder ${game}-gone does not exist.\n`,
  });
});

test.each([
  [['--game', ''], 'It names no folder.'],
  [['--with', ' '], 'It names no folder.'],
  [['--alone', '--game', 'Game'], 'cannot be used with'],
])('%j is bad usage', async (flags, why) => {
  expect(await run('check', setUp().folder, ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(why),
  });
});

test('package is refused for a class that the game has', async () => {
  const { folder, game } = setUp();
  writeFiles(game, { 'Script/Heir.as': 'class UTinHeir : UTrait {}' });
  const pack = (...flags) => run('package', folder, '--out', join(folder, '../tin.zip'), ...flags);
  expect(await pack('--game', game)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('class-duplicate'),
  });
  expect((await pack()).status).toBe(0);
});
