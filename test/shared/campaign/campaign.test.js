import { format, resolveConfig } from 'prettier';
import { describe, expect, test } from 'vitest';
import { runBatch } from '../../../shared/campaign/batch.ts';
import { tallyCampaigns } from '../../../shared/campaign/campaign.ts';
import { resultsOf } from '../../../shared/campaign/results.ts';
import { retell } from '../../../shared/campaign/retell.ts';
import {
  campaignsFile,
  orderFor,
  readSettings,
  settingsEdits,
} from '../../../shared/campaign/settings-file.ts';
import { emptyTally, mergeInto } from '../../../shared/campaign/tally.ts';
import { findingsOf, rangeText, rateText } from '../../../shared/campaign/wording.ts';
import { replay } from '../../../shared/play/playthrough.ts';
import { eventMod } from '../events/events.js';
import { edited, modOf } from '../mods.js';
import { byHand } from '../simulation/kit.js';
import { batch, change, choice, gold, notice, orderOf } from './batches.js';

const trait = (name, body = '') => `class ${name} : UTrait { ${body} }\n`;
const gained = (rule) => `default bCanBeGained = true; ${byHand('CanBeGained', `return ${rule};`)}`;
const who = [{ name: 'who', kind: 'character', pick: 'given' }];

describe('firings and endings', () => {
  test('are counted by the game’s order of play', () => {
    const mod = eventMod({
      UOften: notice({ weight: 300 }),
      USeldom: notice({ weight: 100 }),
      UOff: notice({ disabled: true }),
    });
    const { event, neverReached } = batch(mod, { runs: 40, years: 15 });
    // A draw every 28 days is 120 a decade, shared three to one.
    expect(event('UOften').perDecade + event('USeldom').perDecade).toBeCloseTo(120);
    expect(event('UOften').perDecade).toBeCloseTo(90, -0.7);
    expect(event('UOften').byDecade[1] + event('USeldom').byDecade[1]).toBeCloseTo(120);
    expect(event('UOff')).toMatchObject({ perDecade: 0, share: { least: 0, most: 0 } });
    expect(neverReached).toEqual([{ event: 'UOff', page: 'start' }]);
  });

  test('give the odds of each ending and chain state, and what was never open or chosen', () => {
    const ends = (outcome) => [{ do: 'end_chain', outcome }];
    const options = {
      win: ends('completed'),
      lose: ends('failed'),
      wait: [],
      rich: { when: 'day < 0', next: 'far' },
    };
    const mod = eventMod({
      UTale: choice(options, { chain: 'tale', times: 1, pages: [{ id: 'far' }] }),
      ULate: notice({ chain: 'late', firstDay: 9000 }),
    });
    const random = batch(mod, { runs: 300 });
    const [win, lose, wait, far] = random.event('UTale').endings;
    for (const { odds } of [win, lose, wait]) expect(Math.abs(odds - 1 / 3)).toBeLessThan(0.08);
    expect(far).toEqual({ ending: 'far.continue', completed: 0, failed: 0, odds: 0 });
    expect(random.event('ULate').endings[0].odds).toBeNull();
    expect(Object.fromEntries(random.chains.map(({ name, states }) => [name, states]))).toEqual({
      late: { Unstarted: 300, Unfinished: 0, Completed: 0, Failed: 0, Unknown: 0 },
      tale: {
        Unstarted: 0,
        Unfinished: wait.completed,
        Completed: win.completed,
        Failed: lose.completed,
        Unknown: 0,
      },
    });
    expect(random.neverOpen).toEqual([{ event: 'UTale', page: 'start', option: 'rich' }]);
    expect(random.neverChosen).toEqual([]);
    expect(batch(mod, { policy: 'first' }).neverChosen.map(({ option }) => option)).toEqual(['lose', 'wait']);
    expect(batch(mod, { policy: 'last' }).neverChosen.map(({ option }) => option)).toEqual(['win', 'lose']);
  });
});

test('an event moves a stat, the court’s rule gives a trait for it, and that starts an event', () => {
  const mod = eventMod(
    {
      UDrill: choice({ train: [change('ruler.tactics', 200)], rest: [] }, { times: 1 }),
      UPraise: notice({ trigger: { on: 'trait_gained', class: 'UMaster' }, slots: who }),
      UEnvy: notice({ times: 1, when: 'ruler.has_trait(Master)' }),
    },
    undefined,
    { 'Script/A.as': trait('UMaster', gained('Character.Stats.GetTactics() > 190')) },
  );
  const firings = (policy, living) =>
    ['UPraise', 'UEnvy'].map((name) => batch(mod, { policy, assumptions: { living } }).event(name).firings);
  expect(firings('first', true)).toEqual([10, 10]);
  expect(firings('last', true)).toEqual([0, 0]);
  expect(firings('first', false)).toEqual([0, 0]);
});

describe('policies', () => {
  const chosen = (results, name) => results.event(name).pages[0].options.map((option) => option.chosen);

  test('greed follows its measure, and breaks ties by its dice', () => {
    const mod = eventMod({
      UOffer: choice({ coin: [gold(50)], more: [gold(90)], fame: [change('ruler.fame', 1)] }),
    });
    const greedy = (measure) => chosen(batch(mod, { policy: 'greedy', measure }), 'UOffer');
    expect(greedy('gold')).toEqual([0, 120, 0]);
    expect(greedy('fame')).toEqual([0, 0, 120]);
    expect(Math.min(...greedy('food'))).toBeGreaterThan(20);
  });

  test('greed cannot see the roll to come', () => {
    const mod = eventMod({ UBet: choice({ pass: [], bet: [gold('-100 to 100')] }) });
    const { entries } = retell(mod, orderOf({ policy: 'greedy', years: 5 }), 1);
    expect(
      entries.filter(({ kind, before, after }) => kind === 'change' && after < before).length,
    ).toBeGreaterThan(5);
  });

  test('no policy and no comparison moves the game’s dice', () => {
    const mod = eventMod({
      UOne: choice({ a: [], b: [] }),
      UTwo: choice({ a: [], b: [] }, { when: 'chance(50%)' }),
    });
    const firings = (choices) => batch(mod, choices).events.map((event) => event.firings);
    for (const choices of [{ policy: 'random' }, { policy: 'greedy' }, { compareEvery: 1 }])
      expect(firings(choices)).toEqual(firings({ policy: 'first' }));
  });
});

describe('always best', () => {
  const best = (events, choices, story) =>
    batch(eventMod(events, story), { compareEvery: 1, ...choices }).alwaysBest.map(({ option }) => option);

  test.each([
    ['more of the same', { a: [gold(10)], b: [gold(20)] }, ['b']],
    ['less harm', { a: [change('ruler.fame', -1)], b: [] }, ['b']],
    ['a trade', { a: [gold(10)], b: [change('ruler.tactics', 1)] }, []],
    ['a tie', { a: [gold(10)], b: [gold(10)] }, []],
    ['a gamble', { a: [], b: [gold('-100 to 100')] }, []],
    ['a price that wears off', { a: [], b: [gold(5), change('ruler.fame', -5, { for: '2 days' })] }, []],
  ])('%s', (_name, options, expected) => expect(best({ UAsk: choice(options) })).toEqual(expected));

  test('a follow-up within the look-ahead counts, with the slots and variables that it was left', () => {
    const events = {
      UAsk: choice(
        { loan: [gold(100), { do: 'follow_up', event: 'UDebt', after: '30' }], none: [] },
        { times: 1, slots: [{ name: 'who', kind: 'character' }] },
      ),
      UDebt: { trigger: { on: 'follow_up' }, slots: who, pages: [{ id: 'start', enter: [gold('-Owed')] }] },
    };
    events.UAsk.pages[0].enter = [{ do: 'set', what: 'Owed', to: '150' }];
    const story = { variables: [{ name: 'Owed', type: 'int' }] };
    expect(best(events, { lookAhead: 29 }, story)).toEqual(['loan']);
    expect(best(events, { lookAhead: 30 }, story)).toEqual([]);
  });

  test('too few comparisons leave it unknown', () => {
    const { event } = batch(eventMod({ UAsk: choice({ a: [], b: [gold(1)] }) }), { compareEvery: 2 });
    expect(event('UAsk').pages[0].options).toMatchObject([
      { compared: 5, isAlwaysBest: false },
      { compared: 5, isAlwaysBest: null, gains: ['gold'] },
    ]);
  });
});

describe('trouble', () => {
  const mod = eventMod({
    UDoor: choice({ shut: { when: 'day < 0' } }, { weight: 5 }),
    URound: choice({ again: { next: 'start' } }, { weight: 5 }),
    UHuge: choice({ grow: [gold('1 / (day - day)')] }, { weight: 5 }),
    UPlain: choice({ a: [gold(1)], b: [] }),
    ULate: notice({ firstDay: 9000, chain: 'late' }),
  });

  test('each kind comes with a seed that replays it, alone and in the player', () => {
    const { troubles, endedEarly } = batch(mod, { runs: 20 });
    expect(troubles.map(({ kind, event }) => `${kind} ${event}`).toSorted()).toEqual([
      'looped URound',
      'stopped UHuge',
      'stuck UDoor',
    ]);
    expect(troubles.reduce((sum, { campaigns }) => sum + campaigns, 0)).toBe(endedEarly);
    for (const trouble of troubles) {
      const { seed, day } = trouble;
      expect(batch(mod, { runs: 1, seed }).troubles).toEqual([{ ...trouble, campaigns: 1 }]);
      const { inputs, entries, lastDay } = retell(mod, orderOf(), seed);
      expect(lastDay).toBe(day);
      expect(replay(mod, { ...orderOf().setup, seed }, inputs).playthrough.trace).toEqual(entries);
    }
  });

  test('what was not seen is then unknown, and never zero', () => {
    const results = batch(mod, { runs: 20 });
    const { perDecade, share } = results.event('ULate');
    expect([rateText(perDecade), rangeText(share)]).toEqual(['unknown', 'unknown']);
    expect(rangeText(results.event('UDoor').share)).toMatch(/% to .*%/);
    expect(results.chains[0].states.Unknown).toBe(results.endedEarly);
    expect(findingsOf(results)[0].heading).toBe('Pages not seen to be reached');
  });

  test('so it is beside a broken file, and where events hang on a trait that cannot be run', () => {
    const events = { UTold: notice({ trigger: { on: 'trait_gained', class: 'UOdd' }, slots: who }) };
    const odd = eventMod(events, undefined, { 'Script/A.as': trait('UOdd', gained('Character.IsOld()')) });
    expect(batch(odd, { runs: 1, assumptions: { living: true } })).toMatchObject({
      events: [{ perDecade: null }],
      unknown: [{ class: 'UOdd', member: 'CanBeGained' }, { class: 'UTimid' }],
    });
    const broken = eventMod({ UNext: notice({ trigger: { on: 'follow_up' } }) }, undefined, {
      'Studio/events/UFirst.json': '{',
    });
    expect(batch(broken, { runs: 1 })).toMatchObject({
      events: [{ perDecade: null }],
      gaps: [{ file: 'Studio/events/UFirst.json' }],
    });
  });

  test('the results are the same however the work is shared and merged', async () => {
    const order = orderOf({ runs: 24, compareEvery: 2, assumptions: { living: true } });
    const whole = JSON.stringify(resultsOf(mod, order, tallyCampaigns(mod, order, 0, 24)));
    const backwards = [20, 16, 12, 8, 4, 0].map((from) =>
      structuredClone(tallyCampaigns(mod, order, from, from + 4)),
    );
    const lane = (from, to) => Promise.resolve(tallyCampaigns(mod, order, from, to));
    const late = (from, to) => new Promise((resolve) => setTimeout(() => resolve(lane(from, to))));
    for (const tally of [backwards.reduce(mergeInto, emptyTally()), await runBatch(24, [late, lane, late])])
      expect(JSON.stringify(resultsOf(mod, order, tally))).toBe(whole);
  });
});

test('settings are saved in a fixed order, and a broken or newer file is left alone', () => {
  const path = 'Studio/campaigns.json';
  const saved = [{ ruler: 'Nobody' }, { years: 3 }].reduce(
    (mod, changes) => edited(mod, ...settingsEdits(mod, changes)),
    modOf({}),
  );
  expect(saved.files[path].text).toBe('{\n  "version": 1,\n  "years": 3,\n  "ruler": "Nobody"\n}\n');
  expect(settingsEdits(saved, { years: 3, runs: 1000 })).toEqual([]);
  expect(orderFor(saved).fault.message).toContain('no character called “Nobody”');
  expect(orderFor(saved, { preset: 'rich-court' }).order.settings).toMatchObject({
    years: 3,
    ruler: undefined,
  });
  for (const text of [
    '{ "version": 2 }',
    '{ "version": 1, "runs": 0 }',
    '{ "version": 1, "rnus": 5 }',
    '{',
  ]) {
    const mod = modOf({ [path]: text });
    expect([readSettings(mod).ok, settingsEdits(mod, { years: 3 }), orderFor(mod).fault.file]).toEqual([
      false,
      [],
      path,
    ]);
  }
});

test('the published schema is current (`npx vitest run campaign.test -u` renews it)', async () => {
  const style = await resolveConfig(import.meta.filename);
  const text = await format(JSON.stringify(campaignsFile.schema), { ...style, parser: 'json' });
  await expect(text).toMatchFileSnapshot('../../../docs/schemas/campaigns.schema.json');
});
