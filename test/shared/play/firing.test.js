import { describe, expect, it } from 'vitest';
import { rollAt } from '../../../shared/play/open-play.ts';
import { eventMod, played, setupOf } from '../events/events.js';
import { entries, firings, follow, game, given, note, notes, onCall, quiet, start } from './plays.js';

describe('firing', () => {
  it.each([
    [{ firstDay: 3, lastDay: 4 }, ['3 A', '4 A']],
    [{ cooldown: 3 }, ['1 A', '4 A', '7 A']],
    [{ times: 1, cooldown: 2 }, ['1 A']],
    [{ times: 3, cooldown: 2 }, ['1 A', '3 A', '5 A']],
    [{ disabled: true }, []],
    [{ weight: 0 }, []],
  ])('keeps to %j, whether drawn or triggered', (limits, days) => {
    expect(firings(game({ UTinA: quiet(limits) }, [8]))).toEqual(days);
    if ('weight' in limits) return;
    const called = game({ UTinA: quiet({ ...limits, ...onCall }), UTinB: quiet({}, follow('UTinA')) }, [8]);
    expect(firings(called).filter((one) => one.endsWith('A'))).toEqual(days);
  });

  it('draws one by weight, among the other mods’ events too', () => {
    const expected = Array.from({ length: 30 }, (_, i) => [i + 1, rollAt(1, i) * 100]).flatMap(
      ([day, roll]) => (roll < 40 ? `${day} ${roll < 10 ? 'A' : 'B'}` : []),
    );
    expect(
      firings(
        game({ UTinA: quiet({ weight: 10 }), UTinB: quiet({ weight: 30 }) }, [30], { rivalWeight: 60 }),
      ),
    ).toEqual(expected);
  });

  it('draws the highest priority that could fire, and a fallback last', () => {
    const events = {
      UTinA: quiet({ fallback: true, priority: 9 }),
      UTinB: quiet({ priority: -1, times: 1 }),
      UTinC: quiet({ times: 2 }),
      UTinD: quiet({ priority: 5, when: 'day is 2' }),
      UTinE: quiet({ priority: 9, disabled: true }),
    };
    expect(firings(game(events, [6]))).toEqual(['1 C', '2 D', '3 C', '4 B', '5 A', '6 A']);
  });

  it('fires all hearers of the highest priority that can, and none below', () => {
    const hearer = (keys) => quiet({ trigger: { on: 'signal', signal: 'Go' }, ...keys });
    const events = {
      UTinA: quiet({}, { do: 'signal', name: 'go' }),
      UTinB: hearer({ priority: 1, times: 1 }),
      UTinC: hearer({ priority: 1, times: 1 }),
      UTinD: hearer({ fallback: true }),
    };
    expect(firings(game(events, [2]))).toEqual(['1 A', '1 B', '1 C', '2 A', '2 D']);
  });

  it('is open once for each target', () => {
    const options = [{ id: 'later', answer: 'defer', after: '4' }, { id: 'done' }];
    const UTinA = {
      onePer: 'town',
      slots: [{ name: 'town', kind: 'settlement', pick: 'highest', by: 'population' }],
      pages: [{ id: 'p', options }],
    };
    const playthrough = game({ UTinA }, [9, 'later', 9, 'later', 9, 'done']);
    expect(entries(playthrough, 'begin').map(({ day, slots }) => [day, slots.town])).toEqual([
      [1, 'Stannary'],
      [2, 'Porth'],
      [5, 'Stannary'],
    ]);
  });

  it('is held back by an error in its condition, and leaves the others working', () => {
    const playthrough = played(
      eventMod({ UTinA: quiet({ when: 'age >' }), UTinB: quiet({}) }),
      [56],
      setupOf(),
    );
    expect(firings(playthrough)).toEqual(['28 B', '56 B']);
    expect(playthrough.play.refusals.get('UTinA').reason).toMatch(/^The event has an error here\./);
  });

  it('stops at an error in what it does', () => {
    expect(() => played(eventMod({ UTinA: quiet({}, follow('UGone')) }), [28])).toThrow(
      'The event has an error here. There is no event UGone.',
    );
  });
});

describe('triggers', () => {
  it.each([
    ['trait_gained', 'character', ['give_trait'], 'Perran', 'UTinBold'],
    ['trait_lost', 'character', ['give_trait', 'take_trait'], 'Perran', 'UTinBold'],
    ['built', 'settlement', ['build', 'build'], 'Porth', 'UTinMill'],
    ['outbreak', 'settlement', ['outbreak'], 'Porth', 'UTinPox'],
  ])('%s fills the given slot, for its class alone', (on, kind, acts, who, only) => {
    const hearer = (name) =>
      quiet({ trigger: { on, class: name }, slots: [given('it', kind)] }, note(`${name} {it}`));
    const playthrough = game(
      { UTinA: hearer(only), UTinB: hearer('UOther') },
      acts.map((act) => ({ do: act, who, class: only })),
    );
    expect(notes(playthrough)).toEqual([`${only} ${who}`]);
  });

  it('fire as a season begins', () => {
    const events = {
      UTinA: quiet({ trigger: { on: 'season' } }),
      UTinB: quiet({ trigger: { on: 'season', season: 'Summer' } }),
    };
    expect(firings(game(events, [336]))).toEqual(['56 A', '140 A', '140 B', '224 A', '308 A']);
  });

  it('fire as another event opens and finishes, with its slots', () => {
    const slots = [given('who', 'character')];
    const events = {
      UTinA: { ...onCall, slots, pages: [{ id: 'p' }] },
      UTinB: quiet({ trigger: { on: 'opened', event: 'UTinA' }, slots }, note('opened {who}')),
      UTinC: quiet({ trigger: { on: 'finished', event: 'UTinA' }, slots }, note('finished {who}')),
    };
    const opening = start('UTinA', { who: 'Elowen' });
    expect(notes(game(events, [opening]))).toEqual(['opened Elowen']);
    expect(notes(game(events, [opening, 'continue']))).toEqual(['opened Elowen', 'finished Elowen']);
  });

  it('do nothing where the filter fails, and the other effects where the condition does', () => {
    const UTinA = quiet(
      {
        trigger: { on: 'trait_gained', filter: 'who.sex is Female' },
        slots: [given('who', 'character')],
        when: 'who.age > 40',
        otherwise: [note('not {who}')],
      },
      note('{who}'),
    );
    const inputs = ['Brannoc', 'Elowen', 'Morwen'].map((who) => ({
      do: 'give_trait',
      who,
      class: 'UTinSly',
    }));
    expect(notes(game({ UTinA }, inputs))).toEqual(['not Elowen', 'Morwen']);
  });
});

describe('slots', () => {
  const filled = (...slots) => entries(game({ UTinA: quiet({ slots }) }, [1]), 'begin')[0]?.slots;

  it('are picked by filter and rank, through each other, and never twice', () => {
    expect(
      filled(
        { name: 'eldest', kind: 'character', pick: 'highest', by: 'age' },
        { name: 'second', kind: 'character', pick: 'highest', by: 'age' },
        { name: 'home', kind: 'settlement', of: 'second' },
        { name: 'foe', kind: 'faction', where: 'at_war' },
        { name: 'host', kind: 'army', of: 'foe' },
        { name: 'captain', kind: 'character', of: 'host' },
        { name: 'meek', kind: 'character', pick: 'lowest', by: 'cunning', where: 'sex is Female' },
      ),
    ).toEqual({
      eldest: 'Brannoc',
      second: 'Morwen',
      home: 'Porth',
      foe: 'The Reach',
      host: 'The Reavers',
      captain: 'Earl Cador',
      meek: 'Elowen',
    });
  });

  it('keep the event back when one cannot be filled', () => {
    expect(filled({ name: 'sage', kind: 'character', where: 'age > 90' })).toBeUndefined();
  });

  it('may share a name with a role', () => {
    expect(filled({ name: 'heir', kind: 'character', where: 'role is Heir and role is not Ruler' })).toEqual({
      heir: 'Perran',
    });
  });

  it('may be empty if optional: no clause about one holds, its numbers are 0, and effects pass it by', () => {
    const slots = [
      { name: 'sage', kind: 'character', where: 'age > 90', optional: true },
      { name: 'home', kind: 'settlement', of: 'sage', optional: true },
    ];
    const tests = ['sage exists', 'sage.age < 200', 'not sage.age < 200', 'sage is ruler'].map((when) => ({
      do: 'if',
      when,
      effects: [note(when)],
    }));
    const effects = [
      { do: 'death', who: 'sage' },
      { do: 'set', what: 'sage.stage', to: 'Old' },
      { do: 'change', what: 'ruler.fame', by: 'sage.age + 5' },
    ];
    const playthrough = game(
      {
        UTinA: quiet(
          { slots },
          ...tests,
          ...effects,
          note('{sage} [{sage.age}] {sage.exists} {home} {ruler.fame}'),
        ),
      },
      [1],
    );
    expect(notes(playthrough)).toEqual(['not sage.age < 200', 'nobody [] no nobody 82']);
  });

  it('name the speaker', () => {
    const UTinA = {
      slots: [{ name: 'spy', kind: 'character', where: 'role is Spy' }],
      pages: [{ id: 'p', speaker: 'spy' }],
    };
    expect(game({ UTinA }, [1]).play.open.view.speaker).toBe('Morwen');
  });

  it('take the first that fits when an event is started by hand', () => {
    const UTinA = quiet(
      { ...onCall, slots: [given('spy', 'character', { where: 'role is Spy', optional: true })] },
      note('{spy}'),
    );
    expect(notes(game({ UTinA }, [start()]))).toEqual(['Morwen']);
  });
});
