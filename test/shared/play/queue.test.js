import { expect, it } from 'vitest';
import { queueOf } from '../../../shared/play/inspect.ts';
import { Playthrough } from '../../../shared/play/playthrough.ts';
import { snapshotOf, staleIn } from '../../../shared/play/snapshot.ts';
import { eventMod } from '../events/events.js';
import { change, firings, follow, game, onCall, quiet, start } from './plays.js';

it('starts follow-ups by day and then by age, through cancelling and rescheduling', () => {
  const names = ['B', 'C', 'D'];
  const posts = Array.from({ length: 60 }, (_, i) => ({ i, name: names[i % 3], day: 1 + ((i * 37) % 23) }));
  const isCancelled = ({ i }) => i % 7 === 3;
  const movedTo = ({ i }) => (i % 5 === 1 ? 1 + ((i * 11) % 29) : undefined);
  const events = {
    UTinA: quiet(
      onCall,
      ...posts.map(({ i, name, day }) => follow(`UTin${name}`, { after: `${day}`, key: `k${i}` })),
      ...posts.filter(isCancelled).map(({ i }) => ({ do: 'cancel', key: `k${i}` })),
      ...posts
        .filter(movedTo)
        .map((post) => ({ do: 'reschedule', key: `k${post.i}`, after: `${movedTo(post)}` })),
    ),
    ...Object.fromEntries(names.map((name) => [`UTin${name}`, quiet(onCall)])),
  };
  const expected = posts
    .filter((post) => !isCancelled(post))
    .map((post) => ({ name: post.name, day: movedTo(post) ?? post.day }))
    .toSorted((a, b) => a.day - b.day);
  expect(firings(game(events, [start(), 40])).slice(1)).toEqual(
    expected.map(({ day, name }) => `${day} ${name}`),
  );
});

it('keeps 300 follow-ups waiting for their condition within a day’s budget', () => {
  const waits = Array.from({ length: 30 }, () => follow('UTinB', { after: '1', until: 'at_war' }));
  const events = { UTinA: quiet(onCall, ...waits), UTinB: quiet(onCall) };
  const { play } = game(events, [...Array.from({ length: 10 }, () => start()), 2]);
  expect(queueOf(play).filter(({ due }) => due === 3)).toHaveLength(300);
});

it('lists nothing for events that are gone, which a snapshot names in words', () => {
  const events = {
    UTinA: quiet(onCall, follow('UTinB', { after: '9' }), change('realm.treasury', '5', { for: '4' })),
    UTinB: quiet(onCall),
  };
  const [snapshot, mod] = [snapshotOf(game(events, [start()]).play), eventMod({ UTinC: quiet({}) })];
  expect(staleIn(mod, snapshot)).toEqual([
    'What was due on day 4 is gone: something that UTinA had put off.',
    'What was due on day 9 is gone: UTinB.',
  ]);
  expect(queueOf(new Playthrough(mod, snapshot).play)).toEqual([]);
});
