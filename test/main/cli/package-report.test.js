import { join } from 'node:path';
import { expect, test } from 'vitest';
import { modFolder, run } from './run.js';

test('package names each missing binding, and the methods that it keeps inactive', async () => {
  const folder = modFolder({ 'Script/Old.as': 'UCLASS()\nclass UTinOld : UTrait\n{\n}\n' });
  const pack = (...flags) => run('package', folder, '--out', join(folder, 'tin.zip'), ...flags);
  expect((await pack()).stdout).not.toContain('inactive');

  await run('set', folder, 'UTinOld', 'CanBeGained', 'age > 60 and fame > 5');
  await run('set', folder, 'UTinOld', 'CanBeLost', 'age < 50');
  expect((await pack()).stdout).toContain(
    'inactive in the game:\n  Age: UTinOld.CanBeGained, UTinOld.CanBeLost\n  Fame: UTinOld.CanBeGained\n',
  );
  expect((await pack('--json')).json().inactive[1]).toEqual({
    binding: 'Fame',
    methods: [{ class: 'UTinOld', method: 'CanBeGained', file: 'Script/Old.as', line: expect.any(Number) }],
    events: [],
  });
});
