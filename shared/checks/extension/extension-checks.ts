import { extensionsOf } from '../../mod/extension/extended-profile.ts';
import { isExtensionPath } from '../../mod/extension/extension-file.ts';
import { type ExtensionFault, shownPath } from '../../mod/extension/merge.ts';
import { neighbourName } from '../../mod/installed/neighbours.ts';
import type { Mod } from '../../mod/model.ts';
import { check, type Check, type Example, type Report } from '../check.ts';
import { onKeys } from '../manifest/key-report.ts';

function extension(content: object, folder = ''): Record<string, string> {
  return { [`${folder}Studio/extensions/tin.json`]: JSON.stringify({ version: 1, ...content }) };
}

function withProperty(name: string, type: string): Example {
  return extension({ properties: [{ of: 'UTrait', name, type }] });
}

function ownFaults(mod: Mod, kind: ExtensionFault['kind'], outcome = ''): Report[] {
  return extensionsOf(mod)
    .faults.filter((fault) => fault.kind === kind && !fault.source.neighbour)
    .map(({ source, line, message, at }) => ({
      file: source.path,
      line,
      field: at && `${at.section}.${at.index}`,
      message: message + outcome,
    }));
}

const extensionInvalid = check({
  code: 'extension-invalid',
  severity: 'error',
  when: 'An [extension](extending.md) is broken or newer than the studio, or one of its declarations is at fault. The others are used.',
  on: 'mod',
  failing: withProperty('Piety', 'EPiety'),
  passing: withProperty('Piety', 'float'),
  run: (mod) => [
    ...mod.unreadable
      .filter(({ path }) => isExtensionPath(path))
      .map(({ path, reason }) => ({ file: path, line: 1, message: `It cannot be read. ${reason}` })),
    ...ownFaults(mod, 'unusable', ' Nothing that it declares is used.'),
    ...ownFaults(mod, 'invalid'),
  ],
});

const extensionClash = check({
  code: 'extension-clash',
  severity: 'warning',
  when: 'A declaration contradicts what is built in or declared earlier, which is used instead. A note where it only repeats that.',
  on: 'mod',
  failing: withProperty('Tactics', 'bool'),
  passing: withProperty('Piety', 'bool'),
  run: (mod) => [
    ...ownFaults(mod, 'clash'),
    ...ownFaults(mod, 'repeat').map((report): Report => ({ ...report, severity: 'note' })),
  ],
});

function withDependency(type: string): Example {
  return {
    'mod.json': '{ "id": "tin", "dependencies": ["salt"] }',
    'Mods/Salt/mod.json': '{ "id": "salt", "load_order": 60 }',
    ...extension({ properties: [{ of: 'UTrait', name: 'Thirst', type }] }, 'Mods/Salt/'),
  };
}

const extensionInherited = check({
  code: 'extension-inherited',
  severity: 'warning',
  when: 'An extension of a mod that this one depends on is at fault, so some of what it declares is missing.',
  on: 'mod',
  failing: withDependency('flaot'),
  passing: withDependency('float'),
  run(mod) {
    const { sources, faults } = extensionsOf(mod);
    const reports = sources.flatMap((source) => {
      const [first, ...rest] = faults.filter(
        (fault) => fault.source === source && fault.kind !== 'repeat' && fault.kind !== 'waiting',
      );
      if (!first || !source.neighbour) return [];
      const more = rest.length > 0 ? ` It has ${rest.length} more.` : '';
      const message = `An extension of ${neighbourName(source.neighbour)} has a fault, in ${shownPath(source)}, line ${first.line}: ${first.message}${more}`;
      return { key: 'dependencies', message };
    });
    return reports.length === 0 ? [] : onKeys(() => reports)(mod);
  },
});

export const extensionChecks: readonly Check[] = [extensionInvalid, extensionClash, extensionInherited];
