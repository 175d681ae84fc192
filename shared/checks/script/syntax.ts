import { isScriptPath, manifestPath } from '../../mod/files.ts';
import { check } from '../check.ts';
import { placeIn } from '../places.ts';

export const syntax = check({
  code: 'syntax',
  severity: 'error',
  when: 'Script does not parse.',
  on: 'mod',
  failing: 'class UBold : UTrait { default Tactics = 5 }',
  passing: 'class UBold : UTrait { default Tactics = 5; /* } */ }',
  *run(mod) {
    const owners = new Map(
      mod.classes.flatMap((self) => self.faults.map((fault) => [`${fault.start} ${self.file}`, self.name])),
    );
    for (const { path, faults } of mod.scripts.values()) {
      for (const fault of faults) {
        yield {
          ...placeIn(mod, path, fault),
          message: fault.message,
          class: owners.get(`${fault.start} ${path}`),
        };
      }
    }
  },
});

export const fileUnreadable = check({
  code: 'file-unreadable',
  severity: 'error',
  when: 'A script cannot be read as text. A warning under `Studio/`.',
  on: 'mod',
  failing: { 'Script/Bold.as': { unreadable: 'It is not text.' } },
  passing: { 'Script/Bold.as': '' },
  *run(mod) {
    for (const { path, reason } of mod.unreadable) {
      // An unreadable manifest is `manifest-invalid`.
      if (path === manifestPath) continue;
      const studioOnly = path.startsWith('Studio/') && !isScriptPath(path);
      yield {
        file: path,
        line: 1,
        // The game never reads the studio's own files, so they must not hold up a package.
        severity: studioOnly ? 'warning' : 'error',
        message: `This file cannot be read, so nothing in it is checked. ${reason}`,
      };
    }
  },
});
