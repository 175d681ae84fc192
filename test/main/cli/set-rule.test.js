import { expect, test } from 'vitest';
import { byHand } from '../../shared/simulation/kit.js';
import { contentsOf, modFolder, run } from './run.js';

const bare = 'class UBold : UTrait\n{\n    default bCanBeGained = true;\n}\n';
const looping = `class UBold : UTrait\n{\n// Keep me.\n${byHand('CanBeGained', 'while (true) { } return true;')}}\n`;

test('rule text becomes script that the preview runs, and the same rule again writes nothing', async () => {
  const characters = [70, 71].map((Tactics) => ({ name: `At ${Tactics}`, stats: { Tactics } }));
  const folder = modFolder({
    'Script/Bold.as': bare,
    'Studio/cast.json': JSON.stringify({ version: 1, characters }),
  });
  expect(await run('set', folder, 'UBold', 'CanBeGained', 'Tactics>70+1/2')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Script/Bold.as:5: UBold.CanBeGained is now tactics > 70 + 1 / 2.'),
  });
  const shown = (await run('preview', folder, '--json')).json().characters;
  expect(shown.map(({ traits }) => traits.UBold.canBeGained)).toEqual([false, true]);

  const written = contentsOf(folder);
  expect(written).not.toHaveProperty(['Script/Generated/Bridge.as']);
  const again = await run('set', folder, 'UBold', 'CanBeGained', 'tactics > 70 + 1 / 2', '--json');
  expect([again.status, again.json().files]).toEqual([0, []]);
  expect(contentsOf(folder)).toEqual(written);
});

test('a word with no published call writes the bridge in the same step', async () => {
  const folder = modFolder({ 'Script/Bold.as': bare });
  const { files } = (await run('set', folder, 'UBold', 'CanBeGained', 'age > 60', '--json')).json();
  expect(files).toEqual(expect.arrayContaining(['Script/Bold.as', 'Script/Generated/Bridge.as']));
  expect(contentsOf(folder)['Script/Bold.as']).toContain('if (!TinBridge::bAgeBound) return false;');
});

test('a fault is underlined at its column, in both forms, and nothing is written', async () => {
  const folder = modFolder({ 'Script/Bold.as': bare });
  const before = contentsOf(folder);
  const rule = 'tactics > 60 and loyality > 40';
  const mark = '                 ^^^^^^^^';
  const message = '“loyality” is not a word of the rules. Did you mean loyalty?';
  expect(await run('set', folder, 'UBold', 'CanBeGained', rule)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `Script/Bold.as:1: error: ${message}\n  ${rule}\n  ${mark}\n  Nothing was written.\n`,
  });
  expect((await run('set', folder, 'UBold', 'CanBeGained', rule, '--json')).json().error).toMatchObject({
    code: 'rule-invalid',
    message,
    ruleLine: 1,
    column: 18,
    notes: [rule, mark, 'Nothing was written.'],
  });
  expect(contentsOf(folder)).toEqual(before);
});

test('a fault on a later line shows that line alone, and counts characters rather than code units', async () => {
  const folder = modFolder({ 'Script/Mill.as': 'class UMill : UBuilding {}' });
  const line = 'grey if level > 1 because "🌾"; hide if populaton < 5';
  const { stderr } = await run('set', folder, 'UMill', 'GetBuildButtonInfo', `hide if level > 3;\n${line}`);
  expect(stderr.split('\n').slice(1, 3)).toEqual([`  ${line}`, `  ${' '.repeat(39)}^^^^^^^^^`]);
  const { json } = await run(
    'set',
    folder,
    'UMill',
    'GetBuildButtonInfo',
    `hide if level > 3;\n${line}`,
    '--json',
  );
  expect(json().error).toMatchObject({ ruleLine: 2, column: 40 });
});

test('script that the builder cannot show needs --replace, which --final does not stand in for', async () => {
  const folder = modFolder({ 'Script/Bold.as': looping });
  const set = (...args) => run('set', folder, 'UBold', 'CanBeGained', ...args);
  for (const flags of [[], ['--final']]) {
    expect(await set('cunning > 50', ...flags)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Script\/Bold\.as:4: error: .*cannot show.*Add --replace/s),
    });
  }
  expect((await set('cunning >', '--replace')).status).toBe(1);
  expect(contentsOf(folder)['Script/Bold.as']).toBe(looping);

  expect((await set('cunning > 50', '--replace')).status).toBe(0);
  const script = contentsOf(folder)['Script/Bold.as'];
  expect(script).toContain('return Character.Stats.GetCunning() > 50');
  expect(script).toContain('// Keep me.');
  expect(script).not.toContain('while');
});

test('a gain rule says how to switch it on, for as long as it is off', async () => {
  const folder = modFolder({ 'Script/Bold.as': 'class UBold : UTrait {}' });
  const set = (...args) => run('set', folder, 'UBold', ...args);
  const advice = `bCanBeGained is still off. Switch it on with: scriptorium set "${folder}" UBold bCanBeGained true`;
  expect((await set('CanBeGained', 'tactics > 70')).stdout).toContain(`warning: ${advice}\n`);
  expect((await set('CanBeGained', 'tactics > 70', '--json')).json().warnings).toEqual([advice]);
  await set('bCanBeGained', 'true');
  expect((await set('CanBeGained', 'tactics > 75', '--json')).json().warnings).toEqual([]);
});
