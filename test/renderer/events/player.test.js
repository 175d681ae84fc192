import { describe, expect, test } from 'vitest';
import { chosenSetup } from '../../../renderer/events/player/model/choice.ts';
import {
  emptyDesk,
  following,
  quickLoaded,
  quickSaved,
  runAt,
  steppedBack,
  turnedTo,
  withChoice,
} from '../../../renderer/events/player/model/desk.ts';
import { classesFor, targetsFor } from '../../../renderer/events/player/model/happenings.ts';
import { meaningOf } from '../../../renderer/events/player/model/keys.ts';
import { eventLabel } from '../../../renderer/events/player/model/names.ts';
import { outlookOf } from '../../../renderer/events/player/model/outlook.ts';
import { pathThrough } from '../../../renderer/events/player/model/played-path.ts';
import { pricesOf } from '../../../renderer/events/player/model/prices.ts';
import { eventToExplain, sequelsOf } from '../../../renderer/events/player/model/related.ts';
import { extended } from '../../../renderer/events/player/model/run.ts';
import { isTicked, tickKey } from '../../../renderer/events/player/model/ticks.ts';
import {
  titledEntry,
  titledInput,
  titledReason,
  titledSentences,
} from '../../../renderer/events/player/model/titled.ts';
import { differenceOf, traceTurns } from '../../../renderer/events/player/model/trace-rows.ts';
import { luckierWay, wayToPage } from '../../../renderer/events/player/model/way-to-page.ts';
import { runScenario } from '../../../shared/play/saved/run-scenario.ts';
import { snapshotOf } from '../../../shared/play/snapshot.ts';
import { readWhole } from '../../../shared/simulation/assumptions.ts';
import { eventMod, played, setupOf } from '../../shared/events/events.js';

const pay = { id: 'pay', text: 'Pay', cost: '20', next: 'paid' };
const again = { id: 'again', text: 'Again', next: 'ask' };
const onCue = { trigger: { on: 'follow_up' } };

function modWith({ text = 'A beggar.', options = [pay, again], more = {} } = {}) {
  const leave = [{ do: 'follow_up', event: 'UTinThanks', after: '20 to 40 days' }];
  return eventMod({
    UTinAlms: {
      title: 'Alms',
      times: 1,
      pages: [{ id: 'ask', text, options }, { id: 'paid', text: 'Paid.', leave }, { id: 'lost' }],
    },
    UTinThanks: { ...onCue, pages: [{ id: 'thanks', text: 'Thanks.' }] },
    UTinOther: { ...onCue, pages: [{ id: 'other', text: 'Other.' }] },
    ...more,
  });
}

const mod = modWith();
const opened = following(mod, emptyDesk, 'UTinAlms');
const viewAt = (desk, within = mod) => runAt(within, desk).playthrough.play.open?.view;

function after(desk, ...steps) {
  return steps.reduce((held, step) => {
    const input = typeof step === 'string' ? { do: 'choose', option: step } : step;
    return { ...held, session: extended(mod, held.choice, held.session, input).session };
  }, desk);
}

describe('the selection', () => {
  test('shows its event at once, a follow-up too while nothing has been played', () => {
    expect(viewAt(opened).body).toBe('A beggar.');
    expect(viewAt(following(mod, opened, 'UTinThanks')).body).toBe('Thanks.');
  });

  test('leaves a playthrough under way alone within its story, and shelves it outside', () => {
    const desk = after(opened, 'pay');
    expect(following(mod, desk, 'UTinThanks')).toBe(desk);
    for (const away of [following(mod, desk, 'UTinOther'), turnedTo(desk, 'UTinThanks')]) {
      expect(viewAt(away).event).toBe(away.opening);
      expect(viewAt(following(mod, away, 'UTinAlms')).page).toBe('paid');
    }
  });

  test('shows a new event afresh, though the replay draws it', () => {
    const desk = after(opened, 'pay', 'continue', { do: 'wait' }, 'continue', { do: 'wait' }, { do: 'wait' });
    const grown = modWith({ more: { UTinNew: { pages: [{ id: 'start' }] } } });
    expect(viewAt(desk, grown).event).toBe('UTinNew');
    expect(following(grown, desk, 'UTinNew').session.inputs).toEqual([{ do: 'start', event: 'UTinNew' }]);
  });

  test('counts what waits for an event or its signal as its story', () => {
    const pages = [{ id: 'one' }];
    const more = {
      UTinBell: { ...onCue, pages: [{ id: 'ring', enter: [{ do: 'signal', name: 'Toll' }] }] },
      UTinEcho: { trigger: { on: 'signal', signal: 'toll' }, pages },
      UTinHush: { trigger: { on: 'finished', event: 'UTinBell' }, pages },
    };
    expect(sequelsOf(modWith({ more }), 'UTinBell')).toEqual(['UTinEcho', 'UTinHush']);
  });

  test('is explained by its follow-up once it has fired itself', () => {
    expect(eventToExplain(played(mod, []), 'UTinAlms')).toBe('UTinAlms');
    expect(eventToExplain(runAt(mod, opened).playthrough, 'UTinAlms')).toBe('UTinThanks');
  });
});

describe('steps', () => {
  test('that no longer fit are kept until another is taken', () => {
    const [desk, edited] = [after(opened, 'pay', 'continue'), modWith({ options: [again] })];
    expect(runAt(edited, desk).diverged).toEqual({
      index: 1,
      reason: 'UTinAlms/ask has no option “pay”. It offers again.',
    });
    expect(runAt(mod, desk).playthrough.turns).toHaveLength(3);
    const { session } = extended(edited, desk.choice, desk.session, { do: 'choose', option: 'again' });
    expect(session.inputs.map(({ option }) => option)).toEqual([undefined, 'again']);
  });

  test('taken one by one end where their replay does', () => {
    const desk = after(opened, 'pay', 'continue', { do: 'wait' });
    const stepwise = snapshotOf(runAt(mod, desk).playthrough.play);
    expect(stepwise.open.event).toBe('UTinThanks');
    expect(snapshotOf(runAt(mod, { ...desk, session: { ...desk.session } }).playthrough.play)).toEqual(
      stepwise,
    );
  });

  test('are refused with a reason, and can be taken back past the start', () => {
    expect(extended(mod, opened.choice, opened.session, { do: 'wait' }).fault.message).toMatch(
      /answered first/,
    );
    const desk = after(opened, 'pay');
    expect(viewAt(steppedBack(mod, desk, 1)).page).toBe('ask');
    expect(steppedBack(mod, desk, 5).session.inputs).toEqual([]);
  });

  test('are found to a page, unless none lead there', () => {
    expect(wayToPage(mod, setupOf(), 'UTinAlms', 'paid')).toEqual([
      { do: 'start', event: 'UTinAlms' },
      { do: 'choose', option: 'pay', page: 'UTinAlms/ask' },
    ]);
    expect(wayToPage(mod, setupOf(), 'UTinAlms', 'lost')).toBeUndefined();
  });

  test('are found to either side of a check, with another seed if need be', () => {
    const check = { value: '50', against: '50', success: 'paid', failure: 'lost' };
    const chancy = modWith({ options: [{ id: 'try', text: 'Try', check }] });
    for (const page of ['paid', 'lost']) {
      const { seed, inputs } = luckierWay(chancy, setupOf(), 'UTinAlms', page);
      expect(wayToPage(chancy, { ...setupOf(), seed }, 'UTinAlms', page)).toEqual(inputs);
    }
    expect(luckierWay(mod, setupOf(), 'UTinAlms', 'lost')).toBeUndefined();
  });
});

describe('titles and option texts', () => {
  test('stand for ids in the trace, and an id stays where there is none', () => {
    const { turns } = runAt(mod, after(opened, 'pay', 'continue')).playthrough;
    expect(turns.map(({ input }) => titledInput(mod, input))).toEqual([
      'Start Alms',
      'Choose “Pay”',
      'Choose “Continue”',
    ]);
    expect(turns[2].entries.map((entry) => titledEntry(mod, entry))).toEqual([
      '“Continue” is chosen on Alms/paid.',
      expect.stringMatching(/^UTinThanks is queued/),
      'Alms ends at paid › “Continue”, completed.',
    ]);
  });

  test('stand for ids in the path of a loop', () => {
    const loop = { kind: 'loop', reason: 'Cut off.', path: ['UTinAlms/ask', 'UTinThanks', 'UTinAlms/ask'] };
    expect(titledEntry(mod, loop)).toBe('Cut off. It goes Alms/ask → UTinThanks → Alms/ask.');
  });

  test.each([
    [{ option: 'pay', is: 'greyed' }, 'the option “Pay” is greyed', 'the option “Pay” is enabled'],
    [{ page: 'UTinAlms/paid' }, 'Alms/paid is open', 'Alms/ask is open'],
    [{ fired: 'UTinAlms', is: false }, 'Alms has not fired', 'Alms has fired once'],
    [{ option: 'gone', is: 'enabled' }, 'the option gone is enabled', 'Alms/ask has no option “gone”'],
  ])('stand for ids where a test fails on %j', (expectation, expected, actual) => {
    const scenario = {
      start: { preset: 'border-realm' },
      steps: [{ do: 'start', event: 'UTinAlms', expect: [expectation] }],
    };
    const { divergence } = runScenario(mod, { scenario, remark: () => ({ line: 1 }) }, titledSentences(mod));
    expect(divergence).toMatchObject({ doing: 'Start Alms', expected, actual });
  });

  test('leave quoted text alone, and tell namesakes apart', () => {
    expect(titledReason(mod, 'By “UTinAlms” of UTinAlms, not UTinAlms2.')).toBe(
      'By “UTinAlms” of Alms, not UTinAlms2.',
    );
    const twins = modWith({ more: { UTinTwin: { title: 'Alms', pages: [{ id: 'start' }] } } });
    expect(eventLabel(twins, 'UTinTwin')).toBe('Alms (UTinTwin)');
  });
});

describe('the setup', () => {
  test('with no gold greys a cost, and replays the choices', () => {
    const poor = withChoice(after(opened, 'pay'), { gold: 0 });
    expect(runAt(mod, poor).diverged.reason).toMatch(/“pay” is greyed/);
  });

  test('gives the gold to the faction that is played', () => {
    const { setup } = chosenSetup(mod, { preset: 'border-realm', faction: 'The Fell Clans', gold: 7 });
    expect(setup.world.factions.map(({ treasury }) => treasury)).toEqual([120, 7]);
  });

  test('says which ruler is gone', () => {
    expect(runAt(mod, withChoice(opened, { ruler: 'Nemo' })).fault.message).toMatch(
      /no character called “Nemo”/,
    );
  });

  test('takes only whole numbers within range', () => {
    const read = [' 5 ', '-0', '', '1.5', '1e1', '11'].map((typed) =>
      readWhole({ least: 0, most: 10 }, typed),
    );
    const refused = { fault: 'It must be a whole number from 0 to 10.' };
    expect(read).toEqual([5, 0, refused, refused, refused, refused]);
  });
});

describe('a quick save', () => {
  const saved = quickSaved(mod, after(opened, 'pay'));

  test('brings back the steps and the dice', () => {
    const first = after(saved, 'continue');
    const { next } = outlookOf(runAt(mod, first).playthrough);
    expect(next).toMatch(/^UTinThanks starts on day \d+\.$/);
    const loaded = quickLoaded(mod, first);
    expect(loaded.session).toEqual(saved.session);
    expect(outlookOf(runAt(mod, after(loaded, 'continue')).playthrough)).toEqual({
      heading: 'Alms has ended',
      next,
    });
  });

  test('goes back to its own event, and spares another’s playthrough', () => {
    const other = after(turnedTo(saved, 'UTinOther'), 'continue');
    const loaded = quickLoaded(mod, other);
    expect([loaded.opening, turnedTo(loaded, 'UTinOther').session]).toEqual(['UTinAlms', other.session]);
  });

  test('promises no follow-up that has been deleted since', () => {
    const lessened = eventMod({ UTinAlms: { pages: [{ id: 'ask' }] } });
    const loaded = quickLoaded(lessened, quickSaved(mod, after(saved, 'continue')));
    expect(outlookOf(runAt(lessened, loaded).playthrough)).toEqual({
      heading: 'No popup is open',
      next: 'No follow-up is queued.',
    });
  });

  test('brings back the state alone where its steps now lead elsewhere', () => {
    const edited = modWith({ options: [again] });
    const loaded = quickLoaded(edited, saved);
    expect([loaded.session.source.label, viewAt(loaded, edited).page]).toEqual(['the quick save', 'paid']);
    expect(withChoice(loaded, { seed: 2 }).session).toEqual(opened.session);
  });
});

test('the played path is that of the latest firing, or of what followed a snapshot', () => {
  const start = { do: 'start', event: 'UTinAlms' };
  const { trace, play } = played(mod, [start, 'pay', 'continue', start, 'again', 'pay']);
  const path = {
    event: 'UTinAlms',
    pages: ['ask', 'ask', 'paid'],
    options: ['ask.again', 'ask.pay'],
    open: 'paid',
  };
  expect(pathThrough('UTinAlms', trace, play.open.view)).toEqual(path);
  expect(pathThrough('UTinOther', trace, play.open.view)).toBeUndefined();
  const resumed = played(mod, ['pay'], snapshotOf(played(mod, [start]).play));
  expect(pathThrough('UTinAlms', resumed.trace, resumed.play.open.view).pages).toEqual(['ask', 'paid']);
});

test('the trace puts the latest step first, and says what it has no room for', () => {
  const { turns } = runAt(mod, after(opened, 'pay')).playthrough;
  const [latest] = traceTurns(turns, false, 10);
  expect([latest.index, latest.entries.map(differenceOf)]).toEqual([1, ['−20']]);
  expect(traceTurns(turns, true, 1)).toMatchObject([{ index: 1, entries: [{ kind: 'popup' }], omitted: 3 }]);
});

test('a disease of the game’s can break out if an event waits for it', () => {
  const more = { UTinPox: { trigger: { on: 'outbreak', class: 'UPox' }, pages: [{ id: 'one' }] } };
  const playthrough = played(modWith({ more }), []);
  expect(classesFor(playthrough.play, 'outbreak')).toContain('UPox');
  const [who] = targetsFor(playthrough.play, 'outbreak', 'UPox');
  playthrough.do({ do: 'outbreak', who, class: 'UPox' });
  expect(playthrough.play.open.view.event).toBe('UTinPox');
  expect(targetsFor(playthrough.play, 'take_trait', 'UNobodyHas')).toEqual([]);
});

test('a test keeps all but the wording until told otherwise', () => {
  const [text, day] = [{ text: 'Paid.' }, { day: 3 }];
  const ticks = new Map([[tickKey(day, 1), false]]);
  expect([isTicked(ticks, text, 0), isTicked(ticks, day, 0), isTicked(ticks, day, 1)]).toEqual([
    false,
    true,
    false,
  ]);
});

test.each([
  [{ key: '2', code: 'Numpad2' }, 1],
  [{ key: '&', code: 'Digit1' }, 0],
  [{ key: 'w', code: 'KeyZ' }, 'wait'],
  [{ key: 'и', code: 'KeyB' }, 'back'],
  [{ key: 's', code: 'KeyS', ctrlKey: true }, undefined],
  [{ key: 'ArrowDown', code: 'Numpad2' }, undefined],
])('the key %j means %j', (press, meaning) => {
  expect(meaningOf(press)).toBe(meaning);
});

test('the prices of the options on show are worked out, and no die is rolled for them', () => {
  const options = [
    { id: 'hidden', cost: '1', when: 'ruler.age < 0' },
    again,
    { id: 'sum', cost: 'Fee * 3' },
    { id: 'rolled', cost: '10 to 20', poor: 'ask' },
  ];
  const enter = [{ do: 'set', what: 'Fee', to: '7' }];
  const mod = eventMod(
    { UTinAlms: { pages: [{ id: 'ask', enter, options, optionSets: [{ name: 'ways' }] }] } },
    {
      variables: [{ name: 'Fee', type: 'int', scope: 'local' }],
      optionSets: [{ name: 'ways', options: [{ id: 'tip', cost: '5' }] }],
    },
  );
  const { play } = played(mod, [{ do: 'start', event: 'UTinAlms' }]);
  const { rolls } = play;
  expect(pricesOf(play)).toEqual([
    'option 2 costs 21 gold',
    'option 3 costs 10 to 20 gold',
    'option 4 costs 5 gold',
  ]);
  expect(play.rolls).toBe(rolls);
});
