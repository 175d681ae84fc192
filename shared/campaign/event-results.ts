import type { BuiltEvent } from '../events/build.ts';
import { linksOf, offersOf, topOf } from '../events/graph.ts';
import type { Story } from '../events/schema/story.ts';
import { daysInDecade } from './campaign.ts';
import { keys, type OptionCount } from './tally.ts';

/** Fewer comparisons than this prove nothing. */
export const fewestComparisons = 10;

export interface OptionResult {
  readonly id: string;
  readonly text: string;
  /** How many showings had it open, and in how many it was chosen. */
  readonly open: number;
  readonly chosen: number;
  readonly compared: number;
  /** Null where it was compared too seldom, or some comparison was unknown. */
  readonly isAlwaysBest: boolean | null;
  /** The measures on which it was ahead when it was best. */
  readonly gains: readonly string[];
}

export interface PageResult {
  readonly id: string;
  readonly reached: number;
  readonly options: readonly OptionResult[];
}

export interface EndingResult {
  /** `page.option`, a silent page's id, or empty for an end at the very start. */
  readonly ending: string;
  readonly completed: number;
  readonly failed: number;
  /** Of the event's firings that ended. */
  readonly odds: number | null;
}

/** Counts are of what was seen. A figure that is worked out from them is null where it is unknown. */
export interface EventResult {
  readonly name: string;
  readonly title: string;
  /** In the game, with the bindings that the mod has. */
  readonly isActive: boolean;
  readonly isDisabled: boolean;
  readonly firings: number;
  readonly perDecade: number | null;
  readonly byDecade: readonly (number | null)[];
  /** Of the campaigns. The two differ by those that ended early, before it had fired. */
  readonly share: { readonly least: number; readonly most: number } | null;
  readonly endings: readonly EndingResult[];
  readonly pages: readonly PageResult[];
}

export interface Counted {
  readonly of: (key: string) => number;
  readonly story: Story;
  /** The ids of the measures that options were compared on. */
  readonly measured: readonly string[];
  /** The days that were played of each decade, in all campaigns together. */
  readonly days: readonly number[];
  /** Everything could be played, so what was not seen did not happen. */
  readonly isWhole: boolean;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);

function pagesOf(event: BuiltEvent, { of, story, measured }: Counted): PageResult[] {
  const { name, document } = event;
  return document.pages.map((page) => ({
    id: page.id,
    reached: of(keys.page(name, page.id)),
    options: offersOf(page, topOf(event), story).map(({ id, option }) => {
      const times = (what: OptionCount): number => of(keys.option(what, name, page.id, id));
      const compared = times('compared');
      const isSettled = compared >= fewestComparisons && of(keys.uncompared(name, page.id)) === 0;
      return {
        id,
        text: option.text ?? '',
        open: times('open'),
        chosen: times('chosen'),
        compared,
        isAlwaysBest: times('unbeaten') < compared ? false : isSettled ? times('best') > 0 : null,
        gains: measured.filter((measure) => of(keys.gain(name, page.id, id, measure)) > 0),
      };
    }),
  }));
}

function endingsOf(event: BuiltEvent, { of, story, isWhole }: Counted): EndingResult[] {
  const ways = new Map<string, boolean>();
  for (const { from = '', option, to } of linksOf(event, story)) {
    const ending = option === undefined ? from : `${from}.${option}`;
    ways.set(ending, to === undefined || !!ways.get(ending));
  }
  // A loop that is cut off ends the event where no link does.
  const endings = Array.from(ways).flatMap(([ending, isEnd]) => {
    const [completed = 0, failed = 0] = ['Completed', 'Failed'].map((state) =>
      of(keys.ended(event.name, ending, state)),
    );
    return isEnd || completed + failed > 0 ? { ending, completed, failed } : [];
  });
  const all = sum(endings.map(({ completed, failed }) => completed + failed));
  return endings.map((one) => {
    const times = one.completed + one.failed;
    return { ...one, odds: times > 0 || (isWhole && all > 0) ? times / all : null };
  });
}

export function eventResult(event: BuiltEvent, counted: Counted): EventResult {
  const [{ name, document, isActive }, { of, days, isWhole }] = [event, counted];
  const fired = days.map((_days, decade) => of(keys.fired(name, decade)));
  const rate = (firings: number, played: number): number | null =>
    firings > 0 || isWhole ? (firings * daysInDecade) / played : null;
  const [firings, campaigns, seenIn] = [sum(fired), of(keys.campaigns), of(keys.firedIn(name))];
  const undecided = of(keys.halted) - of(keys.haltedAfter(name));
  return {
    name,
    title: document.title || name,
    isActive,
    isDisabled: !!document.disabled,
    firings,
    perDecade: rate(firings, sum(days)),
    byDecade: fired.map((some, decade) => rate(some, days[decade] ?? 0)),
    share:
      firings > 0 || isWhole ? { least: seenIn / campaigns, most: (seenIn + undecided) / campaigns } : null,
    endings: endingsOf(event, counted),
    pages: pagesOf(event, counted),
  };
}
