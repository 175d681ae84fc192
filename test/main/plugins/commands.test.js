import { expect, test } from 'vitest';
import { run } from '../cli/run.js';
import { filesIn, manifest, scratch } from '../scratch.js';
import { bold, commander, houseStyle, manual, plugin } from './plugin-files.js';

function modWith(files) {
  const { root } = scratch({ 'mod.json': manifest, ...bold, ...files });
  return {
    root,
    go: (...words) => run('run', root, '--trust-plugins', ...words),
    script: () => filesIn(root)['Script/Bold.as'],
  };
}

test('the manual’s example does what the manual shows', async () => {
  const { root, script } = modWith(houseStyle);
  const steps = /```console\n(.*?)```/s.exec(manual)[1].split('$ scriptorium ').slice(1);
  expect(steps).toHaveLength(3);
  for (const step of steps) {
    const [typed, ...shown] = step.split('\n');
    const { status, stdout } = await run(...typed.split(' ').map((word) => (word === 'MyMod' ? root : word)));
    expect([status, stdout]).toEqual([0, expect.stringContaining(shown.join('\n'))]);
  }
  expect(script()).toBe(bold['Script/Bold.as'].replace('20', '10'));
});

test('check --fix applies a plugin’s fix', async () => {
  const { root, script } = modWith(houseStyle);
  const { problems, fixed } = (await run('check', root, '--fix', '--trust-plugins', '--json')).json();
  expect([problems, fixed]).toMatchObject([[], [{ code: 'house-style/stat-cap' }]]);
  expect(script()).toContain('Tactics = 15;');
});

test('a command gets its arguments by name, and all that it prints goes into the JSON', async () => {
  const { go } = modWith(
    commander('echo', `console.log('Hello'); return { data: input, output: 'Bye' };`, {
      arguments: [{ name: 'first' }, { name: 'the-rest', optional: true, many: true }],
      options: [{ name: 'no-color' }, { name: 'loud' }, { name: 'up-to', value: 'n' }],
    }),
  );
  expect((await go('go', '-5', '--up-to', '3', '--json', '--no-color')).json()).toMatchObject({
    output: 'Hello\nBye',
    data: { args: { first: '-5', 'the-rest': [] }, options: { 'no-color': true, loud: false, 'up-to': '3' } },
  });
  for (const flags of [[], ['--loud']]) {
    const { data } = (await go('go', '--json', 'a', ...flags, '--', '--up-to', '-x')).json();
    expect(data.args).toEqual({ first: 'a', 'the-rest': ['--up-to', '-x'] });
  }
});

test('help and bad usage come from the manifests', async () => {
  const { go } = modWith({
    ...houseStyle,
    ...commander('one', ''),
    ...commander('two', `return { output: 'Two' };`),
  });
  expect((await go()).stdout).toMatch(/scale +Multiply.*\n +one\/go.*\n +two\/go/);
  expect((await go('scale', '--help')).stdout).toMatch(/scale \[options] <stat> <factor>.*--only <class>/s);
  expect((await go('two/go')).stdout).toBe('Two\n');
  for (const [words, said] of [
    ['scale Tactics', "missing required argument 'factor'"],
    ['scale Tactics 2 --onyl', 'unknown option'],
    ['scael', 'Did you mean scale?'],
    ['go', 'Say which: one/go, two/go'],
  ])
    expect(await go(...words.split(' '))).toMatchObject({ status: 2, stderr: expect.stringContaining(said) });
});

const lower = `{ kind: 'set', class: 'UBold', path: 'Tactics', value: 1 }`;

test.each([
  [`return { edits: [${lower}] };`, ['--dry-run'], 0, 'Would change Script/Bold.as'],
  [`return { edits: [${lower}], exitCode: 3 };`, [], 3, 'its edits were not made'],
  [`return { edits: [${lower}, { ...${lower}, value: 'high' }] };`, [], 1, 'Nothing was written'],
  [`return { edit: [${lower}] };`, [], 1, 'Did you mean "edits"?'],
  [
    `throw new Error('\\x1b[2Jno');`,
    [],
    1,
    'p/main.js:2: error: The plugin p failed. Its command “go” threw Error: \\x1b',
  ],
])('nothing is written by: %s', async (body, flags, status, said) => {
  const { go, script } = modWith(commander('p', body));
  const result = await go('go', ...flags);
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringContaining(said)]);
  expect(script()).toBe(bold['Script/Bold.as']);
});

test('a command is not run when a plugin that it needs fails to load, and that one is named', async () => {
  const { go } = modWith({
    ...plugin('base', '\nnull.at;'),
    ...plugin('top', 'exports.commands = { go() {} };', { needs: ['base'], commands: [{ name: 'go' }] }),
  });
  expect((await go('go', '--json')).json().error).toMatchObject({
    code: 'plugin-failed',
    file: 'Studio/plugins/base/main.js',
    line: 2,
  });
});
