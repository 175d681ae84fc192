import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { discardDrafts, restoreDrafts } from '../../../shared/workspace/drafts.ts';
import { conflictIn, settleConflict } from '../../../shared/workspace/outside-changes.ts';
import { planSave } from '../../../shared/workspace/save-plan.ts';
import { memoryHost, openOn } from './memory-host.js';

const A = 'Script/A.as';
const B = 'Script/B.as';
const unit = (price, upkeep = 1) =>
  `class UA : UBuilding\r\n{\r\n\tdefault Price = ${price};\r\n\tdefault Upkeep = ${upkeep};\r\n}\r\n`;
const broken = unit(1).replace('}', '');
const original = { 'mod.json': '{ "id": "a" }', [A]: unit(1), [B]: '// b\n' };

function start(texts = original) {
  const host = memoryHost(texts);
  return { host, studio: openOn(host) };
}

const held = (studio) => Object.fromEntries(planSave(studio.workspace).held);
const labels = (studio) => studio.workspace.history.done.map((step) => step.label);

describe('saving', () => {
  test('opening writes nothing', async () => {
    const { host, studio } = start();
    await studio.reload();
    expect(host.commits).toEqual([]);
    expect(labels(studio)).toEqual([]);
  });

  test('a change, a new file and a deletion land in one commit, and so does their undo', async () => {
    const { host, studio } = start();
    studio.edit({ [A]: unit(2), [B]: undefined, 'Script/C.as': '' });
    await studio.save();
    expect(host.texts).toEqual({ 'mod.json': original['mod.json'], [A]: unit(2), 'Script/C.as': '' });
    studio.undo();
    await studio.save();
    expect(host.texts).toEqual(original);
    expect(host.commits.map((paths) => paths.length)).toEqual([3, 3]);
    expect(host.drafts).toEqual([]);
  });

  test.each([
    [A, broken],
    ['mod.json', '{ "id": "a", }'],
    ['mod.json', '{ "id": "a" } // comment'],
    ['mod.json', ''],
  ])('%s left as %j stays a draft until it is saved on purpose', async (path, text) => {
    const { host, studio } = start();
    studio.edit({ [path]: text });
    expect(studio.sync.isSafe()).toBe(false);
    await studio.save();
    expect(host.texts).toEqual(original);
    expect(host.drafts).toMatchObject([{ path, base: original[path], content: { text } }]);
    expect(studio.sync.isSafe()).toBe(true);
    await studio.save(true);
    expect(host.texts[path]).toBe(text);
    expect(host.drafts).toEqual([]);
  });

  test('a draft holds back the files changed with it, through a chain of steps, and no others', async () => {
    const { host, studio } = start();
    studio.edit({ [A]: broken, [B]: '// tied\n' });
    studio.edit({ [B]: '// tied twice\n', 'Script/C.as': '' });
    studio.edit({ 'mod.json': '{}' });
    await studio.save();
    expect(held(studio)).toEqual({ [A]: 'unparsable', [B]: 'tied', 'Script/C.as': 'tied' });
    studio.edit({ [A]: unit(3) });
    await studio.save();
    expect(host.commits).toEqual([['mod.json'], [A, B, 'Script/C.as']]);
  });

  test('a fault that was on disk already holds up neither other edits nor the undo of its mending', async () => {
    const { host, studio } = start({ [A]: broken });
    studio.edit({ [A]: `// note\r\n${broken}` });
    await studio.save();
    expect(host.texts[A]).toBe(`// note\r\n${broken}`);
    studio.edit({ [A]: unit(1) });
    await studio.save();
    studio.undo();
    studio.undo();
    await studio.save();
    expect(host.texts[A]).toBe(broken);
  });

  test('an edit is among the drafts before its commit starts', async () => {
    const { host, studio } = start();
    let stored;
    host.before = () => void (stored = host.drafts);
    studio.edit({ [A]: unit(2) });
    await studio.save();
    expect(stored).toMatchObject([{ path: A, content: { text: unit(2) } }]);
  });

  test('a failed save is reported, kept as a draft, and lands on the next try', async () => {
    const { host, studio } = start();
    host.before = () => 'disk';
    studio.edit({ [A]: unit(2) });
    expect(await studio.save()).toMatchObject({ code: 'disk' });
    expect(host.drafts).toHaveLength(1);
    host.before = () => undefined;
    expect(await studio.save()).toBeUndefined();
    expect(host.texts[A]).toBe(unit(2));
  });

  test('with no connection it is not safe to close', async () => {
    const { host, studio } = start();
    host.offline = true;
    studio.edit({ [A]: unit(2) });
    expect(await studio.save()).toMatchObject({ code: 'offline' });
    expect(studio.sync.isSafe()).toBe(false);
  });

  test('a commit that landed without an answer is not taken for an outside change', async () => {
    const { host, studio } = start();
    host.after = () => 'offline';
    studio.edit({ [A]: unit(2) });
    await studio.save();
    host.after = () => undefined;
    studio.edit({ [A]: unit(25) });
    await studio.save();
    expect(host.texts[A]).toBe(unit(25));
    expect(labels(studio)).toEqual(['Edit', 'Edit']);
  });

  test('typing while a save is in flight is kept, and its echo from the watcher is no change', async () => {
    const { host, studio } = start();
    let echo;
    host.after = () => {
      host.after = () => undefined;
      studio.edit({ [A]: unit(25) });
      echo = studio.reload();
    };
    studio.edit({ [A]: unit(2) });
    await studio.save();
    await echo;
    expect(host.texts[A]).toBe(unit(25));
    expect(labels(studio)).toEqual(['Edit', 'Edit']);
  });
});

describe('outside changes', () => {
  test('are steps of their own, so that undoing everything gives the first bytes', async () => {
    const { host, studio } = start();
    studio.edit({ [A]: unit(2) });
    await studio.save();
    host.texts[A] = broken;
    await studio.reload();
    delete host.texts[B];
    host.texts['Script/New.as'] = '';
    await studio.reload();
    expect(studio.texts()).toEqual(host.texts);
    expect(labels(studio)).toEqual(['Edit', 'Outside change to A.as', 'Outside change to 2 files']);
    labels(studio).forEach(studio.undo);
    await studio.save();
    expect(host.texts).toEqual(original);
  });

  test('one that beats a save to the disk is merged with it', async () => {
    const { host, studio } = start();
    host.before = () => {
      host.before = () => undefined;
      host.texts[A] = unit(1, 9);
    };
    studio.edit({ [A]: unit(2) });
    expect(await studio.save()).toBeUndefined();
    expect(host.texts[A]).toBe(unit(2, 9));
  });

  test.each([
    ['mine', unit(25, 9), unit(7, 9)],
    ['theirs', unit(7, 9), unit(25)],
  ])('a clash is never overwritten until it is settled as %s', async (side, settled, dropped) => {
    const { host, studio } = start();
    studio.edit({ [A]: unit(2) });
    host.texts[A] = unit(7, 9);
    await studio.save();
    studio.edit({ [A]: unit(25) });
    await studio.save(true);
    expect(host.commits).toEqual([]);
    expect(host.drafts).toMatchObject([{ base: unit(1), content: { text: unit(25) } }]);
    expect(conflictIn(studio.workspace, A).clashes).toEqual([
      { line: 3, mine: '\tdefault Price = 25;\r\n', theirs: '\tdefault Price = 7;\r\n' },
    ]);
    studio.change((workspace) => settleConflict(workspace, A, side));
    await studio.save();
    expect(host.texts[A]).toBe(settled);
    studio.undo();
    expect(studio.texts()[A]).toBe(dropped);
  });

  test('a clash ends by itself when the user takes their edit back', async () => {
    const { host, studio } = start();
    studio.edit({ [A]: unit(2) });
    host.texts[A] = unit(7);
    await studio.save();
    studio.undo();
    await studio.save();
    expect(studio.texts()[A]).toBe(unit(7));
    expect(host.commits).toEqual([]);
  });

  test('a file deleted outside while it has unsaved edits is asked about', async () => {
    const { host, studio } = start();
    studio.edit({ [A]: unit(2) });
    delete host.texts[A];
    await studio.reload();
    expect(held(studio)).toEqual({ [A]: 'conflict' });
    expect(host.texts[A]).toBeUndefined();
  });

  test('a file that turns unreadable is not written, and keeps its unsaved edit', async () => {
    const { host, studio } = start();
    studio.edit({ [A]: unit(2) });
    host.unreadable = [{ path: A, reason: 'It is locked.' }];
    await studio.reload();
    expect(held(studio)).toEqual({ [A]: 'unreadable' });
    host.unreadable = [];
    await studio.reload();
    expect(host.texts[A]).toBe(unit(2));
  });

  test('neither side ever loses a change, however edits, saves and failures interleave', async () => {
    const lines = 6;
    const action = fc.record({
      kind: fc.constantFrom('mine', 'theirs', 'save', 'reload', 'race', 'type-in-flight', 'lost-reply'),
      line: fc.nat(lines / 2 - 1),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(action, { maxLength: 30, size: 'max' }), async (actions) => {
        const expected = Array.from({ length: lines }, (_, line) => `// ${line}`);
        const { host, studio } = start({ [A]: expected.join('\r\n') });
        let count = 0;
        const mark = (text, line) =>
          text
            .split('\r\n')
            .with(line, (expected[line] = `// v${count++}`))
            .join('\r\n');
        const mine = (line) => studio.edit({ [A]: mark(studio.texts()[A], line * 2) });
        const theirs = (line) => void (host.texts[A] = mark(host.texts[A], line * 2 + 1));
        const once = (hook, run) =>
          (host[hook] = () => {
            host[hook] = () => undefined;
            return run();
          });
        for (const { kind, line } of actions) {
          if (kind === 'mine') mine(line);
          if (kind === 'theirs') theirs(line);
          if (kind === 'save') await studio.save();
          if (kind === 'reload') await studio.reload();
          if (kind === 'race') once('before', () => theirs(line));
          if (kind === 'type-in-flight') once('after', () => mine(line));
          if (kind === 'lost-reply') once('after', () => 'offline');
        }
        host.before = host.after = () => undefined;
        await studio.reload();
        // A lost reply with an outside change on top of it cannot be told from a clash, so the studio asks.
        if (actions.some(({ kind }) => kind === 'lost-reply')) {
          studio.change((workspace) => settleConflict(workspace, A, 'mine'));
          await studio.save();
        }
        expect(host.texts[A]).toBe(expected.join('\r\n'));
        expect(studio.texts()).toEqual(host.texts);
      }),
      { seed: 11, numRuns: 1000 },
    );
  });
});

describe('drafts', () => {
  async function reopenedWithDraft(changeDisk = () => undefined) {
    const { host, studio } = start();
    studio.edit({ [A]: broken.replace('Price = 1', 'Price = 2') });
    await studio.save();
    changeDisk(host.texts);
    return { host, studio: openOn(host), draft: studio.texts()[A] };
  }

  test('are offered, and stay stored until the user answers', async () => {
    const { host, studio, draft } = await reopenedWithDraft();
    await studio.save();
    expect(studio.texts()).toEqual(original);
    expect(host.drafts).toHaveLength(1);
    studio.change(restoreDrafts);
    expect(studio.texts()[A]).toBe(draft);
    studio.undo();
    expect(studio.texts()).toEqual(original);
  });

  test('are forgotten when discarded', async () => {
    const { host, studio } = await reopenedWithDraft();
    studio.change(discardDrafts);
    await studio.save();
    expect(host.drafts).toEqual([]);
  });

  test('are merged with what happened to the file since', async () => {
    const { studio, draft } = await reopenedWithDraft((texts) => (texts[A] = `// new\r\n${texts[A]}`));
    studio.change(restoreDrafts);
    expect(studio.texts()[A]).toBe(`// new\r\n${draft}`);
  });

  test('become a conflict where the same lines changed since', async () => {
    const { host, studio } = await reopenedWithDraft((texts) => (texts[A] = unit(7)));
    studio.change(restoreDrafts);
    await studio.save(true);
    expect(held(studio)).toEqual({ [A]: 'conflict' });
    expect(host.texts[A]).toBe(unit(7));
  });

  test('are not offered when their save had landed', async () => {
    const { host, draft } = await reopenedWithDraft();
    host.texts[A] = draft;
    expect(openOn(host).workspace.offered).toEqual([]);
  });
});
