import { expose } from 'comlink';
import type { Cast } from '../../../shared/cast/cast-schema.ts';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import type { ModSource } from '../../../shared/mod/model.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';
import type { CourtAssumptions } from '../../../shared/simulation/assumptions.ts';
import type { Court } from '../../../shared/simulation/court.ts';
import { openCourt } from '../../../shared/simulation/live-court.ts';
import { type CourtResult, simulate } from '../../../shared/simulation/simulate.ts';
import { findPeople, type Person, type Timeline, timelineOf } from '../../../shared/simulation/timeline.ts';

export interface CourtOrder extends ModSource {
  readonly cast: Cast;
  readonly assumptions: CourtAssumptions;
}

/** It stays here, as it is large, and the window asks for one life at a time. */
let court: Court | undefined;

const courtWorker = {
  run({ cast, assumptions, ...source }: CourtOrder, onProgress: (percent: number) => void): CourtResult {
    court = openCourt(readMod(source.files, profile, source), cast, assumptions);
    let told = 0;
    const onDay = (done: number): void => {
      const percent = Math.floor(100 * done);
      if (percent > told) onProgress((told = percent));
    };
    return simulate(court, { onDay });
  },
  find: (query: string, most: number): readonly Person[] => (court ? findPeople(court, query, most) : []),
  timeline: (number: number): Timeline | undefined => court && timelineOf(court, number),
};

export type CourtWorker = typeof courtWorker;

expose(courtWorker);
