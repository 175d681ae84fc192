const stats = (Tactics, Authority, Cunning, Loyalty, Governance, Constitution) => ({
  Tactics,
  Authority,
  Cunning,
  Loyalty,
  Governance,
  Constitution,
});
const person = (name, sex, age, role, faction, numbers) => ({
  name,
  sex,
  age,
  role,
  faction,
  stats: numbers,
  fame: age * 2,
  honour: 0.25,
  opinion: 70,
});
const town = (name, faction, governor, population, has_port) => ({
  name,
  faction,
  governor,
  population,
  has_port,
  food: 400,
  unrest: 80,
});

/** The first faction is the player's, and the first character its ruler. */
export const world = {
  version: 1,
  factions: [
    { name: 'Tinmark', at_war: false, treasury: 900 },
    { name: 'The Reach', at_war: true, treasury: 50 },
  ],
  characters: [
    person('Queen Ysolde', 'Female', 41, 'Ruler', 'Tinmark', stats(60, 55, 40, 70, 65, 50)),
    person('Brannoc', 'Male', 58, 'Governor', 'Tinmark', stats(20, 45, 75, 35, 80, 30)),
    person('Elowen', 'Female', 33, 'Commander', 'Tinmark', stats(85, 60, 30, 90, 25, 70)),
    person('Perran', 'Male', 17, 'Heir', 'Tinmark', stats(15, 20, 50, 60, 30, 45)),
    person('Morwen', 'Female', 49, 'Spy', 'Tinmark', stats(30, 35, 90, 15, 55, 40)),
    person('Earl Cador', 'Male', 62, 'Ruler', 'The Reach', stats(70, 75, 65, 10, 45, 55)),
  ],
  settlements: [
    town('Stannary', 'Tinmark', 'Brannoc', 9000, false),
    town('Porth', 'Tinmark', 'Morwen', 3000, true),
    town('Far Tor', 'The Reach', 'Earl Cador', 700, false),
  ],
  armies: [
    { name: 'The Levy', commander: 'Elowen', army_strength: 4000, army_morale: 70 },
    { name: 'The Reavers', commander: 'Earl Cador', army_strength: 900, army_morale: 95 },
  ],
};

const placeIn = (list, name) => list.findIndex((one) => one.name === name);
const nation = (name) => `Table.Nations[${placeIn(world.factions, name)}]`;

/** Where they govern, or else their faction's first settlement. */
function homeOf({ name, faction }) {
  const governed = world.settlements.findIndex(({ governor }) => governor === name);
  return governed >= 0 ? governed : world.settlements.findIndex((one) => one.faction === faction);
}

function laying(type, list, members, membersOf) {
  return members.map((member, i) => {
    const all = { Called: `"${member.name}"`, ...membersOf(member, i) };
    const sets = Object.entries(all).map(([name, value]) => `One.${name} = ${value};`);
    return `{ ${type} One = ${type}(); ${sets.join(' ')} Table.${list}.Add(One); }`;
  });
}

/** Statements that put the world on the table. Its tags are the preview's ids, since remembered keys hold them. */
export const worldScript = [
  ...laying('UNation', 'Nations', world.factions, (one, i) => ({
    Tag: `"faction.${i}"`,
    bFighting: one.at_war,
    Coins: one.treasury,
  })),
  ...laying('UNoble', 'Nobles', world.characters, (one, i) => ({
    Tag: `"character.${i}.0"`,
    Nation: nation(one.faction),
    Town: homeOf(one),
    bWoman: one.sex === 'Female',
    Office: `n"${one.role}"`,
    Years: one.age,
    Renown: one.fame,
    Virtue: one.honour,
    Regard: one.opinion,
    ...Object.fromEntries(Object.entries(one.stats).map(([stat, value]) => [`Stats.Stored${stat}`, value])),
  })),
  ...laying('UTown', 'Towns', world.settlements, (one, i) => ({
    Tag: `"settlement.${i}"`,
    Nation: nation(one.faction),
    Reeve: placeIn(world.characters, one.governor),
    Population: one.population,
    bHarbour: one.has_port,
    Grain: one.food,
    Anger: one.unrest,
  })),
  ...laying('UHost', 'Hosts', world.armies, (one, i) => ({
    Tag: `"army.${i}"`,
    Captain: placeIn(world.characters, one.commander),
    Troops: one.army_strength,
    Spirit: one.army_morale,
  })),
].join('\n');
