import fc from 'fast-check';
import { person } from '../../../shared/engine/world.ts';
import { scan } from '../lowering/tokens.js';
import { draw } from './seeds.js';

export const statNames = ['Tactics', 'Authority', 'Cunning', 'Loyalty', 'Governance', 'Constitution'];

/** Every number in the script, both as typed and as 32 bits hold it. A rule flips at or near one of them. */
export function thresholdsIn(code) {
  const typed = scan(code).filter(({ kind }) => kind === 'number');
  const numbers = typed.map(({ text }) => Number(/^0x/i.test(text) ? text : text.replace(/f$/i, '')));
  return [...new Set([0, ...numbers.flatMap((n) => [n, Math.fround(n)])])].filter((n) => n < 1e6);
}

/** On a threshold, a whole step to either side, and closer than 32 bits can tell. */
const around = (n) => [n, n - 1, n + 1, n - 1e-9, n + 1e-9, 0 - n];

function people(thresholds, count, key) {
  const edges = thresholds.flatMap(around);
  const stat = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...thresholds) },
    { weight: 2, arbitrary: fc.constantFrom(...edges) },
    { weight: 2, arbitrary: fc.integer({ min: -40, max: 240 }).map((halves) => halves / 2) },
  );
  const mixed = fc.noBias(fc.record(Object.fromEntries(statNames.map((name) => [name, stat]))));
  const level = thresholds.map((n) => Object.fromEntries(statNames.map((name) => [name, n])));
  return [...level, ...draw(mixed, count, key)].map((stats) => ({
    shown: stats,
    forStudio: () => ({ character: person(stats) }),
    forMachine: {
      class: 'UPerson',
      set: Object.fromEntries(statNames.map((name) => [`Stats.Stored${name}`, stats[name]])),
    },
  }));
}

function settlements(thresholds) {
  const populations = new Set(thresholds.map(Math.round).flatMap((n) => [n - 1, n, n + 1]));
  return [...populations].map((Population, i) => {
    const FoodProduction = (i % 4) * 0.1;
    return {
      shown: { Population, FoodProduction },
      forStudio: () => ({ settlement: { Population, Modifiers: { FoodProduction } } }),
      forMachine: {
        class: 'APopulationCentre',
        set: { Population, 'Modifiers.FoodProduction': FoodProduction },
      },
    };
  });
}

const armies = () => [{ shown: 'an army', forStudio: () => ({}), forMachine: { class: 'AMilitary' } }];

/** Sample arguments by parameter type, each in the studio's form and the host's. */
export const samplesOf = { UPerson: people, APopulationCentre: settlements, AMilitary: armies };

/** One of the host's arguments in the studio's form. */
export function asWorldObject(object) {
  if (!object.Stats) return object;
  return person(Object.fromEntries(statNames.map((name) => [name, object.Stats[`Stored${name}`]])));
}
