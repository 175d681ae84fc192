import { defaultCast } from '../../../shared/cast/default-cast.ts';
import { withGenerated } from '../../../shared/mod/apply-edits.ts';
import { Playthrough } from '../../../shared/play/playthrough.ts';
import { defaultPlayAssumptions } from '../../../shared/play/setup.ts';
import { defaultAssumptions } from '../../../shared/simulation/assumptions.ts';
import { modOf } from '../mods.js';

/** A mod's files for events by class name, and what they share. An event needs no version. */
export function eventFiles(events, story) {
  const files = Object.entries(events).map(([name, event]) => [`Studio/events/${name}.json`, event]);
  const all = [...files, ...(story ? [['Studio/story.json', story]] : [])];
  return Object.fromEntries(
    all.map(([path, content]) => [path, JSON.stringify({ version: 1, ...content }, null, 2)]),
  );
}

/** With its script generated. Its prefix is Tin. */
export const eventMod = (events, story, files = {}) =>
  withGenerated(modOf({ ...eventFiles(events, story), ...files }));

/** The default world, in which only events change anything. */
export function setupOf({ assumptions, ...more } = {}) {
  const still = { ...defaultPlayAssumptions, living: false, outbreaks: 0, builds: 0, ...assumptions };
  return { seed: 1, world: defaultCast, assumptions: still, court: defaultAssumptions, ...more };
}

/** Plays inputs, of which a text is an option to choose and a number is days to wait. Any that is refused throws. */
export function played(mod, inputs, setup = setupOf()) {
  const playthrough = new Playthrough(mod, setup);
  for (const given of inputs) {
    const input = { string: { do: 'choose', option: given }, number: { do: 'wait', days: given } }[
      typeof given
    ];
    const fault = playthrough.do(input ?? given) ?? playthrough.play.stopped;
    if (fault !== undefined) throw new Error(fault);
  }
  return playthrough;
}
