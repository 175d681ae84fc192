import { useMemo, type ReactElement } from 'react';
import { manifestFields } from '../../shared/game/manifest-fields.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import { readManifest } from '../../shared/mod/manifest.ts';
import { positionsIn } from '../../shared/script/lines.ts';
import { ProblemNotes } from '../fields/problem-notes.tsx';
import { useMod, useProblems } from '../state/open-mod.ts';
import { BrokenManifest } from './broken-manifest.tsx';
import { codeSections } from './code-sections.tsx';
import { fieldSections } from './field-sections.tsx';
import { FormFrame } from './form-frame.tsx';
import { formGroups } from './form-layout.ts';
import { manifestSource, manifestStates } from './manifest-source.ts';
import { useFilter } from './use-filter.ts';

const aboutOtherKeys = 'The game’s reference does not describe these. They are kept as they are.';

export function ManifestForm(): ReactElement {
  const mod = useMod();
  const [filter, setFilter] = useFilter();
  const groups = useMemo(() => formGroups(mod.profile, manifestFields), [mod.profile]);
  const problems = useProblems().filter(({ file }) => file === manifestPath);
  const manifest = readManifest(mod);
  if (!manifest.ok) return <BrokenManifest message={manifest.message} line={manifest.line} />;

  const position = positionsIn(mod.files[manifestPath]?.text ?? '');
  const others = Object.entries(manifest.values)
    .filter(([key]) => !Object.hasOwn(manifestFields, key))
    .map(([key, value]) => {
      const span = manifest.spanOf(key) ?? { start: 0, end: 0 };
      const code = `${JSON.stringify(key)}: ${JSON.stringify(value, undefined, 2)}`;
      return { file: manifestPath, line: position(span.start).line, span, code };
    });

  const states = manifestStates(mod.profile, manifest.values);
  const fields = fieldSections(groups, { source: manifestSource, states, problems, filter });
  return (
    <FormFrame
      sections={[...fields, ...codeSections('Other keys', aboutOtherKeys, others, filter)]}
      filter={filter}
      onFilter={setFilter}
    >
      <ProblemNotes problems={problems.filter(({ field = '' }) => !Object.hasOwn(manifestFields, field))} />
    </FormFrame>
  );
}
