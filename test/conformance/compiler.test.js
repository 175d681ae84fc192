import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ensureCompiler } from '../../scripts/compiler.js';
import { describeWithCompiler } from './judge/suite.js';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'scriptorium-compiler-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

describe('on a machine without the compiler', () => {
  it('says what is lacking and how to get it', () => {
    const result = ensureCompiler({ cache: scratch(), env: { PATH: scratch() } });
    expect(result).toEqual({
      ok: false,
      reason: expect.stringMatching(/g\+\+ was not found, and there is no apt-get/),
      advice: expect.stringContaining('apt-get install angelscript-dev g++'),
    });
  });

  it.skipIf(process.platform === 'win32')(
    "updates apt's lists before it installs, and reports a failure",
    () => {
      const bin = scratch();
      const log = join(bin, 'log');
      const tool = (name, body) => writeFileSync(join(bin, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
      tool(
        'apt-get',
        `echo "$*" >> "${log}"; case "$*" in *install*) echo "E: No such package"; exit 100;; esac`,
      );
      tool('sudo', 'shift; [ "$1" = true ] || "$@"');
      const result = ensureCompiler({ cache: scratch(), env: { PATH: bin }, log: () => {} });
      expect(readFileSync(log, 'utf8')).toMatch(/update\n.*install -y .*angelscript-dev g\+\+\n$/);
      expect(result.reason).toContain('E: No such package');
    },
  );
});

describeWithCompiler('building the host', () => {
  it('builds once for each source, and leaves nothing behind when a build fails', () => {
    const options = { install: false, source: scratch(), cache: scratch() };
    const build = (code) => {
      writeFileSync(join(options.source, 'host.cpp'), code);
      return ensureCompiler(options);
    };
    const printing = (word) => `#include <cstdio>\nint main() { printf("${word}"); }`;

    const first = build(printing('one'));
    const { ino } = statSync(first.path);
    expect(statSync(build(printing('one')).path).ino).toBe(ino);
    expect(spawnSync(build(printing('two')).path, { encoding: 'utf8' }).stdout).toBe('two');
    expect(build('not C++')).toMatchObject({ ok: false, reason: expect.stringContaining('host.cpp:1') });
    expect(readdirSync(options.cache)).toHaveLength(2);
  });
});
