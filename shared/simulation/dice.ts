// Every roll is a hash of what it is for, and no generator has a state. So rolls may be skipped, or made in any
// order, and each still comes out the same.

/** The finaliser of SplitMix32, with the constants of Chris Wellons's hash prospector. */
function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

/** A key for one part of what `key` stands for. */
export function keyWith(key: number, part: number): number {
  return scramble(key ^ scramble(part + 0x3c6ef372));
}

export function keyOfName(name: string): number {
  let key = 0;
  for (let i = 0; i < name.length; i++) key = keyWith(key, name.charCodeAt(i));
  return key;
}

/** From 0 up to, but not including, 1. */
export function die(key: number, part: number): number {
  return (keyWith(key, part) >>> 0) / 2 ** 32;
}

/** Both ends may come up. */
export function wholeBetween(share: number, least: number, most: number): number {
  return least + Math.floor(share * (most - least + 1));
}

/** Close to normal, with a mean of 0 and a deviation of 1, in arithmetic that is exact on every machine. */
export function bell(key: number): number {
  let sum = -6;
  for (let i = 0; i < 12; i++) sum += die(key, i);
  return sum;
}

const blockBits = 6;
const blockLength = 1 << blockBits;

/** The roll that decides a block's lowest. Ticks count up from 0, so blocks count down from -1. */
const blockDie = (key: number, block: number): number => die(key, -1 - 2 * block);

function lowestTick(key: number, block: number): number {
  return (block << blockBits) + (keyWith(key, -2 - 2 * block) >>> (32 - blockBits));
}

/** The lowest of 64 uniform rolls is 1 less the 64th root of one. Square roots are exact everywhere. */
function lowestRoll(key: number, block: number): number {
  let root = 1 - blockDie(key, block);
  for (let i = 0; i < blockBits; i++) root = Math.sqrt(root);
  return 1 - root;
}

/**
 * A die for each tick, uniform and independent like any other. Each block of 64 draws its lowest roll first, and
 * the rest above that, so that a block in which nothing succeeds can be passed over at a glance.
 */
export function tickDie(key: number, tick: number): number {
  const block = tick >> blockBits;
  const lowest = lowestRoll(key, block);
  return tick === lowestTick(key, block) ? lowest : lowest + (1 - lowest) * die(key, tick);
}

/** Looking further is wasted, as a birthday mostly has the rule asked again before then. */
const blocksAhead = 8;

/** A tick from `from` on, before which no `tickDie` falls below the odds. Mostly it is the first that does. */
export function nextBelow(key: number, from: number, odds: number): number {
  let allFail = 1 - odds;
  for (let i = 0; i < blockBits; i++) allFail *= allFail;
  // The margin is far wider than any rounding, so no block that holds a success is passed over.
  const safelyFails = 1 - allFail + 1e-9;
  const end = (from >> blockBits) + blocksAhead;
  for (let block = from >> blockBits; block < end; block++) {
    if (blockDie(key, block) > safelyFails) continue;
    const [lowest, at] = [lowestRoll(key, block), lowestTick(key, block)];
    const first = block << blockBits;
    for (let tick = Math.max(from, first); tick < first + blockLength; tick++)
      if ((tick === at ? lowest : lowest + (1 - lowest) * die(key, tick)) < odds) return tick;
  }
  return end << blockBits;
}
