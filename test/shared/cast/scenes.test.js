import { expect, test } from 'vitest';
import { parseCast, parseCharacters } from '../../../shared/cast/read-cast.ts';
import { castReport } from '../../../shared/cast/report.ts';
import {
  armiesOf,
  armyScene,
  characterScene,
  settlementScene,
  settlementsOf,
} from '../../../shared/cast/scenes.ts';
import { runMethod } from '../../../shared/mod/run-method.ts';
import { bare, ruled } from '../rules/kit.js';
import { character } from './sample-mod.js';

const others = `class UNoble : UTrait { default HonourDread = 0.25f; default Tactics = 10; }
class UFaith : UReligion {} class UFolk : UCulture {} class UMill : UBuilding {}`;
const ada = character(
  {},
  {
    name: 'Queen Ada de Vere the Just',
    honour: 0.5,
    age: 61,
    sex: 'Female',
    fame: 300,
    role: 'Ruler',
    traits: ['UNoble'],
    culture: 'UFolk',
    religion: 'UFaith',
    epithet: 'the Just',
    title: 'Queen',
    faction: 'Vere',
  },
);
const { cast } = parseCast(
  JSON.stringify({
    version: 1,
    day: 150,
    characters: [ada],
    factions: [{ name: 'Other' }, { name: 'Vere', at_war: true, treasury: 7 }],
    settlements: [
      {
        name: 'Port',
        population: 90,
        has_port: true,
        buildings: ['UMill'],
        food_production: 0.5,
        tax: 0.25,
        faction: 'Vere',
      },
    ],
    armies: [{ name: 'Host', army_strength: 12, army_morale: 34, commander: ada.name }],
  }),
);

function run(base, method, rule, sceneIn) {
  const mod = ruled(bare(base, others), method, rule);
  return runMethod(mod, 'UA', method, sceneIn(mod));
}
const gains = (rule, who = ada, world = cast) =>
  run('UTrait', 'CanBeGained', rule, (mod) => characterScene(mod, world, who));
const uses = (rule, army) => run('UBattleAction', 'CanUseAction', rule, (mod) => armyScene(mod, cast, army));

test.each([
  'honour == 0.75 and tactics == 60',
  'age == 61 and sex == Female and fame == 300 and role == Ruler',
  'has_trait(Noble) and culture == Folk and religion == Faith',
  'at_war and treasury == 7',
  'day == 150 and season == Summer',
])('a rule sees %s', (rule) => {
  expect(gains(rule)).toEqual({ known: true, value: true });
  expect(gains(rule, character(), { version: 1, characters: [] })).toEqual({ known: true, value: false });
});

test('honour has no bonus where getters are assumed to have none', () => {
  expect(gains('honour == 0.5', ada, { ...cast, assumptions: { gettersIncludeBonuses: false } }).value).toBe(
    true,
  );
});

test.each([
  [{}, 'Queen|Ada|de Vere|the Just'],
  [{ first_name: 'Adelheid' }, 'Queen|Adelheid|de Vere|the Just'],
])('the parts of a name come from it, unless stated: %j', (stated, value) => {
  const pattern = '"{title}|{first_name}|{last_name}|{epithet}"';
  const sceneIn = (mod) => characterScene(mod, cast, { ...ada, ...stated });
  expect(run('UCulture', 'FormatPersonName', pattern, sceneIn)).toEqual({ known: true, value });
});

test('a settlement has its facts, its faction and the building’s level', () => {
  const mod = bare('UBuilding', others);
  expect(settlementScene(mod, cast, cast.settlements[0], 3)).toEqual({
    settlement: {
      Population: 90,
      has_port: true,
      buildings: ['UMill'],
      Modifiers: { FoodProduction: 0.5 },
      tax: 0.25,
      faction: { at_war: true, treasury: 7 },
    },
    building: { Level: 3 },
    moment: { day: 150, season: 'Summer' },
  });
});

test('an army leads to its commander, and on to her faction', () => {
  const rule = 'army_strength == 12 and army_morale == 34 and tactics == 60 and at_war';
  expect(uses(rule, cast.armies[0])).toEqual({ known: true, value: true });
});

test('a link that leads nowhere is unknown, and only where a rule follows it', () => {
  const lost = { ...ada, faction: 'Gone' };
  expect(gains('not at_war', lost)).toMatchObject({ known: false, reason: expect.stringContaining('Gone') });
  expect(gains('age == 61', lost).value).toBe(true);
  expect(uses('tactics < 5', { name: 'Mob' })).toMatchObject({
    known: false,
    reason: expect.stringContaining('no commander'),
  });
  expect(uses('army_morale > 5', { name: 'Mob' }).value).toBe(true);
});

test('verdicts see the day and the factions, as does a bare list of characters', () => {
  const mod = ruled(bare('UTrait'), 'CanBeGained', 'at_war and season == Summer');
  const listed = parseCharacters(JSON.stringify([ada]), cast).cast;
  const results = [cast, listed, { ...cast, day: 0 }].map(
    (world) => castReport(mod, world).characters[0].traits[0].canBeGained.value,
  );
  expect(results).toEqual([true, true, false]);
});

test('the default settlements and armies link to this world, not to the default one', () => {
  const general = character({}, { name: 'Bo', role: 'Commander' });
  const world = { ...cast, characters: [ada, general], settlements: [], armies: undefined };
  expect(settlementsOf(world).map(({ faction }) => faction)).toEqual(['Other', 'Other', 'Other']);
  expect(armiesOf(world).map(({ commander }) => commander)).toEqual(['Bo', ada.name, 'Bo']);
  expect(armiesOf({ version: 1, characters: [] })[0].commander).toBeUndefined();
});
