import { daysInYear } from '../game/calendar.ts';
import type { Mod } from '../mod/model.ts';
import type { Input } from '../play/inputs.ts';
import { openPlay } from '../play/open-play.ts';
import type { Entry } from '../play/trace.ts';
import { typedName } from './fork.ts';
import { type Halt, playOn } from './play-on.ts';
import { chooserOf } from './policies.ts';
import type { Order } from './settings.ts';

/** One campaign in full. Plain data. */
export interface Retelling {
  readonly seed: number;
  readonly entries: readonly Entry[];
  /** What a player would do to have the same game. */
  readonly inputs: readonly Input[];
  readonly lastDay: number;
  readonly halt: Halt | undefined;
}

/** Plays the campaign of this seed again, noting all that happens, to its end or to an earlier day. */
export function retell(mod: Mod, { settings, setup }: Order, seed: number, lastDay?: number): Retelling {
  const [entries, inputs]: [Entry[], Input[]] = [[], []];
  const play = openPlay(
    mod,
    { ...setup, seed },
    { isDetailed: true, onEntry: (entry) => entries.push(entry) },
  );
  const chooser = chooserOf(settings, seed);
  let today = play.day;
  const catchUp = (): void => {
    if (play.day > today) inputs.push({ do: 'wait', days: play.day - today });
    today = play.day;
  };
  const halt = playOn(play, lastDay ?? play.day + settings.years * daysInYear, (_play, open) => {
    const [option, view] = [chooser(play, open), play.open?.view];
    catchUp();
    if (typeof option !== 'string' || !view) return option;
    const asks = view.options.some((one) => one.id === option && one.asks);
    inputs.push({
      do: 'choose',
      option,
      page: `${view.event}/${view.page}`,
      ...(asks && { text: typedName }),
    });
    return option;
  });
  catchUp();
  return { seed, entries, inputs, lastDay: play.day, halt };
}
