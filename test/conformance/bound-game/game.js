import { readFileSync } from 'node:fs';
import { statNames } from '../judge/worlds.js';

export const gameScripts = {
  'Script/TestGame.as': readFileSync(new URL('game.as', import.meta.url), 'utf8'),
};

const [person, town, army] = [
  'Cast<UTestPerson>(Character)',
  'Cast<const UTestTown>(Settlement)',
  'Cast<UTestArmy>(Army)',
];

/** The machine cannot be told the date call by call, so each compile has its own. */
export const bindingsOn = ({ day, season }) => ({
  Faction: 'UTestRealm',
  Commander: `${army}.Leader()`,
  CharacterFaction: `RealmOf(${person}.Fighting, ${person}.Gold)`,
  SettlementFaction: `RealmOf(${town}.Fighting, ${town}.Gold)`,
  AtWar: 'Faction.bFighting',
  Treasury: 'Faction.Gold',
  Age: `${person}.Years`,
  Fame: `${person}.Renown`,
  AddFame: `${person}.Renown += Amount`,
  Honour: `${person}.Virtue`,
  Sex: `if (${person}.Woman > 0)\n    return n"Female";\nreturn n"Male";`,
  Role: `${person}.OfficeName()`,
  HasTrait: `${person}.Holds(Trait)`,
  Religion: `if (${person}.Faith > 0) return UTestFaith::StaticClass();\nreturn nullptr;`,
  HasPort: `${town}.Harbour > 0`,
  HasBuilding: `Building == UTestMill::StaticClass() && ${town}.Mill > 0`,
  Tax: `${town}.Levy`,
  AddTax: 'Cast<UTestTown>(Settlement).Levy += Amount',
  RoadLevel: `${town}.Roads`,
  AddRoadLevel: 'Cast<UTestTown>(Settlement).Roads += Amount',
  ArmyStrength: `${army}.Troops`,
  ArmyMorale: `${army}.Spirit`,
  Day: `${day}`,
  Season: `ESeason::${season}`,
});

const stats = (facts, key) =>
  Object.fromEntries(statNames.map((stat) => [key(stat), facts[stat.toLowerCase()] ?? 0]));
const defined = (set) =>
  Object.fromEntries(Object.entries(set).map(([member, value]) => [member, Number(value ?? 0)]));
const listed = (facts, word, name) => facts[word]?.includes(name) ?? false;
const realm = (facts) => ({ Fighting: facts.at_war, Gold: facts.treasury });
const faction = ({ at_war = false, treasury = 0 }) => ({ at_war, treasury });

/** Facts by rule word, as the studio's scene and as the argument that the machine gets. */
export const worlds = {
  character: (facts) => ({
    scene: {
      character: {
        ...facts,
        Stats: stats(facts, (stat) => stat),
        traits: facts.has_trait ?? [],
        faction: faction(facts),
      },
    },
    argument: {
      class: 'UTestPerson',
      set: defined({
        ...stats(facts, (stat) => `Stats.Stored${stat}`),
        ...realm(facts),
        Years: facts.age,
        Renown: facts.fame,
        Virtue: facts.honour,
        Woman: facts.sex === 'Female',
        Office: Math.max(0, ['Courtier', 'Ruler', 'Spy'].indexOf(facts.role)),
        Timid: listed(facts, 'has_trait', 'UTimid'),
        Cowardly: listed(facts, 'has_trait', 'UCowardly'),
        Faith: facts.religion === 'UTestFaith',
      }),
    },
  }),
  settlement: (facts) => ({
    scene: {
      settlement: {
        ...facts,
        Population: facts.population ?? 0,
        Modifiers: { FoodProduction: facts.food_production ?? 0 },
        buildings: facts.has_building ?? [],
        faction: faction(facts),
      },
      building: { Level: facts.level ?? 1 },
    },
    set: { Level: facts.level ?? 1 },
    argument: {
      class: 'UTestTown',
      set: defined({
        ...realm(facts),
        Population: facts.population,
        'Modifiers.FoodProduction': facts.food_production,
        Harbour: facts.has_port,
        Mill: listed(facts, 'has_building', 'UTestMill'),
        Levy: facts.tax,
        Roads: facts.road_level,
      }),
    },
  }),
  army: (facts) => ({
    scene: { army: { ...facts, commander: { age: facts.age ?? 0, Stats: stats(facts, (stat) => stat) } } },
    argument: {
      class: 'UTestArmy',
      set: defined({
        ...stats(facts, (stat) => `LeaderStats.Stored${stat}`),
        LeaderYears: facts.age,
        Troops: facts.army_strength,
        Spirit: facts.army_morale,
      }),
    },
  }),
};
