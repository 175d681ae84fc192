import { describe, expect, test } from 'vitest';
import { InputSync } from '../../../shared/workspace/input-sync.ts';
import { followOwners, inputsOf, withInput, withoutInput } from '../../../shared/workspace/inputs.ts';
import { modOf, scriptPath } from '../mods.js';

const rule = { key: 'rule', owner: { file: scriptPath, class: 'UBold' }, value: 'tactics >' };
const event = { key: 'event', owner: { file: 'Studio/events/a.json' }, value: { title: 'Half' } };
const binding = { key: 'binding', owner: null, value: 'Character.' };
const [bold, empty] = [modOf('class UBold : UTrait {}'), modOf('')];
const keys = (inputs) => [...inputs.byKey.keys()];

describe('input follows its owner', () => {
  const deleted = followOwners(inputsOf([rule, binding]), empty, 1);

  test('it goes with its class, and a namesake starts clean', () => {
    expect(keys(deleted)).toEqual(['binding']);
    expect(keys(followOwners(deleted, bold, 2))).toEqual(['binding']);
  });

  test('undoing the deletion brings it back, even past a namesake', () => {
    const namesakeUndone = followOwners(followOwners(deleted, bold, 2), empty, 1);
    expect(followOwners(namesakeUndone, bold, 0).byKey.get('rule')).toEqual({ ...rule, unwritten: true });
  });

  test('it goes with its file', () => {
    const inputs = inputsOf([event]);
    expect(followOwners(inputs, modOf({ [event.owner.file]: '{' }), 0)).toBe(inputs);
    expect(keys(followOwners(inputs, bold, 1))).toEqual([]);
  });

  test('a fault elsewhere in the file does not keep it for a deleted class', () => {
    expect(keys(followOwners(inputsOf([rule]), modOf('class UCalm : UTrait {'), 1))).toEqual([]);
  });

  test.each([
    ['has moved', { 'Script/Other.as': 'class UBold : UTrait {}' }, []],
    ['is hidden by a fault', '/* class UBold : UTrait {}', []],
    ['cannot be read', { [scriptPath]: { unreadable: 'It is locked.' } }, []],
    ['may be in a recovered draft', {}, [scriptPath]],
  ])('it stays when its class %s', (_, files, offered) => {
    expect(keys(followOwners(inputsOf([rule]), modOf(files), 1, offered))).toEqual(['rule']);
  });
});

describe('the host is kept in step', () => {
  function start(stored) {
    const state = { inputs: inputsOf(stored), calls: [], answer: { ok: true, value: null } };
    const saveInputs = async ({ keep, forget }) => (state.calls.push([keep, forget]), state.answer);
    return Object.assign(state, { sync: new InputSync({ saveInputs }, '/mod', () => state.inputs) });
  }

  test('only changes to unwritten input are sent', async () => {
    const state = start([rule, binding]);
    await state.sync.run();
    state.inputs = withInput(state.inputs, { ...event, unwritten: true });
    state.inputs = withInput(state.inputs, { ...rule, unwritten: false });
    expect(state.sync.isSafe()).toBe(false);
    await Promise.all([state.sync.run(), state.sync.run()]);
    expect([state.calls, state.sync.isSafe()]).toEqual([[[[event], ['rule']]], true]);
  });

  test('a failed call is made again, and what it may have stored is forgotten', async () => {
    const state = start([]);
    for (const input of [rule, binding])
      state.inputs = withInput(state.inputs, { ...input, unwritten: true });
    state.answer = { ok: false, failure: { code: 'offline', message: 'No answer.' } };
    expect([await state.sync.run(), state.sync.isSafe()]).toEqual([state.answer.failure, false]);
    state.answer = { ok: true, value: null };
    state.inputs = withoutInput(state.inputs, 'rule');
    expect([await state.sync.run(), state.sync.isSafe()]).toEqual([undefined, true]);
    expect(state.calls.at(-1)).toEqual([[binding], ['rule']]);
  });
});
