import { emptyTally, mergeInto, type Tally } from './tally.ts';

/** Plays a range of campaigns, on a thread of its own or not. */
export type Lane = (from: number, to: number) => Promise<Tally>;

/** Large enough that a message costs little beside it, and small enough to show progress. */
const mostInShare = 20;

/** Each lane takes more work as it is free. The shares shrink towards the end, so that all finish together. */
export async function runBatch(
  runs: number,
  lanes: readonly Lane[],
  onProgress: (done: number) => void = () => undefined,
): Promise<Tally> {
  const total = emptyTally();
  let [next, done] = [0, 0];
  const work = async (lane: Lane): Promise<void> => {
    while (next < runs) {
      const size = Math.min(mostInShare, Math.ceil((runs - next) / (4 * lanes.length)));
      mergeInto(total, await lane(next, (next += size)));
      onProgress((done += size));
    }
  };
  await Promise.all(lanes.map(work));
  return total;
}
