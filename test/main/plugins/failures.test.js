import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { run } from '../cli/run.js';
import { scratch, manifest } from '../scratch.js';
import { bold, checker, plugin } from './plugin-files.js';

const sound = checker('sound', `return [{ message: 'Still here.' }];`);

async function checked(files, prepare = () => undefined) {
  const { root } = scratch({ 'mod.json': manifest, ...bold, ...files });
  prepare(root);
  const { json, stderr } = await run('check', root, '--trust-plugins', '--json');
  expect(stderr).toBe('');
  return json().problems;
}

const failures = {
  throws: [
    checker('throws', `\nthrow new Error('out of ink');`),
    3,
    'Its check “look” threw Error: out of ink.',
  ],
  'throws-text': [checker('throws-text', `throw 'ink';`), 1, `threw 'ink'`],
  later: [checker('later', `await new Promise(() => setTimeout(() => mod.none.at));`), 2, 'TypeError'],
  stray: [checker('stray', `Promise.reject(new Error('lost'));`), 2, 'lost'],
  syntax: [plugin('syntax', '\n\nlet = = 1;'), 3, 'While loading, it threw SyntaxError'],
  esm: [plugin('esm', '\nexport const checks = {};'), 2, 'A plugin is CommonJS'],
  dynamic: [checker('dynamic', `await import('../../../Tools/a.js');`), 2, 'A plugin is CommonJS'],
  outside: [plugin('outside', `require('../sound/main.js');`), 1, 'own folder has no such'],
  library: [plugin('library', `require('ajv');`), 1, 'only its own files'],
  unneeded: [plugin('unneeded', `require('plugin:sound');`), 1, 'add it to "needs"'],
  inborn: [
    plugin('inborn', 'exports.checks = {};', { checks: [{ name: 'constructor' }] }),
    1,
    'no function checks["constructor"]',
  ],
  lacking: [plugin('lacking', '', { checks: [{ name: 'look' }] }), 1, 'no function checks["look"]'],
  undeclared: [plugin('undeclared', 'exports.checks = { look() {} };'), 1, 'does not declare'],
  exits: [checker('exits', 'process.exit(0);'), 2, 'called process.exit(0)'],
  hangs: [checker('hangs', 'await new Promise(() => {});'), 1, 'never settles'],
  nonsense: [checker('nonsense', `return 'fine';`), 1, 'must be a list'],
  nan: [checker('nan', `return [{ message: 'm', line: NaN }];`), 1, '"line" is NaN'],
  deep: [checker('deep', `return Array(5000).fill().reduce((inner) => [inner], []);`), 1, 'nested more than'],
  writes: [checker('writes', `mod.classes.pop();`), 2, 'TypeError'],
};

test('each way to fail gives one problem at its line, and the rest works', async () => {
  const problems = await checked(
    Object.assign({}, sound, ...Object.values(failures).map(([files]) => files)),
  );
  for (const [id, [, line, words]] of Object.entries(failures)) {
    expect
      .soft(problems.filter(({ file }) => file === `Studio/plugins/${id}/main.js`))
      .toMatchObject([
        { code: 'plugin-failed', severity: 'warning', line, message: expect.stringContaining(words) },
      ]);
  }
  expect(problems.filter(({ code }) => code !== 'plugin-failed')).toMatchObject([{ code: 'sound/look' }]);
});

test.each([
  ['SECONDS', '0.3', 'for (;;);', 'ran for more than 0.3 s'],
  ['MEGABYTES', '80', 'for (const all = []; ; ) all.push(new Array(1e5).fill(1.5));', 'more than 80 MB'],
])('a plugin is stopped at its limit of %s', async (variable, limit, body, words) => {
  vi.stubEnv(`SCRIPTORIUM_PLUGIN_${variable}`, limit);
  expect(await checked(checker('greedy', body))).toMatchObject([
    { code: 'plugin-failed', message: expect.stringContaining(words) },
  ]);
});

test('the dependants of a failed plugin are named in its problem, and never loaded', async () => {
  const problems = await checked({
    ...checker('base', `throw new Error('no');`),
    ...checker('child', `return [{ message: 'm' }];`, { needs: ['base'] }),
    ...plugin('grandchild', `throw new Error('loaded');`, { needs: ['child'] }),
  });
  expect(problems).toMatchObject([{ message: expect.stringMatching(/base failed.*: child, grandchild\.$/) }]);
});

test('what a check prints becomes a note, and leaves the JSON whole', async () => {
  const body = `console.log('one'); process.stdout.write('two '); require('fs').writeSync(1, 'three');
    return [{ message: 'm' }];`;
  expect(await checked(checker('loud', body))).toMatchObject([
    { code: 'loud/look' },
    {
      code: 'plugin-printed',
      severity: 'note',
      line: 2,
      message: expect.stringContaining('"one\\ntwo three"'),
    },
  ]);
});

test('a plugin requires its own files and what it needs, and a fault names the file that it is in', async () => {
  const problems = await checked({
    ...plugin('z-base', `exports.cap = require('./limits.json').cap;`),
    'Studio/plugins/z-base/limits.json': '\uFEFF{ "cap": 15 }',
    ...checker('user', `return [{ message: require('./lib').say() }];`, { needs: ['z-base'] }),
    'Studio/plugins/user/lib/index.js': `exports.say = () => 'Cap ' + require('plugin:z-base').cap;`,
    ...checker('deep', `require('./a (1).js')();`),
    'Studio/plugins/deep/a (1).js': `module.exports = () => {\n\nJSON.parse('{');\n};`,
  });
  expect(problems).toMatchObject([{ file: 'Studio/plugins/deep/a (1).js', line: 3 }, { message: 'Cap 15' }]);
});

test.skipIf(process.platform === 'win32')('no link is followed', async () => {
  const files = {
    ...checker('p', `require('./linked.js');`),
    'Tools/main.js': '',
    'Tools/plugin.json': '{}',
  };
  const problems = await checked(files, (root) => {
    symlinkSync(join(root, 'Tools/main.js'), join(root, 'Studio/plugins/p/linked.js'));
    symlinkSync(join(root, 'Tools'), join(root, 'Studio/plugins/q'));
  });
  expect(problems.filter(({ code }) => code.startsWith('plugin-'))).toMatchObject([
    { code: 'plugin-failed', message: expect.stringContaining('Links are not followed') },
    { code: 'plugin-invalid', message: expect.stringContaining('It is a link') },
  ]);
});
