import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { hashOf } from '../../../main/services/hash.ts';
import { filesIn, refused, scratch, utf8, valueOf, writeFiles } from '../scratch.js';

// Each call that changes the disk first passes `disk.before`, which may fail it or hold it for ever.
const disk = vi.hoisted(() => ({ before: undefined, handles: [] }));
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  const watched = ['mkdir', 'open', 'writeFile', 'rename', 'rm'].map((name) => [
    name,
    async (...args) => {
      await disk.before?.(name, ...args);
      const result = await fs[name](...args);
      if (name === 'open') disk.handles.push(result);
      return result;
    },
  ]);
  return { ...fs, ...Object.fromEntries(watched) };
});
afterEach(() => {
  disk.before = undefined;
  vi.restoreAllMocks();
});

const old = { 'Script/A.as': 'a', 'Script/B.as': 'b', 'Script/Ironwill.as': 'c' };
const saved = {
  'Script/A.as': 'a2',
  'Script/B.as': 'b2',
  'Script/IronWill.as': 'c2',
  'Script/New/D.as': 'd',
};
const changes = Object.keys({ ...old, ...saved }).map((path) => ({
  path,
  expected: path in old ? hashOf(old[path]) : null,
  content: path in saved ? utf8(saved[path]) : null,
}));
const diskError = (code) => Object.assign(new Error(code), { code });
const replacesB = (name, _, target) => name === 'rename' && target.endsWith('B.as');

/** The services as a new process has them. */
async function restart() {
  vi.resetModules();
  disk.before = undefined;
  await Promise.all(disk.handles.splice(0).map((handle) => handle.close()));
  return (await import('../../../main/services/commit.ts')).commitFiles;
}

/** Stops a commit dead at the first call that `when` picks, and says whether there was one. */
async function quitDuringCommit(root, when) {
  const commitFiles = await restart();
  const quit = new Promise((resolve) => {
    disk.before = (...call) => when(...call) && new Promise(() => resolve(true));
  });
  return Promise.race([quit, commitFiles(root, changes).then(() => false)]);
}

/** Any commit heals first, as any read does. */
async function reopen(root) {
  const commitFiles = await restart();
  valueOf(await commitFiles(root, []));
  return filesIn(root);
}

test('after a forced quit at any point, the mod is wholly old or wholly new', async () => {
  const outcomes = [];
  let torn = 0;
  for (let point = 0; ; point++) {
    const { root } = scratch(old);
    let calls = 0;
    if (!(await quitDuringCommit(root, () => calls++ === point))) break;
    const left = filesIn(root);
    if (left['Script/A.as'] === 'a2' && left['Script/B.as'] === 'b') torn++;
    outcomes.push(await reopen(root));
    expect(outcomes.at(-1)).toBeOneOf([old, saved]);
  }
  expect(torn).toBe(1);
  expect([outcomes[0], outcomes.at(-1)]).toEqual([old, saved]);
});

test('a full disk at any point leaves the mod wholly old, unless the save had landed', async () => {
  let failures = 0;
  for (let point = 0, calls = Infinity; point < calls; point++) {
    const { root } = scratch(old);
    const commitFiles = await restart();
    calls = 0;
    disk.before = () => calls++ === point && Promise.reject(diskError('ENOSPC'));
    const result = await commitFiles(root, changes);
    expect(filesIn(root)).toEqual(result.ok ? saved : old);
    expect(existsSync(join(root, 'Script/New'))).toBe(result.ok);
    if (result.ok) continue;
    failures++;
    expect(result).toEqual(refused('disk', 'the disk is full'));
  }
  expect(failures).toBeGreaterThan(changes.length * 3);
});

test('opening heals, but never over a later change from outside', async () => {
  const { root, data } = scratch(old);
  await quitDuringCommit(root, replacesB);
  writeFiles(root, { 'Script/A.as': 'edited since' });
  await restart();
  const { readFolder } = await import('../../../main/services/read-folder.ts');
  expect(valueOf(await readFolder(root)).files['Script/Ironwill.as'].text).toBe('c');
  expect(filesIn(root)).toEqual({ ...old, 'Script/A.as': 'edited since' });
  expect(filesIn(data)).toEqual({});
});

test('a change from outside in the middle of a save wins, and the save is taken back', async () => {
  const { root } = scratch(old);
  const commitFiles = await restart();
  disk.before = (name, _, target) =>
    name === 'rename' && target.endsWith('A.as') && writeFiles(root, { 'Script/B.as': 'theirs' });
  expect(await commitFiles(root, changes)).toEqual(refused('conflict', 'Script/B.as'));
  expect(filesIn(root)).toEqual({ ...old, 'Script/B.as': 'theirs' });
});

test('a roll-back that fails is finished later', async () => {
  const { root } = scratch(old);
  const commitFiles = await restart();
  let broken = false;
  disk.before = (...call) => (broken ||= replacesB(...call)) && Promise.reject(diskError('EIO'));
  expect(await commitFiles(root, changes)).toEqual(refused('disk', 'Script/B.as'));
  expect(filesIn(root)['Script/A.as']).toBe('a2');
  expect(await reopen(root)).toEqual(old);
});

test('waits for a file that is locked for a moment', async () => {
  const { root } = scratch(old);
  const commitFiles = await restart();
  let locks = 3;
  disk.before = (...call) => replacesB(...call) && locks-- > 0 && Promise.reject(diskError('EBUSY'));
  valueOf(await commitFiles(root, changes));
  expect(filesIn(root)).toEqual(saved);
});

test('leaves alone a save that another process is still making', async () => {
  const { root, data } = scratch(old);
  vi.spyOn(Date, 'now').mockReturnValue(0);
  await quitDuringCommit(root, replacesB);
  const [[name, text]] = Object.entries(filesIn(data));
  writeFiles(data, { [name]: text.replace(`"pid":${process.pid}`, `"pid":${process.ppid}`) });
  expect((await reopen(root))['Script/A.as']).toBe('a2');
  vi.spyOn(Date, 'now').mockReturnValue(3_600_000);
  expect(await reopen(root)).toEqual(old);
});
