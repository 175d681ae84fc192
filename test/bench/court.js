import { createHash } from 'node:crypto';
import { daysInYear } from '../../shared/game/calendar.ts';
import { defaultAssumptions } from '../../shared/simulation/assumptions.ts';
import { liveDay, openCourt } from '../../shared/simulation/live-court.ts';
import { simulate } from '../../shared/simulation/simulate.ts';
import { traitMod } from '../shared/simulation/kit.js';
import { courtTraits } from './court-traits.js';
import { figure, median, range, timed, verdict } from './measure.js';

const [size, years, rounds, daysInRound, smallSize] = [10_000, 10, 3, 10, 100];
const days = years * daysInYear;

/** Everything that happened to everyone, and where it left them. */
function digest({ chronicle, courtiers, traits }, result = {}) {
  const hash = createHash('sha256').update(JSON.stringify(result));
  for (const life of chronicle.lives) hash.update(JSON.stringify(life));
  for (const { totals, traitNames } of courtiers) hash.update(JSON.stringify([totals, traitNames]));
  return hash.update(JSON.stringify(traits.map(({ index }) => chronicle.countsOf(index)))).digest('hex');
}

function live(court, count) {
  for (let day = 0; day < count; day++) liveDay(court);
}

export function benchCourt({ whole }) {
  const mod = traitMod(courtTraits());
  const open = (plain, seats = size) =>
    openCourt(mod, { version: 1, characters: [] }, { ...defaultAssumptions, size: seats, years }, plain);
  const lived = (plain, seats) => {
    const court = open(plain, seats);
    return { court, result: simulate(court) };
  };
  const summed = ({ court, result }) => ({ asked: court.asked, result, digest: digest(court, result) });

  const times = { quick: [], plain: [] };
  const quickRound = () => {
    const { ms, value } = timed(() => lived(false));
    times.quick.push(ms / 1000);
    return summed(value);
  };
  const last = quickRound();
  // From here on the process holds several courts at once.
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;

  // The first days, when most of the court qualifies for something, are dearer than the rest and are not timed.
  const plain = open(true);
  live(plain, 2);
  for (let round = 0; round < rounds; round++) {
    if (round > 0) quickRound();
    times.plain.push(timed(() => live(plain, daysInRound)).ms / daysInRound);
  }
  const slice = open(false);
  live(slice, plain.day);

  const plainSeconds = (median(times.plain) * days) / 1000;
  const ratio = plainSeconds / median(times.quick);
  const changes = last.result.traits.flatMap(({ counts }) => Object.values(counts)).reduce((a, b) => a + b);
  const held = last.result.traits.reduce((sum, { holders }) => sum + holders.at(-1), 0) / size;
  const share = last.asked / ((plain.asked / plain.day) * days);
  console.log(`\nA court of ${figure(size)} with 200 traits for ${years} years, median of ${rounds} rounds`);
  console.log(
    `  ${figure(changes)} changes to ${figure(last.result.lives)} lives; ${figure(held, 1)} traits each at the end`,
  );
  console.log(
    `  Asking what may have changed ${range(times.quick, 2)} s, for ${figure(100 * share, 2)}% of the calls`,
  );
  console.log(`  Asking every rule every day  ${range(times.plain)} ms a day, so ${figure(plainSeconds)} s`);
  verdict('every rule could be run', last.result.unknown.length === 0);
  verdict(`the same result for all ${figure(size)} after ${plain.day} days`, digest(slice) === digest(plain));
  const seats = whole ? size : smallSize;
  const [quickly, plainly] = [false, true].map((isPlain) => timed(() => lived(isPlain, seats)));
  const isSame = summed(quickly.value).digest === summed(plainly.value).digest;
  verdict(`the same result for ${figure(seats)} after ${years} years`, isSame);
  if (whole) {
    const measured = plainly.ms / 1000 / median(times.quick);
    verdict(
      `${figure(measured)} times faster than the whole plain run, of ${figure(plainly.ms / 1000)} s`,
      measured >= 30,
    );
  }
  verdict(`${figure(ratio)} times faster, against at least 30`, ratio >= 30);
  verdict(
    `${figure(megabytes)} MB at the peak of the process, up to the end of the first court, against under 500`,
    megabytes < 500,
  );
}
