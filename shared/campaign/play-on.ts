import { nextDay } from '../play/director.ts';
import type { Play } from '../play/state.ts';
import { answer, openOptions } from './fork.ts';
import type { Chooser } from './policies.ts';

/** Why a game ended before its last day. */
export interface Halt {
  readonly kind: 'stopped' | 'stuck';
  readonly reason: string;
}

/** Answers every popup up to the end of the last day. */
export function playOn(play: Play, lastDay: number, chooser: Chooser): Halt | undefined {
  while (play.stopped === undefined) {
    if (play.open) {
      const open = openOptions(play.open.view);
      if (open.length === 0) return { kind: 'stuck', reason: 'Its popup has no option that can be chosen.' };
      const option = chooser(play, open);
      if (typeof option !== 'string') return { kind: 'stopped', reason: option.unknown };
      answer(play, option);
    } else if (play.day < lastDay) nextDay(play);
    else return undefined;
  }
  return { kind: 'stopped', reason: play.stopped };
}
