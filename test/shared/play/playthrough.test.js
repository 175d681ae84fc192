import { describe, expect, it } from 'vitest';
import { factsOf, variablesIn } from '../../../shared/play/inspect.ts';
import { Playthrough, replay } from '../../../shared/play/playthrough.ts';
import { snapshotOf, staleIn } from '../../../shared/play/snapshot.ts';
import { whyNot } from '../../../shared/play/why-not.ts';
import { playOn, setupFor } from '../../conformance/tabletop/games.js';
import { sagaClasses, sagaEvents, sagaStory } from '../../conformance/tabletop/saga.js';
import { eventMod } from '../events/events.js';
import { bodies, change, entries, facts, follow, game, onCall, quiet, set, start } from './plays.js';

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const offer = (by, ...more) => ({
  times: 1,
  pages: [
    {
      id: 'p',
      text: '{ruler} of {realm}',
      options: [{ id: 'take', text: 'Take', effects: [change('realm.treasury', by)] }, ...more],
    },
  ],
});

describe('playing', () => {
  it('is as a chosen ruler, of their faction', () => {
    expect(bodies(game({ UTinA: offer('1') }, [1], { setup: { ruler: 'Earl Cador' } }))).toEqual([
      'Earl Cador of The Reach',
    ]);
    expect(bodies(game({ UTinA: offer('1') }, [1], { setup: { faction: 'The Reach' } }))).toEqual([
      'Earl Cador of The Reach',
    ]);
  });

  it('stops the clock while a popup is open', () => {
    const playthrough = game({ UTinA: offer('1') }, [50]);
    expect([playthrough.do({ do: 'wait' }), playthrough.play.day]).toEqual([
      'UTinA/p is open, and must be answered first.',
      1,
    ]);
  });

  it('steps back to the very same state', () => {
    const events = { UTinA: offer('1 to 1000') };
    const { play, origin, inputs } = game(events, [5, 'take']);
    const { playthrough } = replay(play.mod, origin, inputs.slice(0, -1));
    expect(snapshotOf(playthrough.play)).toEqual(snapshotOf(game(events, [5]).play));
    playthrough.do(inputs.at(-1));
    expect(snapshotOf(playthrough.play)).toEqual(snapshotOf(play));
  });

  it('replays its choices after an edit, as far as they fit', () => {
    const { origin, inputs } = game({ UTinA: offer('1') }, [5, 'take']);
    expect(
      facts(replay(eventMod({ UTinA: offer('50') }), origin, inputs).playthrough, 'Tinmark').treasury,
    ).toBe(950);
    expect(replay(eventMod({ UTinA: { pages: [{ id: 'p' }] } }), origin, inputs).diverged).toEqual({
      index: 1,
      reason: 'UTinA/p has no option “take”. It offers continue.',
    });
  });
});

describe('why an event did not fire', () => {
  const why = (events, inputs, name = 'UTinA') => whyNot(game(events, inputs), name).map(({ text }) => text);

  it('gives each clause of its condition with its values, and rolls no die', () => {
    const playthrough = game({ UTinA: quiet({ when: 'treasury > 1000\nage > 40\nchance(50%)' }) }, []);
    expect(whyNot(playthrough, 'UTinA')).toEqual([
      {
        text: 'It is not eligible now. Its condition does not hold.',
        clauses: [
          { text: 'treasury > 1000', holds: false, values: ['treasury is 900'] },
          { text: 'age > 40', holds: true, values: ['age is 41'] },
          { text: 'chance(50%)', holds: undefined, values: [] },
        ],
      },
    ]);
    expect(playthrough.play.rolls).toBe(0);
  });

  it.each([
    [{ disabled: true }, 'It is disabled.'],
    [{ firstDay: 9 }, 'It is not eligible now. It cannot fire before day 9.'],
    [{ priority: -1 }, 'It is not eligible now. An event of a higher priority could fire.'],
    [{ priority: 1, when: 'at_war' }, 'It is not eligible now. Its condition does not hold.'],
    [{ priority: 1, cooldown: 9 }, 'It is not eligible now. Its cooldown of 9 days has not passed.'],
    [
      { slots: [{ name: 'sage', kind: 'character', where: 'age > 90' }] },
      'It is not eligible now. Nobody and nothing fits the slot sage.',
    ],
    [{ trigger: { on: 'built', class: 'UTinMill' } }, 'It waits for UTinMill to be built.'],
    [onCall, 'No event follows up with it.'],
  ])('names %j', (keys, reason) => {
    expect(why({ UTinA: quiet(keys), UTinB: quiet({}) }, [2]).at(-1)).toBe(reason);
  });

  it.each([onCall, { weight: 0 }])(
    'names the greyed option before the page that starts it, for %j',
    (keys) => {
      const events = {
        UTinA: {
          pages: [
            { id: 'p', options: [{ id: 'pay', text: 'Pay', cost: '5000', next: 'q' }, { id: 'no' }] },
            { id: 'q', leave: [follow('UTinB')] },
          ],
        },
        UTinB: quiet(keys),
      };
      expect(why(events, [start(), 'no'], 'UTinB').slice(-2)).toEqual([
        'It is started by the page q of UTinA, which has not been reached.',
        'The way there is “Pay”, which was greyed: It costs 5000 gold.',
      ]);
    },
  );

  it('says that draws are off', () => {
    const playthrough = game({ UTinA: quiet({}) }, [400], { drawDays: 0 });
    expect(whyNot(playthrough, 'UTinA')).toMatchObject([
      { text: 'It is eligible now. Draws are turned off.' },
    ]);
  });

  it('follows the option that would have started it', () => {
    const events = {
      UTinA: offer('1', { id: 'ask', text: 'Ask', effects: [follow('UTinB', { after: '9' })] }),
      UTinB: quiet(onCall),
    };
    const place = 'It is started by the option “Ask” on the page p of UTinA, which';
    expect([[], [1, 'take'], [1, 'ask']].flatMap((inputs) => why(events, inputs, 'UTinB'))).toEqual([
      `${place} has not been reached.`,
      `${place} was not chosen.`,
      'It is queued for day 10.',
    ]);
  });
});

describe('a snapshot', () => {
  const lively = `
class UTinRestless : UTrait
{
    default Tactics = 3;
    default bCanBeGained = true;
    default bIsTemporary = true;
    default MinDurationDays = 20;
    default MaxDurationDays = 90;
    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const { return Character.Stats.GetCunning() > 45 && Math::FRand() < 0.01; }
}`;
  const mod = eventMod(sagaEvents, sagaStory, { ...sagaClasses, 'Script/Lively.as': lively });
  const stateOf = ({ play }) => [
    throughJson(snapshotOf(play)),
    play.world.things.map((thing) => factsOf(play, thing)),
    variablesIn(play).map(({ value }) => value),
  ];

  it.each([
    [false, 1],
    [true, 2],
    [true, 3],
  ])('resumes exactly, through JSON, with living %s and seed %i', (living, seed) => {
    const setup = setupFor(seed, { living, outbreaks: 20, builds: 10 });
    const whole = playOn(
      new Playthrough(mod, { ...setup, court: { ...setup.court, lifespan: 50 } }),
      seed,
      800,
    );
    const [count, end] = [whole.turns.length, stateOf(whole)];
    if (living)
      expect([
        entries(whole, 'death').length > 1,
        JSON.stringify(whole.trace).includes('UTinRestless'),
      ]).toEqual([true, true]);
    for (const cut of [Math.floor(count / 3), Math.floor(count * 0.7), Math.floor(count * 0.7) + 1]) {
      const saved = throughJson(
        snapshotOf(replay(mod, whole.origin, whole.inputs.slice(0, cut)).playthrough.play),
      );
      const { playthrough, diverged } = replay(mod, saved, whole.inputs.slice(cut));
      expect([diverged, staleIn(mod, saved)]).toEqual([undefined, []]);
      expect(playthrough.turns).toEqual(whole.turns.slice(cut));
      expect(stateOf(playthrough)).toEqual(end);
    }
  });

  it('rounds no number', () => {
    const { play } = game({ UTinA: quiet({}, change('realm.treasury', '1 / 8192')) }, [1]);
    expect(facts(new Playthrough(play.mod, throughJson(snapshotOf(play))), 'Tinmark').treasury).toBe(
      900.0001220703125,
    );
  });

  it('names deleted content, and goes on without it', () => {
    const enter = [
      set('Gone', '1'),
      follow('UTinB', { after: '9' }),
      { do: 'add_trait', who: 'ruler', class: 'UTinBold' },
    ];
    const story = { variables: [{ name: 'Gone', type: 'int' }] };
    const saved = snapshotOf(
      game({ UTinA: { pages: [{ id: 'p', enter }] }, UTinB: quiet(onCall) }, [start()], { story }).play,
    );
    const after = eventMod({ UTinC: offer('1') });
    expect(staleIn(after, saved)).toEqual([
      'The class UTinBold is gone.',
      'The event UTinA is gone.',
      'The variable gone is gone.',
      'The page of UTinA is gone, so its popup is dropped.',
      'What was due on day 9 is gone: UTinB.',
    ]);
    expect(replay(after, saved, [{ do: 'wait' }]).playthrough.play.open.view.event).toBe('UTinC');
  });
});
