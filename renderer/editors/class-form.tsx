import { useMemo, type ReactElement } from 'react';
import { isContent, type ContentClass, type ModClass } from '../../shared/mod/model.ts';
import { CodeLines } from '../fields/code-lines.tsx';
import { Owner } from '../fields/owner.ts';
import { ProblemNotes } from '../fields/problem-notes.tsx';
import { useMod, useProblems } from '../state/open-mod.ts';
import { classSource } from './class-source.ts';
import { FaultBanner } from './fault-banner.tsx';
import { fieldSections } from './field-sections.tsx';
import { FormFrame, type Section } from './form-frame.tsx';
import { formGroups, passes, type Filter } from './form-layout.ts';
import classes from './form.module.css';
import { methodSections } from './methods/method-sections.tsx';
import { PlainClass } from './plain-class.tsx';
import { useFilter } from './use-filter.ts';

function keptCodeSections({ keptCode }: ModClass, filter: Filter): readonly Section[] {
  if (keptCode.length === 0) return [];
  const lines = keptCode.filter(({ code }) => passes(filter, `other code ${code}`.toLowerCase(), true));
  const content = (
    <div className={classes.prose}>
      <p>No field shows this script. It is kept as it is, and you can change it in the Script tab.</p>
      <CodeLines lines={lines} />
    </div>
  );
  return [{ title: 'Other code', shown: lines.length > 0, staysLive: true, content }];
}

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

  const sections = [
    ...fieldSections(groups, { source, states: properties, problems, filter }),
    ...methodSections(modClass, problems, filter),
    ...keptCodeSections(modClass, filter),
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
