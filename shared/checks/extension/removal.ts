import { entry } from '../../game/profile.ts';
import { isRecord, type Value } from '../../game/value.ts';
import { applyEdits } from '../../mod/apply-edits.ts';
import { usesOfWord } from '../../mod/bridge/word-uses.ts';
import type { Edit } from '../../mod/edit.ts';
import { contentAt, declare, type Spot } from '../../mod/extension/changes.ts';
import { sections } from '../../mod/extension/extension-file.ts';
import { isDeclaration, itemsOf } from '../../mod/extension/read-extension.ts';
import type { Mod, ModClass } from '../../mod/model.ts';
import { classPlace } from '../places.ts';
import type { Problem } from '../problem.ts';
import { runChecks } from '../run-checks.ts';

export type Reliance = Pick<Problem, 'file' | 'line' | 'span' | 'class' | 'field' | 'message'>;

/** What removing a declaration would do. No script is changed by it. */
export interface Removal {
  readonly edit: Edit;
  /** How many properties and methods go with it. */
  readonly members: number;
  readonly uses: readonly Reliance[];
}

/** What a class's form shows now, and would not show then. */
function* lossesOf(mod: Mod, self: ModClass, then: ModClass | undefined): Generator<Reliance> {
  const { name, type } = self;
  if (type && !then?.type) {
    yield { ...classPlace(mod, self), class: name, message: `${name} derives from ${type.base}.` };
    return;
  }
  for (const { path, writes } of Object.values(self.properties)) {
    const write = writes.find((one) => one.class === name);
    const holder = path.replace(/\.\w+$/, '');
    const isLost =
      !entry(then?.properties ?? {}, path) && (holder === path || entry(then?.properties ?? {}, holder));
    if (write && isLost)
      yield {
        file: write.file,
        line: write.line,
        class: name,
        field: path,
        message: `${name} sets ${path}.`,
      };
  }
  for (const { name: method, class: owner, file, line } of Object.values(self.methods))
    if (owner === name && !entry(then?.methods ?? {}, method))
      yield { file, line, class: name, field: method, message: `${name} overrides ${method}.` };
}

function wordUses(mod: Mod, { file, section, index = 0 }: Spot): Reliance[] {
  const word = itemsOf({ content: contentAt(mod, file) ?? {} }, section)[index];
  if (section !== 'words' || !isDeclaration(section, word)) return [];
  return usesOfWord(mod, word.name).map(({ label, ...use }) => ({
    ...use,
    message: `${label} uses ${word.name}.`,
  }));
}

function countIn(content: Value | undefined): number {
  return isRecord(content)
    ? sections.reduce((sum, section) => sum + itemsOf({ content }, section).length, 0)
    : 0;
}

/** The mod is read and checked without the declaration, so that a use of any kind shows. */
export function removalOf(mod: Mod, spot: Spot): Removal | undefined {
  const edit = declare(mod, spot, undefined);
  const result = edit && applyEdits(mod, [edit]);
  if (!edit || !result?.ok) return undefined;
  const isWordLost = (result.mod.profile.words?.length ?? 0) < (mod.profile.words?.length ?? 0);
  const losses = [
    ...mod.classes.flatMap((self) => [...lossesOf(mod, self, result.mod.find(self.name))]),
    ...(isWordLost ? wordUses(mod, spot) : []),
  ];
  // Lines move in the extension's own file. Elsewhere a message may change, as it lists known names.
  const keyOf = ({ code, file, line, message }: Problem): string =>
    `${code} ${file} ${file === spot.file ? message : line}`;
  const present = new Set(runChecks(mod).map(keyOf));
  const isTold = (problem: Problem): boolean =>
    losses.some(
      ({ file, line, class: owner, field }) =>
        file === problem.file &&
        (line === problem.line || (owner === problem.class && (field ?? problem.field) === problem.field)),
    );
  const problems = runChecks(result.mod).filter(
    (problem) => !present.has(keyOf(problem)) && !isTold(problem),
  );
  const members = countIn(contentAt(mod, spot.file)) - countIn(contentAt(result.mod, spot.file)) - 1;
  return { edit, members, uses: [...losses, ...problems] };
}
