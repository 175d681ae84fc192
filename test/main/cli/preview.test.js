import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defaultCast } from '../../../shared/cast/default-cast.ts';
import { character, rule } from '../../shared/cast/sample-mod.js';
import { contentsOf, freshFolder, modFolder, run } from './run.js';

const script = `class UBold : UTrait { default Tactics = 10; default Loyalty = 0.1f; default HonourDread = 0.05f;
  default ConflictingTraits.Add(UTimid::StaticClass()); default bCanBeGained = true;
  ${rule('CanBeGained', 'Character.Stats.GetTactics() > 70')} ${rule('CanBeLost', 'Character.Stats.GetTactics() > 80')} }
class UPlain : UTrait {}
class UOdd : UTrait { default Cunning = Game::Luck();
  ${rule('CanBeGained', '!Character.IsOld()')} }
class UFaith : UReligion { default TacticsBonus = 2; }`;

async function preview(content, ...flags) {
  const folder = modFolder({ 'Script/A.as': script, 'court.json': content });
  return run('preview', folder, '--characters', join(folder, 'court.json'), ...flags);
}

test('gives final stats, and what each method returns whoever holds what', async () => {
  const ada = character({ Tactics: 59 }, { traits: ['UBold', 'UTimid'], religion: 'UFaith' });
  const { status, json } = await preview(JSON.stringify([ada]), '--json');
  expect(status).toBe(0);
  expect(json().characters).toEqual([
    {
      name: 'Ada',
      stats: { ...ada.stats, Tactics: 71, Loyalty: 50.1 },
      traits: {
        UBold: { canBeGained: true, canBeLost: false },
        UPlain: { canBeGained: false, canBeLost: false },
        UOdd: { canBeGained: 'unknown', canBeLost: false },
      },
      verdicts: { UBold: 'has-with-rival', UPlain: 'no-rule', UOdd: 'unknown' },
      standing: { 'Honour or dread': 0.05, 'Luxury slots': 0 },
      notCounted: ['UTimid'],
      unknown: {
        'UOdd.canBeGained': { reason: expect.stringContaining('IsOld'), file: 'Script/A.as', line: 6 },
      },
    },
  ]);
});

test('a stat with an unknown bonus is unknown', async () => {
  const [ada] = (await preview(JSON.stringify([character({}, { traits: ['UOdd'] })]), '--json')).json()
    .characters;
  expect(ada.stats).toMatchObject({ Tactics: 50, Cunning: 'unknown' });
  expect(ada.unknown.Cunning).toMatchObject({ file: 'Script/A.as', line: 5 });
});

test('reads as text without --json', async () => {
  const { stdout } = await preview(
    JSON.stringify([character({ Tactics: 75 }, { name: 'Ada\u001b[2J', traits: ['UBold'] })]),
  );
  expect(stdout).toMatch(
    /^Ada\\x1b\[2J \(Bold\)\n {2}Tactics +85 +Base 75, Bold \+10\n +Damage as commander \+170%/,
  );
  expect(stdout).toMatch(
    /UBold +Would lose it\n +UPlain +No gain rule\n +UOdd +Unknown: .*\(Script\/A\.as:6\)/,
  );
});

test('--why gives the clauses and the nearest change of the rule that the game would ask', async () => {
  const court = JSON.stringify([
    character({ Tactics: 38 }),
    character({ Tactics: 75 }, { traits: ['UBold'] }),
  ]);
  const [without, holder] = (await preview(court, '--json', '--why')).json().characters;
  expect(without.reasons).toEqual({
    UBold: {
      method: 'CanBeGained',
      odds: 0,
      reads: ['tactics'],
      clause: {
        rule: 'tactics > 70',
        text: 'Tactics 38, needs above 70',
        state: 'false',
        odds: 0,
        decides: true,
      },
      nearestChange: { changes: [{ fact: 'tactics', from: 38, to: 71 }], odds: 1 },
      missingBindings: [],
    },
    UOdd: expect.objectContaining({ odds: 'unknown', clause: null, nearestChange: null }),
  });
  expect(holder.reasons.UBold.method).toBe('CanBeLost');
  expect((await preview(court, '--why')).stdout).toMatch(
    /Loss rule holds\.\n +\[true\] Tactics 85, needs above 80 {2}<- decides\n +Would fail with Base Tactics 75 → 70\./,
  );
});

test('a stat left out is 0, with a warning at its line', async () => {
  const { status, stderr, json } = await preview('[\n{"name": "A",\n"stats": {"Tactics": 71}}]', '--json');
  expect(status).toBe(0);
  expect(json().characters[0].stats).toMatchObject({ Tactics: 71, Loyalty: 0 });
  expect(json().warnings).toMatchObject([{ line: 3 }]);
  expect(stderr).toMatch(/court\.json:3: warning: A: no Authority, .* given, so 0 is used/);
});

const accented = JSON.stringify([character({}, { name: 'Zoë' })]);

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${accented}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${accented}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${accented}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(accented, 'latin1')],
])('reads %s', async (_, bytes) => {
  expect((await preview(bytes, '--json')).json().characters[0].name).toBe('Zoë');
});

test('a bad list ends with its file, line and cause', async () => {
  const { status, stderr, json } = await preview('[{"name": "A",\r\n"stats": {"Tatics": 1}}]', '--json');
  expect(status).toBe(1);
  expect(stderr).toMatch(/court\.json:2: error: "Tatics" is not a stat\. Did you mean "Tactics"\?\n$/);
  expect(json().error).toMatchObject({ code: 'cast-invalid', line: 2 });
});

test('a list that is not there is named', async () => {
  const folder = modFolder({});
  const { status, stderr } = await run('preview', folder, '--characters', join(folder, 'none.json'));
  expect(status).toBe(1);
  expect(stderr).toMatch(/none\.json: error: Could not read the characters: it does not exist/);
});

test('without a list or a cast it uses the default cast, and writes nothing', async () => {
  const folder = modFolder({ 'Script/A.as': script });
  const before = contentsOf(folder);
  const { json, stderr } = await run('preview', folder, '--json');
  expect(json().characters.map(({ name }) => name)).toEqual(defaultCast.characters.map(({ name }) => name));
  expect(stderr).toBe('');
  expect(contentsOf(folder)).toEqual(before);
});

test('the mod’s cast brings its assumptions', async () => {
  const characters = [character({ Tactics: 65 }, { traits: ['UBold'] })];
  const cast = JSON.stringify({ version: 1, assumptions: { gettersIncludeBonuses: false }, characters });
  const { json } = await run(
    'preview',
    modFolder({ 'Script/A.as': script, 'Studio/cast.json': cast }),
    '--json',
  );
  expect(json().characters[0]).toMatchObject({
    stats: { Tactics: 75 },
    traits: { UBold: { canBeGained: false } },
  });
});

test('a broken cast is reported, not replaced by the default', async () => {
  const { status, stderr } = await run(
    'preview',
    modFolder({ 'Studio/cast.json': '{"version": 1,\n"characters": 5}' }),
  );
  expect(status).toBe(1);
  expect(stderr).toBe('Studio/cast.json:2: error: "characters" must be a list in [ ], not 5.\n');
});

test('a syntax error is a warning, and the other traits still run', async () => {
  const folder = modFolder({
    'Script/A.as': script,
    'Script/B.as': 'class UHalf : UTrait {\n default Tactics = ;\n}',
  });
  const { json } = await run('preview', folder, '--json');
  expect(json().warnings).toMatchObject([{ file: 'Script/B.as', line: 2 }]);
  expect(json().characters[0].traits.UBold.canBeGained).toBe(true);
});

test('the example mod’s cast shows off its traits', async () => {
  const folder = freshFolder();
  await run('new', folder, '--template', 'example');
  const { characters, warnings } = (await run('preview', folder, '--json')).json();
  expect(warnings).toEqual([]);
  expect(new Set(characters.flatMap(({ verdicts }) => Object.values(verdicts)))).toEqual(
    new Set(['can-gain', 'does-not-qualify', 'no-rule', 'blocked', 'has', 'would-lose']),
  );
});
