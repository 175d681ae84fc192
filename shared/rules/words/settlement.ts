import { count, share, truth, type Word, word } from '../word.ts';

const of = 'settlement';

/** Named after the modifier pictures in the game's interface. Script members of these names are not confirmed. */
function modifier(name: string, help: string, gives: Word['gives'] = share): Word {
  return word({ name, help, of, gives, sample: 0, adjusted: 'by-binding' });
}

export const settlementWords: readonly Word[] = [
  word({
    name: 'population',
    help: 'How many people live there.',
    of,
    // The limit lies below 2 to the power of 24, where comparing an int with `1000.0f` would start to round.
    gives: { ...count(50_000), limits: [0, 10_000_000], int: true },
    fact: 'Population',
    sample: 5000,
    script: '{it}.Population',
    evidence: 'documented',
    changed: true,
  }),
  word({ name: 'food', help: 'The food in its stores.', of, gives: count(2000), sample: 500, changed: true }),
  word({
    name: 'unrest',
    help: 'From 0, calm, to 100.',
    of,
    gives: { ...count(100), limits: [0, 100] },
    sample: 0,
    changed: true,
  }),
  word({ name: 'has_port', help: 'Whether the settlement is a port.', of, gives: truth, sample: false }),
  word({
    name: 'has_building',
    help: 'Whether this building stands in the settlement.',
    of,
    takes: [{ kind: 'class', base: 'UBuilding' }],
    gives: truth,
    fact: 'buildings',
    sample: [],
  }),
  word({
    name: 'food_production',
    help: 'The settlement’s modifier to the food that it grows.',
    of,
    gives: share,
    fact: 'Modifiers.FoodProduction',
    sample: 0,
    script: '{it}.Modifiers.FoodProduction',
    evidence: 'documented',
    adjusted: 'directly',
  }),
  modifier('tax', 'Its modifier to the tax that it pays.'),
  modifier('construction_speed', 'Its modifier to the speed of building.'),
  modifier('training_speed', 'Its modifier to the speed of training armies.'),
  modifier('corruption_reduction', 'Its modifier against corruption.'),
  modifier('disease_resistance', 'Its modifier against disease.'),
  modifier('road_level', 'How good its roads are.', { kind: 'number', usual: [0, 5], step: 1 }),
  word({
    name: 'level',
    help: 'This building’s level, which starts at 1.',
    of: 'building',
    gives: { kind: 'number', limits: [1, 1000], usual: [1, 5], step: 1, int: true },
    fact: 'Level',
    sample: 1,
    script: 'Level',
    evidence: 'documented',
  }),
];
