import { describe, expect, test } from 'vitest';
import { eventPens } from '../../../shared/checks/events/pens.ts';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { silenceEdit } from '../../../shared/checks/silence.ts';
import { editAt } from '../../../shared/mod/events/spot.ts';
import { saveSnapshot } from '../../../shared/play/saved/snapshots.ts';
import { snapshotOf } from '../../../shared/play/snapshot.ts';
import { eventScaffold } from '../../../shared/rules/scaffolds.ts';
import { eventMod, played } from '../events/events.js';
import { edited } from '../mods.js';

const page = (id, more) => ({ id, ...more });
const once = (event) => ({ times: 1, pages: [page('start')], ...event });
const one = (event, story, files) => eventMod({ UOmen: once(event) }, story, files);
const several = (events, story, files) =>
  eventMod(
    Object.fromEntries(Object.entries(events).map(([name, event]) => [name, once(event)])),
    story,
    files,
  );
const found = (mod) => runChecks(mod).filter(({ code }) => code !== 'binding-missing');
const said = (mod) => found(mod).map(({ severity, code, field }) => `${severity} ${code} ${field}`);

const offering = (...options) => ({ pages: [page('start', { options })] });
const entering = (...enter) => ({ pages: [page('start', { enter })] });
const route = (by, ...branches) => ({ by, branches: branches.map(([test, to]) => ({ test, to })) });
const follow = (event, more) => ({ do: 'follow_up', event, ...more });
const followed = { trigger: { on: 'follow_up' } };
const heir = { name: 'heir', kind: 'character' };
const given = { ...heir, pick: 'given' };
const count = (more) => ({ variables: [{ name: 'Count', type: 'int', ...more }] });
const counting = { do: 'change', what: 'Count', by: '1' };
const staging = (to) => ({ do: 'set', what: 'ruler.stage', to });
const gold = (by) => [{ do: 'change', what: 'treasury', by }];
const ending = { do: 'end_chain' };

describe('nothing is said of', () => {
  test.each(
    Object.entries({
      'a chain that ends on each of the branches that cover every case': () =>
        one({
          chain: 'c',
          pages: [
            page('start', { route: route('condition', ['age > 40', 'end'], ['age <= 40', 'end']) }),
            page('end', { enter: [ending] }),
          ],
        }),
      'options that cover every case': () =>
        one(offering({ id: 'a', when: 'at_war' }, { id: 'b', when: 'not realm.at_war' })),
      'a cost that the event’s condition covers': () =>
        one({ when: 'treasury >= 200', ...offering({ id: 'a', cost: '200' }) }),
      'a cost with a page for the poor': () =>
        one({ pages: [page('start', { options: [{ id: 'a', cost: '5', poor: 'b' }] }), page('b')] }),
      'an option for those who cannot pay': () =>
        one(offering({ id: 'a', cost: '200' }, { id: 'b', when: 'treasury < 200' })),
      'an option that the way there has settled': () =>
        one({
          pages: [
            page('start', { route: route('condition', ['age > 50', 'mid']) }),
            page('mid', { next: 'old' }),
            page('old', { options: [{ id: 'a', when: 'age > 40' }] }),
          ],
        }),
      'one attempt at a page that never returns': () => one(offering({ id: 'a', attempts: 1 })),
      'the same roll in two branches': () =>
        one(
          {
            route: route('condition', ['chance(50%)', 'start'], ['chance(50%)'], ['is_lucky'], ['is_lucky']),
          },
          { conditions: [{ name: 'is_lucky', when: 'one_in(3)' }] },
        ),
      'a branch for an empty slot': () =>
        one({
          slots: [{ ...heir, optional: true }],
          route: route('condition', ['heir.age > 16'], ['heir.age <= 16'], ['tactics > 5']),
        }),
      'slots that may hold the same one': () =>
        one({
          slots: [heir, { name: 'rival', kind: 'character' }],
          when: 'heir.faction is realm\nheir is ruler and rival is ruler\nrival.faction is not realm',
        }),
      'a variant for one way of arriving': () =>
        one({
          pages: [
            page('start', { options: [{ id: 'a', next: 'b' }] }),
            page('b', {
              variants: [
                { text: 'x', after: 'start.a' },
                { text: 'y', when: 'at_war' },
              ],
            }),
          ],
        }),
      'a loss that every option brings': () =>
        one(offering({ id: 'a', effects: gold('-5') }, { id: 'b', effects: gold('-9') })),
      'an event that undoes its own condition': () =>
        one({
          times: undefined,
          when: 'not has_trait(Timid)',
          ...entering({ do: 'add_trait', who: 'ruler', class: 'UTimid' }),
        }),
      'a rare event, and a silent one': () =>
        several({
          UA: { times: undefined, when: 'chance(1%)' },
          UB: { times: undefined, pages: [page('start', { silent: true })] },
        }),
      'a default that serves as a constant': () => one({ when: 'age > Count' }, count({ default: '16' })),
      'a local that a follow-up reads': () =>
        several(
          { UA: entering(counting, follow('UB')), UB: { ...followed, title: '{Count}' } },
          count({ scope: 'local' }),
        ),
      'a divisor that an if guards': () =>
        one(entering({ do: 'if', when: 'cunning > 0', effects: gold('100 / ruler.cunning') })),
      'a key with a token in it': () =>
        several({
          UA: { slots: [heir], ...entering(follow('UB', { key: 'duel {heir}', after: '9' })) },
          UB: { ...followed, ...entering({ do: 'cancel', key: 'duel {ruler}' }) },
        }),
      'a slot that a signal or a finished event hands on': () =>
        several({
          UA: { slots: [heir], ...entering({ do: 'signal', name: 'Born' }) },
          UB: { trigger: { on: 'signal', signal: 'born' }, slots: [given] },
          UC: { trigger: { on: 'finished', event: 'UB' }, slots: [given] },
        }),
      'a follow-up in a named effect': () =>
        several(
          { UA: entering({ do: 'run', name: 'doom' }), UB: followed },
          { effects: [{ name: 'doom', effects: [follow('UB')] }] },
        ),
      'the follow-up of a disabled event': () =>
        several({ UA: { disabled: true, ...entering(follow('UB')) }, UB: followed }),
      'an event that follows itself later': () =>
        one({ times: undefined, cooldown: 5, ...entering(follow('UOmen', { after: '9' })) }),
      'a chain that a deadline will end': () =>
        several({
          UA: { chain: 'c', ...entering(follow('UB', { after: '5' }), follow('UC', { after: '50' })) },
          UB: { chain: 'c', ...followed, ...offering({ id: 'a', effects: [ending] }, { id: 'b' }) },
          UC: { chain: 'c', ...followed, ...entering(ending) },
        }),
      'a class whose ancestors are another mod’s': () =>
        one(entering({ do: 'add_trait', who: 'ruler', class: 'UMine' }), undefined, {
          'Script/A.as': '// scriptorium-ignore base-unknown: theirs\nclass UMine : UTheirs {}',
        }),
    }),
  )('%s', (_name, make) => {
    expect(said(make())).toEqual([]);
  });
});

test.each([
  ['a bare name that is no slot', () => one({ when: 'heir.age > 16' }), ['error slot-unbound when']],
  [
    'a page that can only be deferred',
    () => one(offering({ id: 'a', answer: 'defer' })),
    ['warning event-no-exit pages.0.id'],
  ],
  [
    'an exit that is never taken',
    () =>
      one({
        pages: [
          page('start', { next: 'trap' }),
          page('trap', { route: route('weight', ['1', 'trap'], ['0']) }),
        ],
      }),
    ['error event-no-exit pages.1.id'],
  ],
  [
    'a silent loop that counts',
    () =>
      one(
        {
          pages: [
            page('start', {
              silent: true,
              enter: [counting],
              route: route('condition', ['Count < 3', 'start']),
            }),
          ],
        },
        count(),
      ),
    ['note auto-loop pages.0.id'],
  ],
  [
    'a silent loop that changes nothing',
    () => one({ pages: [page('start', { silent: true, route: route('condition', ['at_war', 'start']) })] }),
    ['warning auto-loop pages.0.id'],
  ],
  [
    'a negative weight',
    () => one({ route: route('weight', ['-5', 'start'], ['5']) }),
    ['error weights-invalid route.branches.0.test'],
  ],
  [
    'a narrow branch after a wide one',
    () => one({ route: route('condition', ['age > 30'], ['ruler.age > 60']) }),
    ['warning branch-shadowed route.branches.1.test'],
  ],
  [
    'a variant after one that always fits',
    () => one({ pages: [page('start', { variants: [{ text: 'a' }, { text: 'b', when: 'at_war' }] })] }),
    ['warning branch-shadowed pages.0.variants.1.when'],
  ],
  [
    'attempts that run out',
    () => one(offering({ id: 'a', attempts: 2, next: 'start' }, { id: 'b', when: 'at_war' })),
    ['warning options-all-gated pages.0.options'],
  ],
  [
    'a slot that no follow-up hands on',
    () => several({ UA: entering(follow('UB')), UB: { ...followed, slots: [given] } }),
    ['error slot-unbound slots.0.pick'],
  ],
  [
    'the one follow-up that lacks a slot',
    () =>
      several({
        UA: entering(follow('UC')),
        UB: { slots: [heir], ...entering(follow('UC')) },
        UC: { ...followed, slots: [given] },
      }),
    ['warning slot-unbound pages.0.enter.0.event'],
  ],
  [
    'events that only start each other',
    () =>
      several({
        UA: { ...followed, ...entering(follow('UB')) },
        UB: { ...followed, ...entering(follow('UA')) },
      }),
    ['warning event-orphan trigger.on', 'warning event-orphan trigger.on'],
  ],
  [
    'a local that only a stranger sets',
    () => several({ UA: entering(counting), UB: { when: 'Count > 0' } }, count({ scope: 'local' })),
    ['warning var-never-set when'],
  ],
  [
    'a text that shows an unset variable',
    () => one({ title: '{Count}' }, count({ default: '3' })),
    ['warning var-never-set title'],
  ],
  [
    'a stage that nothing sets',
    () => one({ when: 'ruler.stage is not Exile', ...entering(staging('Exiled')) }),
    ['warning var-never-set when'],
  ],
  [
    'two chains that share the stage',
    () =>
      several({
        UA: { chain: 'a', when: 'ruler.stage is not Exiled', ...entering(staging('Exiled')) },
        UB: { chain: 'b', when: 'ruler.stage is not Wed', ...entering(staging('Wed')) },
      }),
    ['warning var-clash pages.0.enter.0.what'],
  ],
  [
    'an ending that forgets its chain',
    () => one({ chain: 'c', ...offering({ id: 'a', effects: [ending] }, { id: 'b' }) }),
    ['warning chain-stuck pages.0.options.1.next'],
  ],
  [
    'only the error, while a use cannot be read',
    () => several({ UA: entering({ ...counting, what: 'ruler.Count' }), UB: { when: 'Count > 0' } }, count()),
    ['error var-scope pages.0.enter.0.what'],
  ],
  [
    'only a broken story',
    () => one({ when: 'Count > 0' }, { variables: 5 }),
    ['error event-invalid undefined'],
  ],
  [
    'only a broken event, and not its follow-up',
    () => several({ UA: { ...entering(follow('UB')), wieght: 5 }, UB: followed }),
    ['error event-invalid undefined'],
  ],
])('reports %s', (_name, make, expected) => {
  expect(said(make())).toEqual(expected);
});

test('a loop is shown by its path', () => {
  const silent = (id, next) => page(id, { silent: true, next });
  expect(
    found(one({ pages: [silent('in', 'a'), silent('a', 'b'), silent('b', 'a')] })).map(
      ({ message }) => message,
    ),
  ).toEqual(['Silent pages go round, and nothing leads out: a → b → a.']);
  const echo = (other) => ({ ...followed, times: undefined, ...entering(follow(other)) });
  expect(found(several({ UA: entering(follow('UB')), UB: echo('UC'), UC: echo('UB') }))).toMatchObject([
    { code: 'auto-loop', severity: 'error', message: expect.stringContaining('UB → UC → UB') },
  ]);
});

test('a problem has its file, line, class and field', () => {
  const mod = one(offering({ id: 'a' }, { id: 'b', when: 'tactcs > 5' }));
  const [{ file, line, span, ...problem }] = found(mod);
  expect(problem).toMatchObject({ code: 'rule-invalid', class: 'UOmen', field: 'pages.0.options.1.when' });
  expect(mod.files[file].text.split('\n')[line - 1]).toContain('"when"');
  expect(mod.files[file].text.slice(span.start, span.end)).toBe('"tactcs > 5"');
});

test('one problem names every binding and hole that an event lacks', () => {
  const bindings = JSON.stringify({ version: 1, bindings: { Event: eventScaffold.example } });
  expect(
    runChecks(one({ when: 'age > 60' }, undefined, { 'Studio/bindings.json': bindings })).map(
      ({ message }) => message,
    ),
  ).toEqual([
    'UOmen is inactive in the game until bound. It needs the bindings Age, Ruler, and {{condition}} in the Event scaffold. See the Game API page.',
  ]);
});

test('a snapshot goes stale when an edit takes away what it names, and not before', () => {
  const start = one(offering({ id: 'a' }, { id: 'b' }));
  const snapshot = snapshotOf(played(start, [{ do: 'start', event: 'UOmen' }]).play);
  const saved = edited(start, ...saveSnapshot(start, 'Spring', snapshot).edits);
  const withOption = (mod, value) =>
    edited(mod, editAt(mod, { file: 'Studio/events/UOmen.json', path: ['pages', 0, 'options', 1] }, value));
  const reworded = withOption(saved, { id: 'b', text: 'Leave' });
  expect([found(saved), found(reworded)]).toEqual([[], []]);
  expect(found(withOption(reworded, undefined))).toMatchObject([
    {
      code: 'snapshot-stale',
      file: 'Studio/snapshots/spring.json',
      message: expect.stringContaining('option b'),
    },
  ]);
});

test('a misspelt token is mended within its text, and a numbered page is not guessed at', () => {
  const mod = one({ slots: [heir], title: 'Hail, {hier}!' });
  expect(edited(mod, ...found(mod)[0].fix.edits).files['Studio/events/UOmen.json'].text).toContain(
    '"Hail, {heir}!"',
  );
  expect(found(one({ pages: [page('page1', { next: 'page2' })] }))).toMatchObject([
    { code: 'link-dangling', fix: undefined },
  ]);
});

test.each(
  Object.entries({
    'event-spam': () => one({ times: undefined }),
    'cost-unguarded': () => one(offering({ id: 'pay', effects: gold('-200') }, { id: 'refuse' })),
    'link-dangling': () => one({ pages: [page('end_a', { next: 'end_b' })] }),
    'rule-invalid': () => one({ when: 'x > 0' }, { variables: [{ name: 'y', type: 'int' }] }),
    'timer-key-unknown': () =>
      several({
        UOmen: entering(follow('UDoom', { after: '3', key: 'raid1' }), { do: 'cancel', key: 'raid2' }),
        UDoom: followed,
      }),
  }),
)('%s has no fix that would guess how the event should play', (code, made) => {
  expect(found(made()).filter((problem) => problem.code === code)).toMatchObject([{ fix: undefined }]);
});

describe('silencing', () => {
  const silenced = (mod, problem) => edited(mod, silenceEdit(mod, problem, 'It is\nmeant.'));

  test('holds for one code in one event', () => {
    const mod = several({ UA: { times: undefined }, UB: { times: undefined } });
    const next = silenced(mod, found(mod)[0]);
    expect(JSON.parse(next.files['Studio/events/UA.json'].text).ignore).toEqual([
      { code: 'event-spam', reason: 'It is meant.' },
    ]);
    expect(runChecks(next).map((problem) => `${problem.class} ${problem.code}`)).toEqual([
      'UA binding-missing',
      'UB event-spam',
      'UB binding-missing',
    ]);
  });

  test('holds for one variable of the story', () => {
    const mod = one({}, { variables: ['Ships', 'Sails'].map((name) => ({ name, type: 'int' })) });
    expect(said(silenced(mod, found(mod)[0]))).toEqual(['note var-never-read variables.1.name']);
  });

  test('is not for errors', () => {
    const mod = one({ start: 'gone', ignore: [{ code: 'event-no-start', reason: 'Please.' }] });
    expect(said(mod)).toEqual(['error event-no-start start']);
    expect(silenceEdit(mod, found(mod)[0], 'Please.')).toBeUndefined();
  });
});

test('typing in one event leaves the work on the others standing', () => {
  const mod = several({ UA: {}, UB: {} });
  const next = edited(mod, editAt(mod, { file: 'Studio/events/UA.json', path: ['title'] }, 'A'));
  expect(eventPens(next).map((pen, i) => pen === eventPens(mod)[i])).toEqual([false, true]);
});

test('a variable where any name may stand is told that a name belongs there', () => {
  const variables = [
    { name: 'Exiled', type: 'bool' },
    { name: 'Rank', type: 'name' },
  ];
  expect(found(one({ when: 'Rank is Exiled' }, { variables }))[0].message).toBe(
    'This is a condition, but a name belongs here.',
  );
});
