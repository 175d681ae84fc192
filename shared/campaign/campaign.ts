import { chainKey, states } from '../events/words/keys.ts';
import { daysInYear } from '../game/calendar.ts';
import type { Mod } from '../mod/model.ts';
import { openPlay } from '../play/open-play.ts';
import type { Play } from '../play/state.ts';
import type { Entry } from '../play/trace.ts';
import { compare } from './compare.ts';
import { openOptions } from './fork.ts';
import { playOn } from './play-on.ts';
import { type Chooser, chooserOf } from './policies.ts';
import { type BatchSettings, type Order, seedOf } from './settings.ts';
import { count, emptyTally, keys, noteDoubt, noteTrouble, type Tally, type Trouble } from './tally.ts';

export const daysInDecade = 10 * daysInYear;

function tallyComparison(tally: Tally, play: Play, open: readonly string[], settings: BatchSettings): void {
  const { event = '', page = '' } = play.open?.view ?? {};
  const comparison = compare(play, open, settings);
  if (!comparison) return count(tally, keys.uncompared(event, page));
  const { unbeaten, best } = comparison;
  for (const option of open) count(tally, keys.option('compared', event, page, option));
  for (const option of unbeaten) count(tally, keys.option('unbeaten', event, page, option));
  if (!best) return undefined;
  for (const measure of best.gains) count(tally, keys.gain(event, page, best.option, measure));
  return count(tally, keys.option('best', event, page, best.option));
}

/** The same choices, with a comparison of the options as each page first offers several. */
function comparing(tally: Tally, chooser: Chooser, settings: BatchSettings): Chooser {
  const seen = new Set<string>();
  return (play, open) => {
    const at = `${play.open?.view.event}/${play.open?.view.page}`;
    if (open.length > 1 && !seen.has(at)) {
      seen.add(at);
      tallyComparison(tally, play, open, settings);
    }
    return chooser(play, open);
  };
}

/** Script notes that a chain has begun only where some rule asks, so that is read from what has fired. */
function tallyChains(tally: Tally, { program: { realm, events }, memory }: Play, fired: Set<string>): void {
  const begun = new Set(
    events.filter(({ name }) => fired.has(name)).map(({ document }) => document.chain?.toLowerCase()),
  );
  for (const chain of realm.chains) {
    const stored = memory.numbers.get(`${chainKey(realm, chain)}.state`);
    const state = stored ? states[stored] : begun.has(chain.toLowerCase()) ? 'Unfinished' : 'Unstarted';
    count(tally, keys.chain(chain, state ?? ''));
  }
}

function tallyCampaign(tally: Tally, mod: Mod, { settings, setup }: Order, index: number): void {
  const [seed, firstDay] = [seedOf(settings, index), setup.world.day ?? 0];
  const [fired, met] = [new Set<string>(), new Set<string>()];
  let loopReason: string | undefined;

  function meet(kind: Trouble['kind'], reason: string, path: readonly string[] = []): void {
    const { open, steps, day } = play;
    const [event, page] = open ? [open.view.event, open.view.page] : (steps.at(-1)?.split('/') ?? []);
    // The same loop may be cut off at any of its pages.
    const place =
      path.length > 0 ? [...new Set(path)].sort().join() : kind === 'stuck' ? `${event}/${page}` : event;
    const key = `${kind} ${place} ${reason}`;
    if (!met.has(key))
      noteTrouble(tally, key, { kind, reason, event, page, path, index, seed, day, campaigns: 1 });
    met.add(key);
  }

  function onEntry(entry: Entry): void {
    if (entry.kind === 'begin') {
      fired.add(entry.event);
      count(tally, keys.fired(entry.event, Math.floor((entry.day - firstDay - 1) / daysInDecade)));
    } else if (entry.kind === 'page') count(tally, keys.page(entry.event, entry.page));
    else if (entry.kind === 'option')
      count(tally, keys.option('chosen', entry.event, entry.page, entry.option));
    else if (entry.kind === 'finish') count(tally, keys.ended(entry.event, entry.ending, entry.state));
    else if (entry.kind === 'popup')
      for (const option of openOptions(entry.view))
        count(tally, keys.option('open', entry.view.event, entry.view.page, option));
    else if (entry.kind === 'loop') {
      loopReason = entry.reason;
      meet('looped', entry.reason, entry.path);
    }
  }

  const play = openPlay(mod, { ...setup, seed }, { onEntry, isDetailed: false });
  const own = chooserOf(settings, seed);
  const isCompared = settings.compareEvery > 0 && index % settings.compareEvery === 0;
  const chooser = isCompared ? comparing(tally, own, settings) : own;
  const halt = playOn(play, firstDay + settings.years * daysInYear, chooser);

  count(tally, keys.campaigns);
  for (let decade = 0, left = play.day - firstDay; left > 0; decade++, left -= daysInDecade)
    count(tally, keys.days(decade), Math.min(left, daysInDecade));
  for (const event of fired) count(tally, keys.firedIn(event));
  for (const doubt of play.world.court.doubts.list()) noteDoubt(tally, index, doubt);
  if (!halt) return tallyChains(tally, play, fired);
  for (const event of fired) count(tally, keys.haltedAfter(event));
  if (loopReason === undefined || !halt.reason.startsWith(loopReason)) meet(halt.kind, halt.reason);
  return count(tally, keys.halted);
}

/** Plays the campaigns of a batch from one index up to, but not including, another. */
export function tallyCampaigns(mod: Mod, order: Order, from: number, to: number): Tally {
  const tally = emptyTally();
  for (let index = from; index < to; index++) tallyCampaign(tally, mod, order, index);
  return tally;
}
