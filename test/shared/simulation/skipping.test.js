import { expect, test } from 'vitest';
import { conflictOutcomes } from '../../../shared/simulation/assumptions.ts';
import { causes } from '../../../shared/simulation/chronicle.ts';
import { seeded } from '../../bench/seeded.js';
import { byHand, run, traitMod } from './kit.js';

const names = ['UA', 'UB', 'UC', 'UD', 'UE', 'UF', 'UG'];

/** Few stats and close limits, so that traits keep getting in each other's way. */
function randomTraits({ between, pick }) {
  const stat = () => pick(['tactics', 'cunning']);
  const compared = () => pick(['>', '>=', '<', '<=', '>', '<', '==', '!=']);
  const clause = () =>
    pick([
      () => `${stat()} ${compared()} ${between(45, 55)}`,
      () => `${stat()} ${compared()} ${between(45, 55)}`,
      () => `tactics + cunning > ${between(90, 110)}`,
      () => `${between(45, 55)} < ${stat()}`,
      () => `age ${compared()} ${between(17, 24)}`,
      () => `day ${compared()} ${between(0, 1300) / 2}`,
      () => `day > ${stat()} * 6`,
      () => `season ${pick(['==', '!='])} ${pick(['Spring', 'Summer', 'Winter'])}`,
      () => `chance(${pick([0.1, 1, 5, 60])}%)`,
      () => `chance(${stat()} / 5000)`,
      () => `${pick(['', 'not '])}has_trait(${pick(names)})`,
      () => pick(['honour > 0.05', 'fame >= 100', 'sex == Female']),
    ])();
  const rule = () =>
    Array.from({ length: between(1, 3) }, clause).reduce((a, b) => `(${a}) ${pick(['and', 'or'])} ${b}`);
  const handWritten = [
    'return Math::RandRange(0, 99) < 2;',
    'float T = Character.Stats.GetTactics(); if (T > 52) return Math::RandBool(); return T < 47;',
    'return Character.Stats.GetCunning() > 53 ? Character.IsOld() : Math::FRand() < 0.02;',
    'return int(Character.Stats.GetTactics()) == 50 || float32(Character.Stats.GetCunning()) > 52.1f;',
  ];
  const maybe = (oneIn, make) => (between(1, oneIn) === 1 ? make() : {});
  const trait = () => ({
    gain: rule(),
    Tactics: pick([0, 0, -4, 3, '0.1f']),
    ...maybe(2, () => ({ Cunning: between(-5, 5), HonourDread: '0.1f' })),
    ...maybe(25, () => ({ Cunning: 'Game::Luck()' })),
    ...pick([
      () => ({}),
      () => ({ loss: rule() }),
      () => ({ loss: rule() }),
      () => ({ code: byHand('CanBeLost', pick(handWritten)) }),
    ])(),
    ...maybe(2, () => ({ conflicts: [pick(names), pick(names)] })),
    ...maybe(3, () => ({ lasts: [between(0, 20), between(10, 90)] })),
    ...maybe(3, () => ({ apply: pick(['tactics +2; fame +100', 'cunning -3', 'honour +0.1']) })),
    ...maybe(2, () => ({ Probability: 0.3, Heritability: 0.5 })),
  });
  return Object.fromEntries(names.map((name) => [name, trait()]));
}

test('asking only what may have changed gives what asking every rule at every tick does', () => {
  const totals = Object.fromEntries(
    [...causes, 'unknown', 'deaths', 'quick', 'plain'].map((key) => [key, 0]),
  );
  for (let seed = 0; seed < Number(process.env.COURT_SEEDS ?? 45); seed++) {
    const dice = seeded(seed);
    const mod = traitMod(randomTraits(dice));
    const options = {
      seed,
      size: 10,
      years: 2,
      spread: 4,
      conflict: conflictOutcomes[seed % 4] ?? 'blocks',
      tickDays: dice.pick([1, 1, 3, 28]),
      lifespan: dice.pick([18, 65]),
      lifespanSpread: 1,
      drift: dice.between(0, 4),
      growth: dice.between(-1, 1),
      world: { assumptions: { gettersIncludeBonuses: seed % 5 > 0 } },
    };
    const [quick, plain] = [false, true].map((isPlain) => run(mod, { ...options, plain: isPlain }));
    const told = ({ result, court }) => JSON.stringify([result, court.chronicle.lives]);
    if (told(quick) !== told(plain)) {
      expect(quick.timelines(), `seed ${seed}`).toEqual(plain.timelines());
      expect(told(quick), `seed ${seed}`).toBe(told(plain));
    }
    for (const { counts } of quick.result.traits) for (const cause of causes) totals[cause] += counts[cause];
    totals.unknown += quick.result.unknown.length;
    totals.deaths += quick.result.lives - options.size;
    totals.quick += quick.court.asked;
    totals.plain += plain.court.asked;
  }
  expect(Object.keys(totals).filter((key) => totals[key] < 10)).toEqual([]);
  expect(totals.quick).toBeLessThan(totals.plain * 0.7);
});

test('a rule is asked again only as its limit is passed', () => {
  const mod = traitMod({
    UA: { gain: 'age > 200 or tactics > 200' },
    UB: { gain: 'day > 500 and fame < 0' },
  });
  // Each once at the start, and UB at day 500 and just after.
  expect(run(mod, { size: 1, years: 3, lifespan: 150 }).court.asked).toBe(4);
});
