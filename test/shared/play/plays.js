import { eventsOf } from '../../../shared/mod/events/built.ts';
import { factsOf } from '../../../shared/play/inspect.ts';
import { sagaClasses } from '../../conformance/tabletop/saga.js';
import { world } from '../../conformance/tabletop/world.js';
import { eventMod, played, setupOf } from '../events/events.js';

export const change = (what, by, more) => ({ do: 'change', what, by, ...more });
export const set = (what, to) => ({ do: 'set', what, to });
export const follow = (event, more) => ({ do: 'follow_up', event, ...more });
export const note = (text) => ({ do: 'chronicle', text });
export const given = (name, kind, more) => ({ name, kind, pick: 'given', ...more });
export const start = (event = 'UTinA', slots) => ({ do: 'start', event, slots });
export const routeBy = (by, pairs, value) => ({
  by,
  value,
  branches: pairs.map(([test, to]) => ({ test, to })),
});

/** An event of one silent page, with these effects. */
export const quiet = (keys, ...enter) => ({ ...keys, pages: [{ id: 'p', silent: true, enter }] });
export const onCall = { trigger: { on: 'follow_up' } };

/** Plays sound events in Tinmark, where there is a draw every day. */
export function game(events, inputs, { story, files, seed = 1, setup, ...assumptions } = {}) {
  const mod = eventMod(events, story, { ...sagaClasses, ...files });
  const [fault] = eventsOf(mod).faults;
  if (fault) throw new Error(`${fault.path.join('.')}: ${fault.message}`);
  return played(
    mod,
    inputs,
    setupOf({ seed, world, assumptions: { drawDays: 1, ...assumptions }, ...setup }),
  );
}

export const entries = ({ trace }, kind) => trace.filter((entry) => entry.kind === kind);
/** Each as `day event`, without the prefix. */
export const firings = (playthrough) =>
  entries(playthrough, 'begin').map(({ day, event }) => `${day} ${event.slice(4)}`);
export const notes = (playthrough) => entries(playthrough, 'chronicle').map(({ text }) => text);
export const pages = (playthrough) => entries(playthrough, 'page').map(({ page }) => page);
export const bodies = (playthrough) => entries(playthrough, 'popup').map(({ view }) => view.body);
export const facts = ({ play }, name) =>
  factsOf(
    play,
    play.world.things.find((thing) => thing.name === name),
  );
