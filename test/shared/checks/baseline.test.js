import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { applyFixes } from '../../../shared/checks/apply-fixes.ts';
import { baselineEdit, entriesFor, entriesOf } from '../../../shared/checks/baseline/accepted.ts';
import { baselineFile, readBaseline } from '../../../shared/checks/baseline/baseline-file.ts';
import { withEvent } from '../../../shared/checks/events/example.ts';
import { allProblems, runChecks } from '../../../shared/checks/run-checks.ts';
import { withGenerated } from '../../../shared/mod/apply-edits.ts';
import { edited, modOf, scriptPath } from '../mods.js';

const { path } = baselineFile;
const accepting = (mod) => edited(mod, baselineEdit(mod, entriesFor(allProblems(mod))));
const write = (text, file = scriptPath) => ({ kind: 'write-file', file, text });
const codes = (mod) => runChecks(mod).map(({ code }) => code);
const bold = (...lines) => ['class UBold : UTrait {', 'UBold() {', ...lines, '} }'].join('\n');
const unknown = 'Glory = 1;';

test('what is accepted stays so when lines shift and the class moves, and the file would not change', () => {
  const script = bold('Tactics = 1;', 'Tactics = 2;');
  const mod = accepting(modOf(script));
  expect(allProblems(mod).some(({ message }) => /line \d/.test(message))).toBe(true);
  const moved = edited(mod, { kind: 'delete-file', file: scriptPath }, write(`\n\n${script}`, 'Script/Z.as'));
  expect(codes(moved)).toEqual([]);
  expect(accepting(moved).files[path].text).toBe(mod.files[path].text);
});

test('what is accepted in an event stays so when a page is put before it', () => {
  const [start, lost] = [
    { id: 'start', text: 'A comet.' },
    { id: 'lost', text: 'Lost.' },
  ];
  const mod = accepting(withGenerated(modOf(withEvent({ pages: [start, lost] }))));
  const [[file, text]] = Object.entries(withEvent({ start: 'start', pages: [lost, start] }));
  expect(entriesOf(mod).map(({ code }) => code)).toContain('page-unreachable');
  expect(codes(edited(mod, write(text, file)))).toEqual([]);
});

test('one more of an accepted problem is reported, and one fewer lowers the count', () => {
  const mod = accepting(modOf(bold(unknown, unknown)));
  expect(codes(edited(mod, write(bold(unknown, unknown, unknown))))).toEqual(['prop-unknown']);
  const fewer = edited(mod, write(bold(unknown)));
  expect(runChecks(fewer)).toMatchObject([
    { code: 'baseline-stale', file: path, fix: { title: 'Lower the count' } },
  ]);
  expect(applyFixes(fewer).mod.files[path].text).toBe(accepting(fewer).files[path].text);
});

test('an error is never accepted, even by an entry that was written by hand', () => {
  const mod = modOf(bold('Probability = 15;'));
  const [{ message }] = allProblems(mod).filter(({ code }) => code === 'range-unit');
  expect(codes(accepting(mod))).toEqual(['range-unit']);
  const forged = baselineEdit(mod, [{ code: 'range-unit', class: 'UBold', field: 'Probability', message }]);
  expect(codes(edited(mod, forged))).toContain('range-unit');
});

test('entries are not called stale while their class does not parse, and accepted problems are not fixed', () => {
  const mod = accepting(modOf(bold()));
  expect(codes(edited(mod, write(bold('Tactics = ;'))))).toEqual(['syntax']);
  expect(applyFixes(mod).mod).toBe(mod);
});

test('the last stale entry takes the file with it', () => {
  const mod = edited(accepting(modOf(bold())), { kind: 'delete-file', file: scriptPath });
  expect(Object.keys(applyFixes(mod).mod.files)).toEqual(['mod.json']);
});

test('the manual’s example is a baseline', () => {
  const manual = readFileSync(new URL('../../../docs/checking.md', import.meta.url), 'utf8');
  const [, text] = /## The baseline.*?```json\n(.*?)```/s.exec(manual.replaceAll('\r\n', '\n'));
  const mod = modOf({ [path]: text, [scriptPath]: 'class UTinShrine : UBuilding {}' });
  expect(readBaseline(mod).ok).toBe(true);
  expect(codes(mod)).toEqual(['name-missing', 'description-missing']);
});

test('the published schema is current (`npx vitest run baseline -u` renews it)', async () => {
  const style = await resolveConfig(import.meta.filename);
  const text = await format(JSON.stringify(baselineFile.schema), { ...style, parser: 'json' });
  await expect(text).toMatchFileSnapshot('../../../docs/schemas/baseline.schema.json');
});
