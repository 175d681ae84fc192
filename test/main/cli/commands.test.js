import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { contentsOf, freshFolder, modFolder, run } from './run.js';

const bold = [
  '\ufeffclass UBold : UTrait',
  '{',
  '\tdefault TraitName = Localization::GetText("Tin", "Bold");',
  '\tdefault Description = FText::FromString("Runs towards noises.");',
  '\tdefault Tactics = 4.0f; // keen',
  '\tdefault MaxDurationDays = 30 * 6;',
  '\tdefault GainedEvent.Title = FText::FromString("Onward");',
  '}',
  'class UBolder : UBold { default Cunning = Secret::Number(); }',
  'class ULedger {}',
  '',
].join('\r\n');

const propertiesOf = async (folder, name) =>
  (await run('show', folder, name, '--json')).json().classes[name].properties;

describe('new and add', () => {
  test('a blank mod takes every type, and is then told only what is left to fill in', async () => {
    const folder = freshFolder();
    expect((await run('new', folder)).status).toBe(0);
    expect(JSON.parse(contentsOf(folder)['mod.json'])).toMatchObject({
      id: 'cesti_1_100',
      name: 'Čeští #1 100%',
    });
    expect((await run('check', folder)).stdout).toBe('Checked 0 classes: no problems.\n');

    const types = profile.contentTypes.filter((type) => !type.handWrittenOnly);
    for (const { id, folder: subfolder } of types) {
      const { file } = (await run('add', folder, id, `UTin${subfolder}`, '--json')).json();
      expect(file).toBe(`Script/${subfolder}/Tin${subfolder}.as`);
    }
    const { classes } = (await run('show', folder, '--json')).json();
    expect(types.map((type) => classes[`UTin${type.folder}`].base)).toEqual(types.map(({ base }) => base));
    expect(classes.UTinTraits.properties.TraitName).toBe('Tin Traits');
    await run('set', folder, 'UTinTraits', 'Probability', '0.1');
    const { problems } = (await run('check', folder, '--json')).json();
    expect(problems.flatMap(({ severity, code }) => (severity === 'note' ? [] : code)).sort()).toEqual([
      'action-no-effect',
      'action-unused',
      'culture-needs-pak',
      'disease-inert',
      'disease-inert',
      'free-content',
      'free-content',
      'unit-incomplete',
    ]);
  });

  test('a class without its prefix is added as given, with a warning', async () => {
    const folder = freshFolder();
    await run('new', folder);
    const added = async (name) => (await run('add', folder, 'trait', name, '--json')).json();
    expect(await added('TinMiner')).toMatchObject({
      class: 'TinMiner',
      warnings: [expect.stringContaining('as in UTinMiner')],
    });
    expect((await added('UTinSmith')).warnings).toEqual([]);
  });

  test('names stay as typed', async () => {
    const folder = freshFolder();
    const name = 'The "Deep" \\ */ Way 🐀';
    await run('new', folder, '--name', name);
    await run('add', folder, 'religion', 'UDeep', '--name', name);
    expect(JSON.parse(contentsOf(folder)['mod.json']).name).toBe(name);
    expect((await propertiesOf(folder, 'UDeep')).ReligionName).toBe(name);
  });
});

describe('show', () => {
  test('gives what the mod sets, inherited values too, and why a value is unknown', async () => {
    const { classes } = (await run('show', modFolder({ 'Script/Bold.as': bold }), '--json')).json();
    const properties = {
      TraitName: { ns: 'Tin', key: 'Bold' },
      Description: 'Runs towards noises.',
      Tactics: 4,
      MaxDurationDays: 180,
      GainedEvent: { Title: 'Onward' },
    };
    expect(Object.keys(classes)).toEqual(['UBold', 'UBolder']);
    expect(classes.UBolder).toMatchObject({
      base: 'UTrait',
      parent: 'UBold',
      file: 'Script/Bold.as',
      line: 9,
    });
    expect([classes.UBold.properties, classes.UBolder.properties]).toEqual([properties, properties]);
    expect([classes.UBold.unknown, classes.UBolder.unknown]).toEqual([
      {},
      { Cunning: expect.stringContaining('Secret') },
    ]);
  });

  test('as text, lists the classes, and says where one’s values come from', async () => {
    const folder = modFolder({ 'Script/Bold.as': bold });
    expect((await run('show', folder)).stdout).toBe(
      'Traits\n  UBold    Bold  (Script/Bold.as:1)\n  UBolder  Bolder  (Script/Bold.as:9)\n',
    );
    expect((await run('show', folder, 'UBolder')).stdout).toMatch(
      /MaxDurationDays +180 {2}\(30 \* 6; from UBold\)/,
    );
  });

  test('a mod’s text cannot drive the terminal', async () => {
    const folder = modFolder({ 'Script/A.as': 'class UA : UArmyUnit { default UnitName = "\\x1b[2J"; }' });
    expect((await run('show', folder)).stdout).toContain('\\x1b[2J');
  });
});

describe('set', () => {
  test('changes the one value, and keeps the mark, tabs, comment and line ends', async () => {
    const folder = modFolder({ 'Script/Bold.as': bold });
    expect(await run('set', folder, 'UBold', 'Tactics', '-5')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Script/Bold.as:5: UBold.Tactics is now -5.'),
    });
    expect(contentsOf(folder)['Script/Bold.as']).toBe(bold.replace('4.0f', '-5.0f'));
  });

  test.each([
    [['-1e1', '--json'], -10],
    [['--', '-0.5'], -0.5],
  ])('reads %j as a value', async (args, value) => {
    const folder = modFolder({ 'Script/Bold.as': bold });
    expect((await run('set', '--final', folder, 'UBold', 'Tactics', ...args)).status).toBe(0);
    expect((await propertiesOf(folder, 'UBold')).Tactics).toBe(value);
  });

  test('takes back what show prints, for each kind of value, and writes nothing', async () => {
    const folder = freshFolder();
    await run('new', folder, '--template', 'example');
    const before = contentsOf(folder);
    const { classes } = (await run('show', folder, '--json')).json();
    const byKind = Object.entries(classes).flatMap(([name, { type, properties }]) =>
      Object.entries(properties).map(([property, value]) => [
        profile.contentTypes.find(({ id }) => id === type).properties[property].kind,
        [name, property, JSON.stringify(value)],
      ]),
    );
    const samples = [...new Map(byKind).values()];
    expect(samples).toHaveLength(13);
    for (const args of samples) expect((await run('set', folder, ...args)).stdout).toContain('is already');
    expect(contentsOf(folder)).toEqual(before);
  });

  test.each([
    [
      'GainedEvent.Option',
      'He said "yield"\r\n',
      { GainedEvent: { Title: 'Onward', Option: 'He said "yield"\r\n' } },
    ],
    ['LostEvent', { Title: 'Back' }, { LostEvent: { Title: 'Back' } }],
    ['ConflictingTraits', ['UTimid'], { ConflictingTraits: ['UTimid'] }],
  ])('sets %s', async (path, value, expected) => {
    const folder = modFolder({ 'Script/Bold.as': bold });
    const before = await propertiesOf(folder, 'UBold');
    await run('set', folder, 'UBold', path, JSON.stringify(value));
    expect(await propertiesOf(folder, 'UBold')).toEqual({ ...before, ...expected });
  });

  test('says what else moved, and what is now wrong', async () => {
    const folder = modFolder({
      'Script/A.as': 'class UA : UBuilding { UA() { Price = 100; Upkeep = Price / 10; } }',
    });
    const { stdout } = await run('set', folder, 'UA', 'Price', '-200');
    expect(stdout).toContain('also moved: UA.Upkeep, from 10 to -20');
    expect(stdout.match(/\[.*\]/g)).toEqual(['[value-negative]', '[value-negative]']);
  });

  test('a value that a loop computes needs --final', async () => {
    const script = 'class UA : UBuilding {\n  UA() {\n    for (int i = 0; i < 3; i++) Price += 10;\n  }\n}';
    const folder = modFolder({ 'Script/A.as': script });
    const refusal = await run('set', folder, 'UA', 'Price', '99');
    expect(refusal).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Script\/A\.as:3: for .*--final/s),
    });
    expect(contentsOf(folder)['Script/A.as']).toBe(script);

    expect((await run('set', folder, 'UA', 'Price', '99', '--final')).status).toBe(0);
    expect((await propertiesOf(folder, 'UA')).Price).toBe(99);
    expect(contentsOf(folder)['Script/A.as']).toContain('Price += 10;');
  });
});

describe('check', () => {
  const sound = bold
    .replace(/default (MaxDuration|GainedEvent).*\r\n/g, '')
    .replace('default Cunning', 'default Probability = 1; $&');
  const withLine = (line) => modFolder({ 'Script/Bold.as': sound.replace('default Tactics = 4.0f;', line) });

  test.each([
    ['default Tactics = 1;', 0, 0],
    ['default IconKey = "Just";', 0, 1],
    ['default Probability = 15;', 1, 1],
  ])('%s exits with %i, and with %i when strict', async (line, plain, strict) => {
    const folder = withLine(line);
    expect([(await run('check', folder)).status, (await run('check', folder, '--strict')).status]).toEqual([
      plain,
      strict,
    ]);
  });

  test('reports in both forms, and mends only when asked', async () => {
    const folder = withLine('default Probability = 15.0f;');
    const before = contentsOf(folder)['Script/Bold.as'];
    expect((await run('check', folder)).stdout).toMatch(
      /^Script\/Bold\.as:5: error: Probability is 15.* \[range-unit\]\n {2}fix: /,
    );
    expect((await run('check', folder, '--json')).json().problems[0]).toMatchObject({
      code: 'range-unit',
      severity: 'error',
      file: 'Script/Bold.as',
      line: 5,
      class: 'UBold',
    });
    expect(contentsOf(folder)['Script/Bold.as']).toBe(before);

    const mended = await run('check', folder, '--fix', '--json');
    expect([mended.status, mended.json().fixed.length]).toEqual([0, 1]);
    expect(contentsOf(folder)['Script/Bold.as']).toBe(before.replace('15.0f', '0.15f'));
  });
});

test('package gives the same bytes each time, under one top folder', async () => {
  const folder = modFolder({ 'Script/Bold.as': bold, 'Studio/notes.json': '{}' });
  const out = join(folder, 'tin.zip');
  expect((await run('package', folder, '--out', out)).stdout).toContain('Packed 2 files');
  const first = readFileSync(out);
  expect(Object.keys(unzipSync(first)).sort()).toEqual(['tin/Script/Bold.as', 'tin/mod.json']);
  expect((await run('package', folder, '--out', out)).status).toBe(0);
  expect(readFileSync(out).equals(first)).toBe(true);
  expect((await run('package', folder, '--out', out, '--include-studio', '--json')).json().entries).toContain(
    'tin/Studio/notes.json',
  );
});
