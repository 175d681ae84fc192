import { castPath } from '../../cast/cast-schema.ts';
import { profile } from '../../game/fall-of-an-empire.ts';
import { eventsOf, realmOf } from '../../mod/events/built.ts';
import { eventSources, readStory } from '../../mod/events/sources.ts';
import type { SourceFile } from '../../mod/files.ts';
import type { Mod } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import { readMod } from '../../mod/read-mod.ts';
import { Playthrough } from '../../play/playthrough.ts';
import { setupFor } from '../../play/saved/make-setup.ts';
import { savedOrigin } from '../../play/saved/origins.ts';
import { playFile, readPlayAssumptions } from '../../play/saved/play-file.ts';
import { scenariosIn } from '../../play/saved/scenarios.ts';
import { loadSnapshot, snapshotsIn } from '../../play/saved/snapshots.ts';
import { snapshotOf, snapshotVersion } from '../../play/snapshot.ts';
import { check, type Example, type InEvents } from '../check.ts';
import { withEvent } from './example.ts';

/** All of a mod that a snapshot can name. */
const outlineOf = perMod((mod) => {
  const { prefix, events, story } = realmOf(mod);
  const parts = eventsOf(mod).built.map(({ logic: { pen, popups } }) => [
    pen.hearings.map(({ topic }) => topic),
    popups.map(({ className, face }) => [className, face?.options.map(({ id }) => id)]),
  ]);
  const classes = mod.classes.map(({ name }) => name);
  return {
    text: JSON.stringify([
      prefix,
      events,
      story.variables,
      parts,
      classes,
      mod.profile.words,
      mod.files[castPath]?.text,
    ]),
  };
});

const loaded = new WeakMap<
  SourceFile,
  { readonly outline: string; readonly result: ReturnType<typeof loadSnapshot> }
>();

/** Loading one reads all of the events' script, which is too much for a keystroke in a text. */
function loadedSnapshots(mod: Mod): (readonly [string, ReturnType<typeof loadSnapshot>])[] {
  return snapshotsIn(mod).flatMap(({ path }) => {
    const file = mod.files[path];
    if (!file) return [];
    const [outline, known] = [outlineOf(mod).text, loaded.get(file)];
    const result = known?.outline === outline ? known.result : loadSnapshot(mod, path);
    loaded.set(file, { outline, result });
    return [[path, result] as const];
  });
}

/** A snapshot in which this event has fired. It is made when asked for, since it holds a whole world. */
function havingDrawn(event: string): Example {
  const mod = readMod({}, profile);
  const made = setupFor(mod);
  const snapshot = made.ok && {
    ...snapshotOf(new Playthrough(mod, made.setup).play),
    drawn: { [event]: { times: 1, day: 0 } },
  };
  return {
    ...withEvent({}),
    'Studio/snapshots/spring.json': JSON.stringify({
      version: snapshotVersion,
      ...(snapshot && savedOrigin(snapshot)),
    }),
  };
}

export const snapshotStale = check({
  code: 'snapshot-stale',
  severity: 'warning',
  when: 'A [snapshot](playing.md) names a class, event, page, option or variable that is gone.',
  on: 'mod',
  get failing() {
    return havingDrawn('UDoom');
  },
  get passing() {
    return havingDrawn('UOmen');
  },
  *run(mod) {
    // What a broken file declares would seem to be gone.
    if (readStory(mod)?.ok === false || eventSources(mod).some((source) => 'fault' in source)) return;
    for (const [file, result] of loadedSnapshots(mod))
      if (result.ok && result.stale.length > 0)
        yield {
          file,
          line: 1,
          message: `This snapshot names what the mod no longer has. ${result.stale.join(' ')}`,
        };
  },
});

export const brokenSavedFiles: InEvents = {
  failing: {
    [playFile.path]: '{ "version": 2 }',
    'Studio/scenarios/wreck.json': '{',
    'Studio/snapshots/spring.json': '{ "version": 1 }',
  },
  passing: { [playFile.path]: '{ "version": 1 }' },
  *run(mod) {
    const play = readPlayAssumptions(mod);
    if (!play.ok && mod.files[playFile.path]) yield { file: playFile.path, ...play.fault };
    for (const source of scenariosIn(mod))
      if ('fault' in source && mod.files[source.path]) yield { file: source.path, ...source.fault };
    for (const [file, result] of loadedSnapshots(mod))
      if (!result.ok && result.fault.file === file)
        yield { file, line: result.fault.line ?? 1, message: result.fault.message };
  },
};
