import { storyPath } from '../events/schema/story.ts';
import { triggerOf } from '../events/schema/event.ts';
import { states } from '../events/words/keys.ts';
import { eventsOf, realmOf } from '../mod/events/built.ts';
import { eventSources, readStory, storyOf } from '../mod/events/sources.ts';
import type { Mod } from '../mod/model.ts';
import { openPlay } from '../play/open-play.ts';
import type { PlayAssumptions } from '../play/setup.ts';
import type { CourtAssumptions } from '../simulation/assumptions.ts';
import type { Doubt } from '../simulation/doubts.ts';
import { uncertainTraits } from '../simulation/uncertainty.ts';
import { type EventResult, eventResult, type OptionResult } from './event-results.ts';
import { comparedMeasuresOf } from './measures.ts';
import type { BatchSettings, Order } from './settings.ts';
import { keys, type Tally, type Trouble } from './tally.ts';

export const chainStates = [...states, 'Unknown'] as const;

export interface ChainResult {
  readonly name: string;
  /** How many campaigns ended with it in each state. It is unknown in those that ended early. */
  readonly states: Readonly<Record<string, number>>;
}

/** Something of the mod that could not be played as it is meant. */
export interface Gap {
  readonly message: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

export interface Place {
  readonly event: string;
  readonly page: string;
  readonly option?: string;
}

/** Plain data, and the same whichever way the campaigns were shared out. */
export interface Results {
  readonly settings: BatchSettings;
  readonly assumptions: PlayAssumptions;
  readonly court: Omit<CourtAssumptions, 'seed' | 'size' | 'years'>;
  readonly ruler: string;
  /** The ids of the measures that options were compared on. */
  readonly measured: readonly string[];
  readonly campaigns: number;
  readonly endedEarly: number;
  /** No campaign ended early, and there is no gap. Otherwise, what was never seen may yet be possible. */
  readonly isWhole: boolean;
  readonly gaps: readonly Gap[];
  readonly unknown: readonly Doubt[];
  readonly troubles: readonly Omit<Trouble, 'index'>[];
  readonly events: readonly EventResult[];
  readonly chains: readonly ChainResult[];
  readonly neverReached: readonly Place[];
  /** On pages that were reached. */
  readonly neverOpen: readonly Place[];
  readonly neverChosen: readonly Place[];
  readonly alwaysBest: readonly Place[];
}

function inOrder<Item extends { readonly index: number }>(items: ReadonlyMap<string, Item>): Item[] {
  return [...items]
    .sort(([a, one], [b, other]) => one.index - other.index || (a < b ? -1 : 1))
    .map(([, item]) => item);
}

function gapsIn(mod: Mod, uncertain: readonly string[]): Gap[] {
  const [story, { built, uses, faults }] = [readStory(mod), eventsOf(mod)];
  const hearsAny = built.some(({ document }) => {
    const { on, class: only } = triggerOf(document);
    return on.startsWith('trait_') && !only;
  });
  const felt = uncertain.filter((trait) => hearsAny || uses.some(({ name }) => name === trait));
  const firstFaults = new Map(faults.toReversed().map((fault) => [fault.file, fault]));
  return [
    ...(story && !story.ok ? [{ file: storyPath, ...story.fault }] : []),
    ...eventSources(mod).flatMap((source) =>
      'fault' in source
        ? {
            file: source.path,
            line: source.fault.line,
            message: `${source.name} is left out. ${source.fault.message}`,
          }
        : [],
    ),
    ...Array.from(firstFaults.values(), ({ file, message }) => ({ file, message })).toReversed(),
    ...felt.map((trait) => ({ message: `Events hang on ${trait}, and who has it is partly unknown.` })),
  ];
}

function optionsWhere(events: readonly EventResult[], test: (option: OptionResult) => boolean): Place[] {
  return events.flatMap(({ name: event, pages }) =>
    pages.flatMap(({ id: page, reached, options }) =>
      reached > 0 ? options.filter(test).map(({ id: option }) => ({ event, page, option })) : [],
    ),
  );
}

export function resultsOf(mod: Mod, { settings, setup }: Order, tally: Tally): Results {
  const of = (key: string): number => tally.counts.get(key) ?? 0;
  const { world } = openPlay(
    mod,
    { ...setup, seed: settings.seed },
    { isDetailed: false, onEntry: () => undefined },
  );
  // When and for how many a rule failed holds for one campaign only.
  const unknown = inOrder(tally.doubts).map(
    ({ doubt: { firstDay: _day, characters: _count, ...doubt } }) => doubt,
  );
  // Who holds a trait of another mod's is known, though what it does is not.
  const doubted = unknown.filter(({ member }) => member !== '');
  const uncertain = setup.assumptions.living ? [...uncertainTraits(world.court, doubted)] : [];
  const gaps = gapsIn(
    mod,
    uncertain.map(({ name }) => name),
  );
  const endedEarly = of(keys.halted);
  const isWhole = endedEarly === 0 && gaps.length === 0;
  const days = Array.from({ length: Math.ceil(settings.years / 10) }, (_, decade) => of(keys.days(decade)));
  const measured = comparedMeasuresOf(mod).map(({ id }) => id);
  const events = eventsOf(mod).built.map((event) =>
    eventResult(event, { of, story: storyOf(mod), measured, days, isWhole }),
  );
  const { seed: _seed, size: _size, years: _years, ...court } = setup.court;
  return {
    settings,
    assumptions: setup.assumptions,
    court,
    ruler: world.ruler.name,
    measured,
    campaigns: of(keys.campaigns),
    endedEarly,
    isWhole,
    gaps,
    unknown,
    troubles: inOrder(tally.troubles).map(({ index: _index, ...trouble }) => trouble),
    events,
    chains: realmOf(mod).chains.map((name) => ({
      name,
      states: {
        ...Object.fromEntries(states.map((state) => [state, of(keys.chain(name, state))])),
        Unknown: endedEarly,
      },
    })),
    neverReached: events.flatMap(({ name: event, pages }) =>
      pages.flatMap(({ id: page, reached }) => (reached === 0 ? { event, page } : [])),
    ),
    neverOpen: optionsWhere(events, ({ open }) => open === 0),
    neverChosen: optionsWhere(events, ({ open, chosen }) => open > 0 && chosen === 0),
    alwaysBest: optionsWhere(events, ({ isAlwaysBest }) => isAlwaysBest === true),
  };
}
