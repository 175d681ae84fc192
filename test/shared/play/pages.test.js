import { describe, expect, it } from 'vitest';
import { rollAt } from '../../../shared/play/open-play.ts';
import {
  bodies,
  change,
  entries,
  facts,
  firings,
  follow,
  game,
  given,
  note,
  notes,
  onCall,
  pages,
  quiet,
  routeBy,
  start,
} from './plays.js';

const called = (...all) => ({ UTinA: { ...onCall, pages: all } });
const visits = (count) => Array.from({ length: count }, () => [start(), 'continue']).flat();
const ends = (...ids) => ids.map((id) => ({ id, silent: true }));
const offered = ({ play }) =>
  play.open.view.options.map(({ id, shown, enabled, reason }) =>
    shown ? (enabled ? id : `${id}: ${reason}`) : `(${id})`,
  );

describe('text', () => {
  it('has slots, properties and gendered forms, and keeps rich text', () => {
    const slots = [{ name: 'lad', kind: 'character', where: 'age < 20' }];
    const text =
      '<bold>{lad}</>, {lad.age}, {lad.role} of {realm}: {lad:he|she} and {ruler:he|she}, in {season}. {{lad}} {1}';
    expect(
      game({ UTinA: { title: 'To {Ruler}', slots, pages: [{ id: 'p', text }] } }, [1]).play.open.view,
    ).toMatchObject({
      title: 'To Queen Ysolde',
      body: '<bold>Perran</>, 17, Heir of Tinmark: he and she, in Winter. {lad} {1}',
    });
  });

  it('takes the first variant that fits', () => {
    const variants = [
      { text: 'a', when: 'treasury > 901' },
      { text: 'b', when: 'treasury > 900' },
    ];
    expect(
      bodies(
        game(called({ id: 'p', text: 'c', variants, leave: [change('realm.treasury', '1')] }), visits(3)),
      ),
    ).toEqual(['c', 'b', 'a']);
  });

  it('takes variants in sequence, and then its own', () => {
    expect(
      bodies(
        game(
          called({ id: 'p', text: 'c', vary: 'sequence', variants: [{ text: 'a' }, { text: 'b' }] }),
          visits(4),
        ),
      ),
    ).toEqual(['a', 'b', 'c', 'c']);
  });

  it.each(['variants', 'a pool'])('is picked by weight from %s', (source) => {
    const texts = [{ text: 'a' }, { text: 'never', when: 'at_war' }, { text: 'b', weight: '3' }];
    const page = source === 'variants' ? { vary: 'random', variants: texts } : { text: '{@Pool}' };
    const playthrough = game(called({ id: 'p', ...page }), visits(12), {
      story: { pools: [{ name: 'pool', texts }] },
    });
    expect(bodies(playthrough)).toEqual(
      Array.from({ length: 12 }, (_, i) => (rollAt(1, i) < 0.25 ? 'a' : 'b')),
    );
  });

  it('has the ruler in a pool, whatever the mod’s prefix', () => {
    const options = {
      story: { pools: [{ name: 'hail', texts: [{ text: 'Hail {ruler}' }] }] },
      files: { 'mod.json': '{"id": "theatre"}' },
    };
    expect(bodies(game(called({ id: 'p', text: '{@hail}' }), [start()], options))).toEqual([
      'Hail Queen Ysolde',
    ]);
  });

  it('differs on arriving by an option', () => {
    const events = called({
      id: 'p',
      text: 'first',
      variants: [{ text: 'back', after: 'p.a' }],
      options: [
        { id: 'a', next: 'p' },
        { id: 'b', next: 'p' },
      ],
    });
    expect(bodies(game(events, [start(), 'a', 'b']))).toEqual(['first', 'back', 'first']);
  });
});

describe('options', () => {
  it('are hidden, or greyed with a reason', () => {
    const options = [
      { id: 'a', when: 'at_war' },
      { id: 'b', when: 'at_war', reason: '{realm} is at peace.' },
      { id: 'c', cost: '901' },
      { id: 'd', cost: '900' },
    ];
    const playthrough = game(called({ id: 'p', options }), [start()]);
    expect(offered(playthrough)).toEqual(['(a)', 'b: Tinmark is at peace.', 'c: It costs 901 gold.', 'd']);
    expect(playthrough.do({ do: 'choose', option: 'b' })).toBe(
      '“b” is greyed on UTinA/p: Tinmark is at peace. It offers d.',
    );
  });

  it('take their cost, or lead the poor elsewhere', () => {
    const events = called(
      { id: 'p', options: [{ id: 'pay', cost: '500', poor: 'broke', effects: [note('paid')], next: 'p' }] },
      ...ends('broke'),
    );
    const playthrough = game(events, [start(), 'pay', 'pay']);
    expect([pages(playthrough), notes(playthrough), facts(playthrough, 'Tinmark').treasury]).toEqual([
      ['p', 'p', 'broke'],
      ['paid'],
      400,
    ]);
  });

  const luck = Math.floor(rollAt(1, 0) * 41) - 20;
  it.each([
    [0, 60, 'won'],
    [0, 61, 'lost'],
    [undefined, 60 + luck, 'won'],
    [undefined, 61 + luck, 'lost'],
  ])('check a stat with luck %s against %i', (spread, against, end) => {
    const check = {
      value: 'ruler.tactics',
      against: String(against),
      luck: spread,
      success: 'won',
      failure: 'lost',
    };
    expect(
      pages(
        game(called({ id: 'p', options: [{ id: 'try', check }] }, ...ends('won', 'lost')), [start(), 'try']),
      ),
    ).toEqual(['p', end]);
  });

  it('run out of attempts within one firing', () => {
    const events = called({ id: 'p', options: [{ id: 'try', attempts: 2, next: 'p' }, { id: 'go' }] });
    const inputs = [start(), 'try', 'try', 'go', start()];
    expect([2, 3, 5].map((count) => offered(game(events, inputs.slice(0, count)))[0])).toEqual([
      'try',
      '(try)',
      'try',
    ]);
  });

  it('bring a deferred page back without entering it again, and a declined event never', () => {
    const options = [
      { id: 'yes', answer: 'accept' },
      { id: 'no', answer: 'decline' },
      { id: 'later', answer: 'defer' },
    ];
    const playthrough = game({ UTinA: { onePer: 'realm', pages: [{ id: 'p', options }] } }, [
      9,
      'yes',
      9,
      'later',
      99,
      'no',
      99,
    ]);
    expect(entries(playthrough, 'popup').map(({ day }) => day)).toEqual([1, 2, 30]);
    expect(entries(playthrough, 'page')).toHaveLength(2);
    expect(entries(playthrough, 'finish').map(({ ending, state }) => `${ending} ${state}`)).toEqual([
      'p.yes Completed',
      'p.no Failed',
    ]);
  });

  it('ask for a name, which stays as it was typed', () => {
    const events = called(
      { id: 'p', options: [{ id: 'name', ask: 'Ship', next: 'q' }] },
      { id: 'q', title: '{ruler}', text: '{Ship}' },
    );
    const story = { variables: [{ name: 'Ship', type: 'text' }] };
    expect(
      bodies(game(events, [start(), { do: 'choose', option: 'name', text: '"{ruler}"' }], { story })),
    ).toEqual(['', '"{ruler}"']);
  });

  it('come from shared sets, by condition', () => {
    const optionSets = ['war', 'peace'].map((name) => ({ name, options: [{ id: 'toast', next: 'end' }] }));
    const events = called(
      { id: 'p', options: [{ id: 'own' }], optionSets: [{ name: 'war', when: 'at_war' }, { name: 'peace' }] },
      ...ends('end'),
    );
    expect(offered(game(events, [start()], { story: { optionSets } }))).toEqual([
      'own',
      '(war_toast)',
      'peace_toast',
    ]);
    expect(pages(game(events, [start(), 'peace_toast'], { story: { optionSets } }))).toEqual(['p', 'end']);
  });
});

describe('flow', () => {
  it.each([
    [
      routeBy('condition', [
        ['at_war', 'a'],
        ['age > 40', 'b'],
        ['always', 'a'],
      ]),
      'b',
    ],
    [routeBy('condition', [['at_war', 'a']]), 'c'],
    [
      routeBy(
        'threshold',
        [
          ['42', 'a'],
          ['41', 'b'],
        ],
        'age',
      ),
      'b',
    ],
    [routeBy('threshold', [['42', 'a']], 'age'), 'c'],
    [
      routeBy('weight', [
        ['-5', 'c'],
        ['1', 'a'],
        ['1', 'b'],
      ]),
      rollAt(1, 0) < 0.5 ? 'a' : 'b',
    ],
  ])('routes %j from the start, a silent page and an option', (route, end) => {
    const rest = ends('a', 'b', 'c');
    expect(pages(game({ UTinA: { ...onCall, route, start: 'c', pages: rest } }, [start()]))).toEqual([end]);
    expect(pages(game(called({ id: 'p', silent: true, route, next: 'c' }, ...rest), [start()]))).toEqual([
      'p',
      end,
    ]);
    expect(
      pages(game(called({ id: 'p', options: [{ id: 'o', route, next: 'c' }] }, ...rest), [start(), 'o'])),
    ).toEqual(['p', end]);
  });

  it('runs effects on entering, on choosing and on leaving, in that order', () => {
    const events = called(
      {
        id: 'p',
        enter: [note('enter')],
        leave: [note('leave')],
        options: [{ id: 'o', effects: [note('choose')], next: 'q' }],
      },
      { id: 'q', enter: [note('next')] },
    );
    expect(notes(game(events, [start(), 'o']))).toEqual(['enter', 'choose', 'leave', 'next']);
  });
});

describe('a loop', () => {
  const paths = (playthrough) => entries(playthrough, 'loop').map(({ path }) => path);

  it('of silent pages is cut off after 50, and the event fails', () => {
    const playthrough = game(
      called({ id: 'a', silent: true, next: 'b' }, { id: 'b', silent: true, next: 'a' }),
      [start()],
    );
    expect([pages(playthrough).length, paths(playthrough)]).toEqual([
      50,
      [['UTinA/b', 'UTinA/a', 'UTinA/b']],
    ]);
    expect(entries(playthrough, 'finish')).toMatchObject([{ state: 'Failed' }]);
  });

  it('of follow-ups is cut off after 100 more than were waiting', () => {
    const playthrough = game(
      { UTinA: quiet(onCall, follow('UTinB')), UTinB: quiet(onCall, follow('UTinA')) },
      [start(), 5],
    );
    expect([firings(playthrough).length, paths(playthrough)]).toEqual([
      103,
      [['UTinA/p', 'UTinB/p', 'UTinA/p']],
    ]);
  });

  it.each([
    ['p', (keys, effect) => quiet(keys, effect)],
    ['otherwise', (keys, effect) => quiet({ ...keys, when: 'at_war', otherwise: [effect] })],
  ])('through the game’s own news stops the day, by way of %s', (place, eventOf) => {
    const hearer = (on, act) =>
      eventOf(
        { trigger: { on }, slots: [given('who', 'character')] },
        { do: act, who: 'who', class: 'UTinSly' },
      );
    const events = {
      UTinA: hearer('trait_gained', 'remove_trait'),
      UTinB: hearer('trait_lost', 'add_trait'),
    };
    expect(() => game(events, [{ do: 'give_trait', who: 'Perran', class: 'UTinSly' }])).toThrow(
      `One day has had more than 1000 pages, which is taken for a loop. It goes UTinA/${place} → UTinB/${place} → UTinA/${place}.`,
    );
  });
});

it('never blames the cost for an option that chance has greyed', () => {
  const options = [{ id: 'a', cost: '5', when: 'chance(50%)', reason: 'Not today.' }, { id: 'b' }];
  const reasons = [1, 2, 3, 4, 5, 6].map(
    (seed) =>
      game({ UTinA: { pages: [{ id: 'p', options }] } }, [1], { seed }).play.open.view.options[0].reason,
  );
  expect(new Set(reasons)).toEqual(new Set(['', 'Not today.']));
});
