import { useMemo, type ReactElement } from 'react';
import { isContent, type ContentClass, type ModClass } from '../../shared/mod/model.ts';
import { Owner } from '../fields/owner.ts';
import { ProblemNotes } from '../fields/problem-notes.tsx';
import { useMod, useProblems } from '../state/open-mod.ts';
import { classSource } from './class-source.ts';
import { codeSections } from './code-sections.tsx';
import { FaultBanner } from './fault-banner.tsx';
import { fieldSections } from './field-sections.tsx';
import { FormFrame } from './form-frame.tsx';
import { formGroups } from './form-layout.ts';
import { methodSections } from './methods/method-sections.tsx';
import { PlainClass } from './plain-class.tsx';
import { useFilter } from './use-filter.ts';

const aboutKeptCode = 'This script is kept as it is. You can change it in the Script tab.';

/** A type's first sections name it and give its main figures. Its rules matter more than all that follows. */
const sectionsAboveRules = 2;

function ContentForm({ modClass }: { readonly modClass: ContentClass }): ReactElement {
  const { name, file, type, properties, faults } = modClass;
  const { profile } = useMod();
  const [filter, setFilter] = useFilter();
  const source = useMemo(() => classSource(name), [name]);
  const groups = useMemo(() => formGroups(profile, type.properties), [profile, type]);
  const problems = useProblems().filter((problem) => problem.class === name && problem.code !== 'syntax');
  const unplaced = problems.filter(
    ({ field = '', file: at }) =>
      at === file && !Object.hasOwn(properties, field) && !Object.hasOwn(type.methods, field),
  );

  const fields = fieldSections(groups, { source, states: properties, problems, filter });
  const rulesAt = Object.keys(type.methods).length > 0 ? sectionsAboveRules : fields.length;
  const sections = [
    ...fields.toSpliced(rulesAt, 0, ...methodSections(modClass, problems, filter)),
    ...codeSections('Other code', aboutKeptCode, modClass.keptCode, filter),
  ];
  return (
    <Owner value={name}>
      <FormFrame
        sections={sections}
        filter={filter}
        onFilter={setFilter}
        readOnly={faults.length > 0}
        banner={<FaultBanner modClass={modClass} />}
      >
        <ProblemNotes problems={unplaced} />
      </FormFrame>
    </Owner>
  );
}

export function ClassForm({ modClass }: { readonly modClass: ModClass }): ReactElement {
  if (!isContent(modClass)) return <PlainClass modClass={modClass} />;
  return <ContentForm key={`${modClass.file}:${modClass.name}`} modClass={modClass} />;
}
