import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readInstallation } from '../../../main/services/read-installation.ts';
import { createServices } from '../../../main/services/services.ts';
import { findGame, steamFolders } from '../../../main/services/steam.ts';
import { filesIn, refused, scratch, valueOf, writeFiles } from '../scratch.js';

const gameFiles = {
  'Empire.exe': 'MZ',
  'Empire/Script/Traits/Timid.as': 'class UTimid : UTrait {}',
  'Empire/Plugins/War/Script/Charge.AS': 'class UChargeAction : UBattleAction {}',
  'Empire/Mods/Salt/mod.json': '{ "id": "salt" }',
  'Empire/Mods/Salt/Script/Pan.as': 'class USaltPan : UBuilding {}',
  'Disabled/Amber/mod.json': '{ "id": "amber" }',
  'Disabled/Amber/Script/Works.as': 'class UAmberWorks : UBuilding {}',
  'Empire/Mods/Leftover/Script/Old.as': 'class UOld : UTrait {}',
};

function withGame(files = gameFiles) {
  const made = scratch();
  const game = join(made.home, 'Hry', 'Fall of an Empire');
  writeFiles(game, files);
  return { ...made, game };
}

const brief = ({ neighbours }) => neighbours.map(({ kind, home, files }) => [kind, home, Object.keys(files)]);

test('reads the game’s script wherever it lies, and each mod that has a manifest, and changes nothing', async () => {
  const { root, game } = withGame({ ...gameFiles, 'Empire/Mods/Salt/Script/.Pan.as.tmp': 'left by a crash' });
  const before = filesIn(game);
  const installation = await readInstallation(root, { game });
  expect(brief(installation)).toEqual([
    ['game', 'Game', ['Empire/Plugins/War/Script/Charge.AS', 'Empire/Script/Traits/Timid.as']],
    ['installed', 'Mods/Salt', ['Script/Pan.as', 'mod.json']],
  ]);
  expect(installation).toMatchObject({ game, modsFolders: [join(game, 'Empire/Mods')], faults: [] });
  expect(filesIn(game)).toEqual(before);
});

test('a folder named Mods among the game’s script is script, and a link there is reported', async () => {
  const { home, root, game } = withGame({ 'Script/Mods/Loader.as': 'class ULoader {}' });
  symlinkSync(home, join(game, 'Script/Traits'), 'junction');
  expect(await readInstallation(root, { game })).toMatchObject({
    modsFolders: [],
    neighbours: [{ files: { 'Script/Mods/Loader.as': {} }, unreadable: [{ path: 'Script/Traits' }] }],
  });
});

test('a mod’s Script folder is not taken for the game’s', async () => {
  const { root, game } = withGame();
  const script = join(game, 'Empire/Mods/Salt/Script');
  expect(await readInstallation(root, { game: script })).toMatchObject({
    neighbours: [],
    faults: [{ kind: 'game', message: `${script} holds a mod’s script, not the game’s.` }],
  });
});

test('a mod in a Mods folder sees those beside it, but not itself, with no game set', async () => {
  const { game } = withGame({ ...gameFiles, 'Empire/Mods/Tin/mod.json': '{ "id": "tin" }' });
  const root = join(game, 'Empire/Mods/Tin');
  const homes = async (said) => (await readInstallation(root, said)).neighbours.map(({ home }) => home);
  expect(await homes()).toEqual(['Mods/Salt']);
  expect(await homes({ game })).toEqual(['Game', 'Mods/Salt']);
});

test('a mod that is linked into the Mods folder is read, unless it is the open one', async () => {
  const { home, root, game } = withGame();
  writeFiles(join(home, 'dev/Amber'), { 'mod.json': '{ "id": "amber" }' });
  symlinkSync(join(home, 'dev/Amber'), join(game, 'Empire/Mods/Linked'), 'junction');
  symlinkSync(root, join(game, 'Empire/Mods/Mine'), 'junction');
  const { neighbours } = await readInstallation(root, { game });
  expect(neighbours.map((one) => one.home)).toEqual(['Game', 'Mods/Amber', 'Mods/Salt']);
});

test('a given path is a mod or a folder of mods, and folders of one name are told apart', async () => {
  const { home, root, game } = withGame();
  writeFiles(join(home, 'dev'), {
    'Salt/mod.json': '{ "id": "salt" }',
    'Amber/mod.json': '{ "id": "amber" }',
  });
  const installation = await readInstallation(root, {
    game,
    given: [join(home, 'dev/Salt'), join(home, 'dev')],
  });
  expect(brief(installation).map(([kind, name]) => `${kind} ${name}`)).toEqual([
    'game Game',
    'given Mods/Salt',
    'given Mods/Amber',
    'installed Mods/Salt (2)',
  ]);
});

test.each([
  ['nowhere', 'does not exist'],
  ['Hry/Fall of an Empire/Empire.exe', 'is a file'],
  ['Hry/Fall of an Empire/Empire/Mods/Salt', 'is a mod, not the game’s folder'],
  ['Hry/Fall of an Empire/Empire/Mods', 'is a folder of mods'],
  ['Hry', join('Hry', 'Fall of an Empire', 'Empire?')],
  ['empty', 'holds no Mods folder and no script'],
])('the game folder %s is one fault, and given mods are still read', async (path, why) => {
  const { home, root, game } = withGame();
  mkdirSync(join(home, 'empty'));
  const given = [join(game, 'Empire/Mods/Salt')];
  const installation = await readInstallation(root, { game: join(home, path), given });
  expect(installation.faults).toEqual([
    { kind: 'game', folder: join(home, path), message: expect.stringContaining(why) },
  ]);
  expect(installation.neighbours.map(({ kind }) => kind)).toEqual(['given']);
});

test('finds the game in Steam’s own library and in those on other drives', async () => {
  const { home } = scratch();
  const [steam, drive] = [join(home, 'Steam'), join(home, 'Hry #2')];
  const list = `"libraryfolders"\r\n{\r\n\t"1"\r\n\t{\r\n\t\t"path"\t\t${JSON.stringify(drive)}\r\n\t}\r\n\t"2" { "path" "/gone" }\r\n}`;
  writeFiles(steam, {
    'steamapps/libraryfolders.vdf': list,
    'steamapps/common/FallOfAnEmpire Demo/a': '',
    'steamapps/common/Empire Fall/a': '',
  });
  writeFiles(drive, { 'steamapps/common/Fall of an Empire/a': '' });
  expect(await findGame([steam, steam, join(home, 'none')])).toEqual([
    join(steam, 'steamapps/common/FallOfAnEmpire Demo'),
    join(drive, 'steamapps/common/Fall of an Empire'),
  ]);
  expect(steamFolders('win32', { 'ProgramFiles(x86)': 'E:' })[0]).toBe(join('E:', 'Steam'));
});

test('the window may set only folders that were chosen, and they are remembered outside the mod', async () => {
  const { home, root, game } = withGame();
  const amber = join(home, 'Amber');
  writeFiles(amber, { 'mod.json': '{ "id": "amber" }' });
  const { call, close } = createServices(
    { kind: 'browser', launchFolder: root, askForFolder: async ({ path }) => path },
    () => {},
  );
  onTestFinished(close);
  const [before, choose] = [filesIn(root), (path) => call('chooseFolder', { title: '', path })];
  const read = async (known = null) => valueOf(await call('readInstallation', { root, known }));
  expect(await call('readInstallation', { root, known: null })).toEqual(refused('not-allowed'));
  valueOf(await call('openMod', { path: root }));
  expect(await call('setGame', { path: game })).toEqual(refused('not-allowed'));
  expect(await call('giveMod', { root, path: amber })).toEqual(refused('not-allowed'));

  for (const path of [game, amber, root]) await choose(path);
  valueOf(await call('setGame', { path: game }));
  valueOf(await call('giveMod', { root, path: amber }));
  expect(await call('setGame', { path: amber })).toEqual(refused('bad-request', 'is a mod'));
  expect(await call('giveMod', { root, path: root })).toEqual(refused('bad-request', 'the open mod itself'));
  const { installation, given, hash } = await read();
  expect(installation.neighbours.map((one) => one.home)).toEqual(['Game', 'Mods/Amber', 'Mods/Salt']);
  expect(given).toEqual([amber]);
  expect(await read(hash)).toBeNull();

  rmSync(amber, { recursive: true });
  expect((await read(hash)).installation.faults).toMatchObject([{ kind: 'given', folder: amber }]);
  valueOf(await call('forgetMod', { root, path: amber }));
  valueOf(await call('setGame', { path: null }));
  expect((await read()).installation).toEqual({ game: null, modsFolders: [], neighbours: [], faults: [] });
  expect(filesIn(root)).toEqual(before);
});
