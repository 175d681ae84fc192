import { runChecks } from '../../../shared/checks/run-checks.ts';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';

export const scriptPath = 'Script/Example.as';

/** Reads an `Example`: one script, or files that are laid over a sound manifest. */
export function modOf(example) {
  const given = typeof example === 'string' ? { [scriptPath]: example } : example;
  const entries = Object.entries({ 'mod.json': '{ "id": "tin" }', ...given });
  const files = entries.flatMap(([path, text]) =>
    typeof text === 'string' ? [[path, { text, encoding: 'utf-8' }]] : [],
  );
  const unreadable = entries.flatMap(([path, file]) =>
    file?.unreadable ? [{ path, reason: file.unreadable }] : [],
  );
  return readMod(Object.fromEntries(files), profile, { unreadable });
}

/** Most scripts in these tests are too short to have a name and a description. */
export function problemsOf(example) {
  return runChecks(modOf(example)).filter(
    ({ code }) => code !== 'name-missing' && code !== 'description-missing',
  );
}

export const brief = (problems) => problems.map(({ code, line }) => `${code}:${line}`);
