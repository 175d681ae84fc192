import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bytesIn, gameFolder } from '../../fixtures/installed.js';
import { contentsOf, modFolder, run } from './run.js';

/** A mod, and a copy of the made-up game in a Steam library of its own. */
function machine(files = {}) {
  const mod = modFolder(files);
  const home = dirname(mod);
  const steam =
    { linux: '.steam/steam', darwin: 'Library/Application Support/Steam' }[process.platform] ?? 'Steam';
  const game = join(home, steam, 'steamapps/common/Fall of an Empire');
  cpSync(gameFolder, game, { recursive: true });
  for (const name of ['HOME', 'ProgramFiles(x86)', 'ProgramFiles']) vi.stubEnv(name, home);
  onTestFinished(() => vi.unstubAllEnvs());
  return { mod, game };
}

test('game finds, sets, describes and forgets the folder', async () => {
  const { mod, game } = machine();
  const [found] = (await run('game', '--find', '--json')).json().found;
  expect(found).toMatch(/Fall of an Empire$/);
  expect((await run('game')).stdout).toContain('is not set');
  const { stdout } = await run('game', '--set', game);
  expect(stdout).toMatch(/the base game +8 scripts, 9 classes/);
  expect(stdout).toMatch(/ESeason +Now known in full +\(Game\/Empire\/Script\/Core\/Enums.as:1\)/);
  expect(stdout).toContain('Game/Empire/Script/Systems/Broken.as:3: ');

  expect(await run('game', '--set', mod)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is a mod'),
  });
  expect((await run('game', '--json')).json()).toMatchObject({ game: found, read: { length: 3 } });
  expect((await run('game', '--set', game, '--forget')).status).toBe(2);

  rmSync(game, { recursive: true });
  expect((await run('game', '--json')).json().error.code).toBe('game-unreadable');
  expect((await run('game', '--forget', '--json')).json().game).toBeNull();
});

test('nothing that is done with the installed game changes a byte of it', async () => {
  const { mod, game } = machine();
  mkdirSync(join(game, 'Empire/Mods/Empty'));
  const before = bytesIn(game);
  const succeeds = async (...args) => {
    const result = await run(...args, '--json');
    expect(result.status, result.stderr).toBe(0);
    return result.json();
  };
  await succeeds('game', '--set', game);
  expect((await succeeds('show', mod, 'UTimid')).classes.UTimid).toMatchObject({
    file: 'Game/Empire/Script/Traits/Temper.as',
    properties: { Tactics: -8 },
  });
  for (const [path, value] of [
    ['Tactics', '5'],
    ['CanBeGained', 'age > 3'],
  ]) {
    const refusal = await run('set', mod, 'UTimid', path, value);
    expect(refusal).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('UTimid belongs to the base game'),
    });
  }
  expect(contentsOf(mod)).toEqual({ 'mod.json': '{ "id": "tin" }' });

  expect(await succeeds('copy', mod, 'UBrave', 'UTinBold', '--name', 'Bold')).toMatchObject({
    file: 'Script/Traits/TinBold.as',
  });
  expect((await succeeds('copy', mod, 'ULanternBearer', 'UTinLamp', '--derive')).files).toContain('mod.json');
  expect((await run('copy', mod, 'UBrave', 'UTinBold')).status).toBe(1);
  await succeeds('set', mod, 'UTinBold', 'CanBeGained', 'age > 20 and treasury > 5');
  const { bindings } = await succeeds('bindings', mod);
  expect(bindings.map(({ name }) => name)).toEqual(['Faction', 'CharacterFaction', 'Age', 'Treasury']);
  expect((await run('bindings', mod)).stdout).toMatch(
    /1\. Character.GetAgeInYears\(\)\n +Game\/\S+Temper.as:43: return Who/,
  );

  expect((await succeeds('bindings', mod, '--accept', 'Treasury')).bound).toEqual({
    Faction: 'URealm',
    Treasury: 'Faction.Gold',
  });
  await succeeds('bindings', mod, '--accept', 'Age', '--proposal', '2');
  expect(contentsOf(mod)['Script/Generated/Bridge.as']).toContain('return Character.GetRival().GetAge();');
  for (const [name, code] of [
    ['Age', 'binding-bound'],
    ['Agee', 'binding-unknown'],
    ['CharacterFaction', 'proposal-missing'],
  ])
    expect((await run('bindings', mod, '--accept', name, '--json')).json().error.code).toBe(code);

  await run('check', mod, '--fix');
  expect(bytesIn(game)).toEqual(before);
});
