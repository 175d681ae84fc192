import { DiskSync } from '../../../shared/workspace/disk-sync.ts';
import { withVersions } from '../../../shared/workspace/file-versions.ts';
import { record, redo, undo } from '../../../shared/workspace/history.ts';
import { advance, openWorkspace } from '../../../shared/workspace/workspace.ts';

export const source = (text) => (text === undefined ? undefined : { text, encoding: 'utf-8' });
export const sources = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, source(text)]));
export const textsOf = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, file]) => [path, file.text]));

const hashOf = (text) => (text === undefined ? null : `#${text}`);
const failed = (code) => ({ ok: false, failure: { code, message: `It failed: ${code}` } });

/** A host whose disk is an object. `before` and `after` run around each commit, and may give a failure's code. */
export function memoryHost(texts) {
  const host = {
    texts: { ...texts },
    unreadable: [],
    drafts: [],
    commits: [],
    offline: false,
    before: () => undefined,
    after: () => undefined,
    read: () => ({
      files: Object.fromEntries(
        Object.entries(host.texts)
          .filter(([path]) => !host.unreadable.some((file) => file.path === path))
          .map(([path, text]) => [path, { ...source(text), hash: hashOf(text) }]),
      ),
      unreadable: host.unreadable,
    }),
    readMod: async () => (host.offline ? failed('offline') : { ok: true, value: host.read() }),
    async saveDrafts({ drafts }) {
      if (host.offline) return failed('offline');
      host.drafts = drafts;
      return { ok: true, value: null };
    },
    async commit({ changes }) {
      const early = host.offline ? 'offline' : await host.before();
      if (early) return failed(early);
      if (changes.some(({ path, expected }) => hashOf(host.texts[path]) !== expected))
        return failed('conflict');
      for (const { path, content } of changes) {
        if (content) host.texts[path] = content.text;
        else delete host.texts[path];
      }
      host.commits.push(changes.map(({ path }) => path));
      const hashes = Object.fromEntries(changes.map(({ path, content }) => [path, hashOf(content?.text)]));
      const late = await host.after();
      return late ? failed(late) : { ok: true, value: hashes };
    },
  };
  return host;
}

/** Opens the host's mod, as the window would. */
export function openOn(host) {
  const studio = {
    workspace: openWorkspace({ ...host.read(), drafts: host.drafts }),
    texts: () => textsOf(studio.workspace.history.files),
    change: (change) => void (studio.workspace = change(studio.workspace)),
    edit(texts, mergeKey) {
      const versions = new Map(Object.entries(sources(texts)));
      studio.change((now) =>
        advance(
          now,
          record(now.history, withVersions(now.history.files, versions), { label: 'Edit', mergeKey }),
        ),
      );
    },
    undo: () => studio.change((now) => advance(now, undo(now.history))),
    redo: () => studio.change((now) => advance(now, redo(now.history))),
    save: (onPurpose) => studio.sync.run(onPurpose),
    reload() {
      studio.sync.diskChanged();
      return studio.sync.run();
    },
  };
  const cell = { get: () => studio.workspace, set: (next) => studio.change(() => next) };
  studio.sync = new DiskSync(host, '/mod', cell, host.drafts);
  return studio;
}
