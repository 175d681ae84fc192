import { expect, test } from 'vitest';
import { keeping, proposeScenario } from '../../../../shared/play/saved/propose.ts';
import { runScenario } from '../../../../shared/play/saved/run-scenario.ts';
import { saveScenario, scenariosIn } from '../../../../shared/play/saved/scenarios.ts';
import { snapshotOf } from '../../../../shared/play/snapshot.ts';
import { eventMod, played } from '../../events/events.js';
import { startToll, tollEvents, tollMod, tollStory } from './toll.js';

const [mod, file] = [tollMod(), 'Studio/scenarios/a.json'];
const proposal = proposeScenario(played(mod, [startToll, 'pay', 30]));
const textOf = (scenario) => saveScenario(mod, 'A', scenario).edits[0].text;
const runIn = (other) => runScenario(other, scenariosIn(other)[0]);
const run = (steps, start = { preset: 'own' }) =>
  runIn(tollMod({ [file]: JSON.stringify({ version: 1, steps, start }) }));
const pay = { do: 'choose', option: 'pay' };

test('what each step did is proposed', () => {
  expect(proposal.steps.map((step) => step.expect)).toEqual([
    [
      { page: 'UToll/gate' },
      { text: 'Zahra of Qartesh bars the way.' },
      { option: 'pay', is: 'enabled' },
      { option: 'bribe', is: 'greyed' },
      { option: 'sneak', is: 'hidden' },
      { fired: 'UToll', is: 1 },
    ],
    [
      { page: 'none' },
      { variable: 'Paid', is: 1 },
      { variable: 'Tip', is: expect.any(Number) },
      { variable: 'Grudge', of: 'Zahra of Qartesh', is: 0.1 },
      { queued: 'UReceipt', is: 10 },
      { fact: 'treasury', of: 'The Empire', is: 5900 },
    ],
    [
      { page: 'UReceipt/note' },
      { day: 10 },
      { text: 'Paid 1.' },
      { option: 'continue', is: 'enabled' },
      { fired: 'UReceipt', is: 1 },
    ],
  ]);
});

test('it passes, whatever becomes of the sample world and the assumptions', () => {
  const changed = tollMod({
    [file]: textOf(proposal),
    'Studio/cast.json': '{"version": 1, "characters": [{"name": "Nero", "stats": {}}]}',
    'Studio/play.json': '{"version": 1, "assumptions": {"drawDays": 1}}',
    'Studio/simulation.json': '{',
  });
  expect(runIn(changed)).toMatchObject({ status: 'passed', expectations: 17 });
});

test('an edit to the event is found at its step and line', () => {
  const text = textOf(proposal);
  const dearer = JSON.parse(JSON.stringify(tollEvents).replace('"100"', '"150"'));
  expect(runIn(eventMod(dearer, tollStory, { [file]: text })).divergence).toEqual({
    step: 2,
    doing: 'Choose pay',
    expected: 'treasury of The Empire is 5900',
    actual: 'treasury of The Empire is 5850',
    file,
    line: text.split('\n').findIndex((line) => line.includes('5900')) + 1,
  });
});

test('one that starts from a snapshot carries it along', () => {
  const game = played(mod, [30], snapshotOf(played(mod, [startToll, 'pay']).play));
  const text = textOf(proposeScenario(game));
  expect(runIn(tollMod({ [file]: text })).status).toBe('passed');
  expect(runIn(eventMod({ UToll: tollEvents.UToll }, tollStory, { [file]: text })).fault.message).toMatch(
    /stale/,
  );
});

test('unticked expectations are dropped, and one with none is neither saved nor passed', () => {
  const last = keeping(proposal, (_expectation, step, index) => step === 2 && index === 1);
  expect(JSON.parse(textOf(last)).steps.map((step) => step.expect)).toEqual([
    undefined,
    undefined,
    [{ day: 10 }],
  ]);
  expect(
    saveScenario(
      mod,
      'A',
      keeping(proposal, () => false),
    ).fault.message,
  ).toMatch(/expects nothing/);
  expect(run([{ ...startToll, expect: [] }]).fault.message).toMatch(/expects nothing/);
  expect(run([]).status).toBe('broken');
});

test.each([
  [{ page: 'none' }, 'UToll/gate is open'],
  [{ day: 1 }, 'it is day 0'],
  [{ text: 'Sneak.' }, 'the popup says “Zahra of Qartesh bars the way.”'],
  [{ option: 'bribe', is: 'hidden' }, 'the option bribe is greyed'],
  [{ option: 'snek', is: 'hidden' }, 'UToll/gate has no option “snek”'],
  [{ variable: 'paid', is: null }, 'paid is 1'],
  [{ variable: 'Paid', is: '1' }, 'Paid is 1'],
  [{ variable: 'Payd', is: null }, 'there is no variable “Payd”. Did you mean Paid?'],
  [{ variable: 'Grudge', is: null }, 'each character has its own, so it needs "of"'],
  [{ variable: 'Grudge', of: 'Hathuwulf', is: 0.1 }, 'Grudge of Hathuwulf is unset'],
  [{ variable: 'Grudge', of: 'Nobody at all', is: null }, 'there is no character “Nobody at all”'],
  [{ fact: 'tresury', of: 'The Empire', is: null }, 'there is no fact “tresury”. Did you mean treasury?'],
  [{ fired: 'UToll', is: 1 }, 'UToll has fired 2 times'],
  [{ fired: 'UReceipt', is: true }, 'UReceipt has not fired'],
  [{ fired: 'UReciept', is: false }, 'there is no event “UReciept”. Did you mean UReceipt?'],
  [{ queued: 'UReceipt', is: false }, 'UReceipt is queued for day 10'],
  [{ queued: 'UToll', is: 0 }, 'UToll is not queued'],
])('%j fails', (expectation, actual) => {
  const { divergence } = run([startToll, pay, { ...startToll, expect: [expectation] }]);
  expect(divergence).toMatchObject({ step: 3, actual });
});

test('a step that cannot be done diverges', () => {
  const { divergence } = run([startToll, { do: 'choose', option: 'bribe', expect: [{ day: 0 }] }]);
  expect(divergence).toMatchObject({
    step: 2,
    actual: expect.stringContaining('greyed on UToll/gate: Too soon'),
  });
});

test.each([
  [{ do: 'wait', option: 'pay' }, '"option" does not go with "wait"'],
  [{ do: 'choose' }, '"choose" needs "option"'],
  [{ do: 'wait', expects: [] }, 'Did you mean "expect"'],
  [{ do: 'wait', expect: [{}] }, 'needs one of page'],
  [{ do: 'wait', expect: [{ page: 'none', day: 3 }] }, '"day" does not go with "page"'],
  [{ do: 'wait', expect: [{ text: ' ' }] }, 'always be found'],
  [{ do: 'wait', expect: [{ fired: 'UToll', is: 'false' }] }, 'true, false or a whole number'],
  [{ do: 'wait', expect: [{ option: 'pay', is: 'grey' }] }, 'enabled, greyed, hidden'],
])('the step %j is refused', (step, cause) => {
  expect(run([step]).fault).toEqual({ file, line: 1, message: expect.stringContaining(cause) });
});

test('a start needs a world, and a broken event fails it at that file', () => {
  const steps = [{ do: 'wait', days: 1, expect: [{ fired: 'UToll', is: false }] }];
  expect(run(steps, {}).fault.message).toContain('either a "world" or a "preset"');
  expect(run(steps, { preset: 'rich-court' }).status).toBe('passed');
  const broken = tollMod({ [file]: textOf(proposal), 'Studio/events/UOther.json': '{' });
  expect(runIn(broken).fault.file).toBe('Studio/events/UOther.json');
});

test('one with an empty name goes by its file’s', () => {
  const [{ name }] = scenariosIn(tollMod({ [file]: textOf(proposal).replace('"name": "A"', '"name": " "') }));
  expect(name).toBe('a');
});
