import { expect, test } from 'vitest';
import { Playthrough } from '../../../../shared/play/playthrough.ts';
import { loadSnapshot, saveSnapshot, snapshotsIn } from '../../../../shared/play/saved/snapshots.ts';
import { snapshotOf } from '../../../../shared/play/snapshot.ts';
import { eventMod, played, setupOf } from '../../events/events.js';
import { saved, startToll, tollEvents, tollMod, tollStory } from './toll.js';

const [mod, path] = [tollMod(), 'Studio/snapshots/a.json'];
const living = setupOf({ assumptions: { living: true } });
const snapshot = snapshotOf(played(mod, [startToll, 'pay', startToll], living).play);
const [{ text }] = saveSnapshot(mod, 'A', snapshot).edits;
const loaded = (content) =>
  loadSnapshot(saved(mod, { edits: [{ kind: 'write-file', file: path, text: content }] }), path);

function goOn(playthrough, turns) {
  const from = playthrough.trace.length;
  for (let turn = 0; turn < turns; turn++) {
    const option = playthrough.play.open?.view.options.find(({ enabled }) => enabled)?.id;
    playthrough.do(option ? { do: 'choose', option } : { do: 'wait', days: 30 });
  }
  return playthrough.trace.slice(from);
}

test('a game goes on from its file as it would have, and is saved again to the same bytes', () => {
  const { snapshot: read, stale } = loaded(text);
  expect(stale).toEqual([]);
  expect(saveSnapshot(mod, 'A', snapshotOf(new Playthrough(mod, read).play)).edits[0].text).toBe(text);
  expect(goOn(new Playthrough(mod, read), 12)).toEqual(
    goOn(played(mod, [startToll, 'pay', startToll], living), 12),
  );
});

test('one that is taken after deaths can be saved and loaded', () => {
  const game = played(mod, [], { ...living, court: { ...living.court, lifespan: 1 } });
  expect(goOn(game, 400).filter(({ kind }) => kind === 'death').length).toBeGreaterThan(5);
  expect(loaded(saveSnapshot(mod, 'A', snapshotOf(game.play)).edits[0].text).stale).toEqual([]);
});

test.each([
  ['../../mod', 'mod'],
  ['C:\\Users\\me', 'c-users-me'],
  ['CON', 'con-1'],
  ['Příliš žluťoučký', 'prilis-zlutoucky'],
  ['存档', 'saved'],
  ['x'.repeat(200), 'x'.repeat(60)],
])('the name %j is kept, and is no path', (name, stem) => {
  const after = saved(mod, saveSnapshot(mod, name, snapshot));
  expect(snapshotsIn(after)).toEqual([{ name, path: `Studio/snapshots/${stem}.json`, day: 0 }]);
});

test('only a sound file of the same name is replaced', () => {
  const placeIn = (content, name) => saveSnapshot(tollMod({ [path]: content }), name, snapshot);
  const beside = { path: 'Studio/snapshots/a-2.json', replaces: false };
  expect(placeIn(text, ' a ')).toMatchObject({ path, replaces: true });
  expect(placeIn(text, 'A!')).toMatchObject(beside);
  expect(placeIn('{"version": 2}', 'a')).toMatchObject(beside);
  expect(placeIn('{', 'a')).toMatchObject(beside);
  expect(placeIn(text, ' ').fault).toEqual({ message: 'It needs a name.' });
});

test('one that names a deleted event says so', () => {
  const { stale } = loadSnapshot(eventMod({ UToll: tollEvents.UToll }, tollStory, { [path]: text }), path);
  expect(stale).toEqual([expect.stringContaining('UReceipt')]);
});

test.each([
  ['"treasury": 5900', '"treasury": "lots"', /"treasury" must be a number, not text/],
  ['"treasury": 5900', '"tresury": 5900', /"tresury" is not a fact/],
  ['"Tin.Queue": 1', '"Tin.Queue": 4e9', /does not hold 4000000000 entries/],
  ['"id": "army.2"', '"id": "army.9"', /no army with the id army.9/],
  ['"isDrawDue": false', '"isDrawDue": 0', /must be true or false/],
])('%s changed to %s is refused at its line', (sound, damaged, cause) => {
  const line = text.slice(0, text.indexOf(sound)).split('\n').length;
  const fault = { file: path, line, message: expect.stringMatching(cause) };
  expect(loaded(text.replace(sound, damaged)).fault).toEqual(fault);
});

test('one from a mod with another prefix is refused', () => {
  expect(loaded(text.replaceAll('"Tin.', '"Salt.')).fault.message).toContain('another mod');
});

function* pathsIn(value, within) {
  yield within;
  if (typeof value !== 'object') return;
  const keys = Array.isArray(value) ? Object.keys(value).filter((_, i) => i % 6 === 0) : Object.keys(value);
  for (const key of keys) if (value[key] !== null) yield* pathsIn(value[key], [...within, key]);
}

test('whatever is damaged by hand, it is refused or can be played', { timeout: 120_000 }, () => {
  const outcomes = new Set();
  for (const at of pathsIn(JSON.parse(text).state, ['state'])) {
    for (const damage of [undefined, 1e9]) {
      const content = JSON.parse(text);
      const holder = at.slice(0, -1).reduce((within, key) => within[key], content);
      if (damage === undefined && Array.isArray(holder)) holder.splice(at.at(-1), 1);
      else holder[at.at(-1)] = damage;
      const result = loaded(JSON.stringify(content));
      if (result.ok) expect(() => goOn(new Playthrough(mod, result.snapshot), 4), at.join('.')).not.toThrow();
      outcomes.add(result.ok);
    }
  }
  expect(outcomes.size).toBe(2);
});
