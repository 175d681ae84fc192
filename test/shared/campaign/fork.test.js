import { expect, test } from 'vitest';
import { answer, forksOf } from '../../../shared/campaign/fork.ts';
import { measuresOf } from '../../../shared/campaign/measures.ts';
import { playOn } from '../../../shared/campaign/play-on.ts';
import { chooserOf } from '../../../shared/campaign/policies.ts';
import { openPlay } from '../../../shared/play/open-play.ts';
import { snapshotOf } from '../../../shared/play/snapshot.ts';
import { eventMod } from '../events/events.js';
import { change, choice, gold, orderOf } from './batches.js';

const given = { name: 'who', kind: 'character', pick: 'given', mayBeDead: true };
const later = { do: 'follow_up', event: 'ULater', after: '5 to 20 days' };
const mod = eventMod(
  {
    UTrial: choice(
      {
        hang: [{ do: 'death', who: 'who' }, later],
        fine: [
          change('who.Debt', '1 to 50'),
          change('who.opinion', -9, { for: '3 months', decays: true }),
          later,
        ],
      },
      { slots: [{ name: 'who', kind: 'character' }] },
    ),
    ULater: choice(
      { collect: [gold('who.Debt + who.age')], forgive: [{ do: 'clear', what: 'who.Debt' }] },
      { trigger: { on: 'follow_up' }, slots: [given] },
    ),
  },
  { variables: [{ name: 'Debt', type: 'int', scope: 'character' }] },
);

test('a copy goes as the game itself does, with the dead too, and leaves the game alone', () => {
  const { setup, settings } = orderOf({ assumptions: { living: true } });
  const play = openPlay(mod, { ...setup, seed: 3 }, { isDetailed: false, onEntry: () => undefined });
  const state = (game) => [
    game.day,
    game.rolls,
    game.stopped,
    measuresOf(mod).map(({ score }) => score(game)),
  ];
  for (let month = 1; month <= 24; month++) {
    playOn(play, 28 * month, () => ({ unknown: 'It waits.' }));
    const [before, option] = [JSON.stringify(snapshotOf(play)), month % 3 === 0 ? 'hang' : 'fine'];
    const fork = forksOf(play)(option);
    playOn(fork, play.day + 27, chooserOf(settings, month));
    expect(JSON.stringify(snapshotOf(play))).toBe(before);
    answer(play, option);
    expect(playOn(play, play.day + 27, chooserOf(settings, month))).toBeUndefined();
    expect(state(fork)).toEqual(state(play));
  }
  expect(state(play).flat()).not.toContain(NaN);
});
