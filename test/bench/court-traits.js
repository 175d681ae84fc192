import { seeded, stats } from './seeded.js';

/** 200 traits, every one with a gain rule. docs/performance.md describes the mix. */
export function courtTraits() {
  const dice = seeded(2);
  const word = () => dice.pick(stats).toLowerCase();
  const high = () => `${word()} > ${dice.between(55, 80)}`;
  const low = () => `${word()} < ${dice.between(20, 45)}`;
  const clause = () => dice.pick([high, high, low])();
  const some = (least, most) => Array.from({ length: dice.between(least, most) }, clause).join(' and ');
  const bonus = () => dice.pick([-4, -3, -2, -1, 1, 2, 3, 4]);
  const season = () => dice.pick(['Spring', 'Summer', 'Autumn', 'Winter']);
  const chance = () => `chance(${dice.pick([0.02, 0.05, 0.1, 0.2, 0.5])}%)`;

  const earned = () => {
    const [stat, limit] = [word(), dice.between(60, 85)];
    const rest = dice.pick([clause, () => some(2, 3), () => `(${clause()} or ${clause()})`])();
    return { gain: `${stat} > ${limit} and ${rest}`, loss: `${stat} < ${limit - 15}` };
  };
  const kinds = {
    Earned: [60, earned],
    Rival: [30, (i) => ({ ...earned(), conflicts: [`URival${i ^ 1}`] })],
    Inborn: [20, () => ({ gain: some(3, 5), Probability: 0.04, Heritability: 0.3 })],
    Aged: [20, () => ({ gain: `age > ${dice.between(30, 70)} and ${some(1, 2)}` })],
    Second: [
      18,
      () => ({ gain: `has_trait(UEarned${dice.between(0, 59)}) and ${some(1, 2)}`, apply: 'fame +25' }),
    ],
    Lucky: [15, () => ({ gain: `${some(1, 2)} and ${chance()}`, loss: 'chance(0.05%)' })],
    Passing: [25, () => ({ gain: `${clause()} and ${chance()}`, lasts: [30, 180] })],
    Seasonal: [
      10,
      () => {
        const when = season();
        return { gain: `season == ${when} and ${some(1, 2)}`, loss: `season != ${when}` };
      },
    ],
    Dated: [2, () => ({ gain: `${clause()} and day > ${dice.between(1000, 3000)}` })],
  };
  return Object.fromEntries(
    Object.entries(kinds).flatMap(([kind, [count, make]]) =>
      Array.from({ length: count }, (_, i) => [
        `U${kind}${i}`,
        { ...make(i), [dice.pick(stats)]: bonus(), ...(i % 2 === 0 && { [dice.pick(stats)]: bonus() }) },
      ]),
    ),
  );
}
