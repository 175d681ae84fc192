import { Fragment, type ReactElement } from 'react';
import type { Problem } from '../../shared/checks/problem.ts';
import type { PropertyState } from '../../shared/mod/model.ts';
import { FieldRow } from '../fields/field-row.tsx';
import type { FieldSource } from '../fields/field-source.ts';
import { ProblemNotes } from '../fields/problem-notes.tsx';
import { ScriptName } from '../fields/script-name.tsx';
import { AfflictionOffer, afflictionPath } from './affliction-offer.tsx';
import type { Section } from './form-frame.tsx';
import { passes, type Filter, type FormGroup, type FormItem } from './form-layout.ts';
import classes from './form.module.css';

interface Fields {
  readonly source: FieldSource;
  readonly states: Readonly<Record<string, PropertyState>>;
  readonly problems: readonly Problem[];
  readonly filter: Filter;
}

function isShown(fields: Fields, item: FormItem): boolean {
  if (item.members.length > 0) return item.members.some((member) => isShown(fields, member));
  return passes(fields.filter, item.words, fields.states[item.path]?.origin !== 'default');
}

function rowOf(fields: Fields, item: FormItem, within?: string): ReactElement | undefined {
  const { path, label, field, members } = item;
  const problems = fields.problems.filter((problem) => problem.field === path);
  const hidden = !isShown(fields, item);
  const state = fields.states[path];
  if (members.length === 0) {
    return (
      state && (
        <Fragment key={path}>
          <FieldRow
            source={fields.source}
            state={state}
            problems={problems}
            within={within}
            hidden={hidden}
          />
          {path === afflictionPath && state.value === null && !hidden && <AfflictionOffer />}
        </Fragment>
      )
    );
  }
  return (
    <div key={path} className={classes.struct} data-field={path} hidden={hidden}>
      <header>
        <h3>{label}</h3>
        <ScriptName name={path} />
        <p>{field.help}</p>
      </header>
      <ProblemNotes problems={problems} />
      {members.map((member) => rowOf(fields, member, label))}
    </div>
  );
}

export function fieldSections(groups: readonly FormGroup[], fields: Fields): readonly Section[] {
  return groups.map(({ title, items }) => ({
    title,
    shown: items.some((item) => isShown(fields, item)),
    content: items.map((item) => rowOf(fields, item)),
  }));
}
