import { describe, expect, it } from 'vitest';
import { queueOf } from '../../../shared/play/inspect.ts';
import {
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
  quiet,
  start,
} from './plays.js';

const slots = [given('lad', 'character'), given('town', 'settlement'), given('host', 'army')];
const opening = start('UTinA', { lad: 'Perran', town: 'Porth', host: 'The Levy' });
const doing = (...effects) => game({ UTinA: quiet({ ...onCall, slots }, ...effects) }, [opening]);
const changes = (playthrough) =>
  entries(playthrough, 'change').map(({ who, what, before, after }) => [who, what, before, after]);
const ofLad = (kind, name) => ({ do: kind, who: 'lad', class: name });

describe('an effect', () => {
  it.each([
    [change('lad.tactics', '5'), ['Perran', 'Tactics', 15, 20]],
    [change('lad.fame', '-4'), ['Perran', 'Fame', 34, 30]],
    [change('lad.opinion', '45'), ['Perran', 'Opinion', 70, 100]],
    [change('realm.treasury', '-1000'), ['Tinmark', 'Treasury', 900, -100]],
    [change('town.food', '50'), ['Porth', 'Food', 400, 450]],
    [change('town.population', '-2.9'), ['Porth', 'Population', 3000, 2998]],
    [change('town.unrest', '-90'), ['Porth', 'Unrest', 80, 0]],
    [change('town.food_production', '25%'), ['Porth', 'Food production', 0, 0.25]],
    [change('host.army_morale', '5'), ['The Levy', 'Army morale', 70, 75]],
    [{ do: 'resource', who: 'town', name: 'Iron', by: '3' }, ['Porth', 'Iron', 0, 3]],
    [ofLad('add_trait', 'UTinBold'), ['Perran', 'Traits', [], ['UTinBold']]],
    [ofLad('convert', 'UTinFaith'), ['Perran', 'Religion', null, 'UTinFaith']],
    [ofLad('adopt_culture', 'UTinFolk'), ['Perran', 'Culture', null, 'UTinFolk']],
    [{ do: 'move', who: 'lad', to: 'town' }, ['Perran', 'Whereabouts', 'Stannary', 'Porth']],
    [{ do: 'grant_building', who: 'town', class: 'UTinMill' }, ['Porth', 'Buildings', [], ['UTinMill']]],
    [{ do: 'grant_unit', who: 'host', class: 'UTinPikes' }, ['The Levy', 'Units', [], ['UTinPikes']]],
    [{ do: 'outbreak', who: 'town', class: 'UTinPox' }, ['Porth', 'Outbreaks', [], ['UTinPox']]],
  ])('%j shows its before and after', (effect, shown) => {
    expect(changes(doing(effect))).toEqual([shown]);
  });

  it('gives a random trait of those that are lacking, and removes one', () => {
    const random = { do: 'random_trait', who: 'lad', among: ['UTinBold', 'UTinSly'] };
    const playthrough = doing(
      ofLad('add_trait', 'UTinSly'),
      random,
      random,
      ofLad('remove_trait', 'UTinSly'),
    );
    expect(changes(playthrough).map((one) => one[3])).toEqual([
      ['UTinSly'],
      ['UTinSly', 'UTinBold'],
      ['UTinBold'],
    ]);
  });

  it('kills, and then changes nothing about the dead', () => {
    const playthrough = doing({ do: 'death', who: 'lad' }, change('lad.fame', '1'), {
      do: 'for_each',
      kind: 'character',
      name: 'one',
      when: 'sex is Male',
      effects: [note('{one}')],
    });
    expect([facts(playthrough, 'Perran').alive, changes(playthrough), notes(playthrough)]).toEqual([
      false,
      [],
      ['Brannoc'],
    ]);
  });

  it.each([
    [change('lad.tactics', '8', { for: '1 week' }), ['0: 23', '7: 15']],
    [change('lad.tactics', '8', { for: '8', decays: true }), ['0: 23', '2: 21', '4: 19', '6: 17', '8: 15']],
    [change('town.food_production', '50%', { for: '3' }), ['0: 0.5', '3: 0']],
    [change('town.unrest', '50', { for: '3' }), ['0: 100', '3: 80']],
    [
      change('town.population', '-10', { for: '4', decays: true }),
      ['0: 2990', '1: 2992', '2: 2995', '3: 2997', '4: 3000'],
    ],
  ])('%j wears off to where it began', (effect, course) => {
    const playthrough = doing(effect);
    playthrough.do({ do: 'wait', days: 20 });
    expect(entries(playthrough, 'change').map(({ day, after }) => `${day}: ${after}`)).toEqual(course);
  });
});

describe('a follow-up', () => {
  const eventsOf = (...effects) => ({
    UTinA: quiet(onCall, ...effects),
    UTinB: quiet(onCall),
    UTinC: quiet(onCall),
  });
  const later = (after, key) => follow('UTinB', { after, key });

  it.each([
    [
      'comes now, or when due, and in order',
      [later('3'), follow('UTinC', { after: '3' }), follow('UTinC')],
      ['0 C', '3 B', '3 C'],
    ],
    ['replaces the one under its key', [later('3', 'k'), later('5', 'K'), later('1')], ['1 B', '5 B']],
    ['is rescheduled', [later('3', 'k'), { do: 'reschedule', key: 'k', after: '6' }], ['6 B']],
    ['is put off from today', [later(undefined, 'k'), { do: 'reschedule', key: 'k', after: '2' }], ['2 B']],
    [
      'is cancelled',
      [later('3', 'k'), later('4', 'other'), { do: 'cancel', key: 'k' }, { do: 'cancel', key: 'none' }],
      ['4 B'],
    ],
    [
      'waits until its condition holds',
      [follow('UTinB', { until: 'day >= 4' }), follow('UTinC', { after: '6', until: 'day >= 4' })],
      ['4 B', '6 C'],
    ],
  ])('%s', (_, effects, fired) => {
    const playthrough = game(eventsOf(...effects), [start(), 10]);
    expect([firings(playthrough).slice(1), queueOf(playthrough.play)]).toEqual([fired, []]);
  });

  it('is brought forward to now by another event', () => {
    const events = {
      ...eventsOf(later('9', 'k')),
      UTinC: quiet(onCall, { do: 'reschedule', key: 'k', after: '0' }),
    };
    expect(firings(game(events, [start(), start('UTinC')]))).toEqual(['0 A', '0 C', '0 B']);
  });

  it('can be cancelled while it waits for its condition', () => {
    const events = {
      ...eventsOf(follow('UTinB', { until: 'day > 5', key: 'k' })),
      UTinC: quiet(onCall, { do: 'cancel', key: 'k' }),
    };
    expect(queueOf(game(events, [start(), 2]).play)).toEqual([
      { kind: 'waiting', event: 'UTinB', due: 3, key: 'k' },
    ]);
    expect(firings(game(events, [start(), 2, start('UTinC'), 9]))).toEqual(['0 A', '2 C']);
  });

  it('is about the same people, and is dropped if one has died, unless that is allowed', () => {
    const hearer = (mayBeDead) =>
      quiet({ ...onCall, slots: [given('lad', 'character', { mayBeDead })] }, note(`{lad} ${mayBeDead}`));
    const UTinA = quiet({ ...onCall, slots }, follow('UTinB'), follow('UTinC'), { do: 'death', who: 'lad' });
    expect(notes(game({ UTinA, UTinB: hearer(false), UTinC: hearer(true) }, [opening]))).toEqual([
      'Perran true',
    ]);
  });
});
