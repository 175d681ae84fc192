import { check } from '../check.ts';
import { baselineEdit, counting, entriesOf, hidesOthers, isPlugins, sift } from './accepted.ts';
import { baselineFile, readBaseline } from './baseline-file.ts';

const { path } = baselineFile;

const accepting = (...accepted: object[]): Record<string, string> => ({
  [path]: JSON.stringify({ version: 1, accepted }, null, 2),
});

export const baselineInvalid = check({
  code: 'baseline-invalid',
  severity: 'warning',
  when: 'The [baseline](checking.md#the-baseline) is not JSON, breaks its schema or is newer. It then accepts nothing, and is never overwritten.',
  on: 'mod',
  failing: accepting({ code: 'name-missing' }),
  passing: accepting(),
  *run(mod) {
    const reading = readBaseline(mod);
    if (reading?.ok !== false || !mod.files[path]) return;
    const { line, message } = reading.fault;
    yield { file: path, line, message: `${message} Until that is mended, no problem counts as accepted.` };
  },
});

export const baselineStale = check({
  code: 'baseline-stale',
  severity: 'note',
  when: 'The baseline accepts a problem that is no longer found. Nothing is said while a file cannot be read, nor of a plugin’s problem.',
  fix: 'Removes the entry, so that the problem is reported if it comes back.',
  on: 'problems',
  failing: accepting({ code: 'ref-unknown', class: 'UBold', message: 'UMeek is not known.' }),
  passing: accepting(),
  *run(mod, found) {
    const [reading, entries] = [readBaseline(mod), entriesOf(mod)];
    if (!reading?.ok || found.some(hidesOthers)) return;
    const { missing } = sift(entries, found);
    for (const [i, entry] of entries.entries()) {
      const [gone = 0, { code, count = 1 }] = [missing[i], entry];
      if (gone === 0 || isPlugins(entry)) continue;
      const where = [entry.class ?? entry.file, entry.field].filter(Boolean).join(', ') || 'the mod';
      const message =
        gone < count
          ? `The baseline accepts ${count} of ${code} (${where}), and ${gone} can no longer be found.`
          : `The baseline accepts ${code} (${where}), which is no longer found.`;
      yield {
        file: path,
        ...reading.document.remark(['accepted', i], message),
        fix: {
          title: gone < count ? 'Lower the count' : 'Remove the entry',
          // Written only when asked for, since a thousand stale entries would each hold the whole file.
          get edits() {
            return [baselineEdit(mod, entries.toSpliced(i, 1, ...counting(entry, count - gone)))];
          },
        },
      };
    }
  },
});
