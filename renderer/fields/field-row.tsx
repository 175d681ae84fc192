import { memo, useId, type ReactElement } from 'react';
import type { Problem } from '../../shared/checks/problem.ts';
import { fieldLabel, type Field } from '../../shared/game/field.ts';
import type { Edit } from '../../shared/mod/edit.ts';
import type { PropertyState } from '../../shared/mod/model.ts';
import { currentMod } from '../state/open-mod.ts';
import { CodeLines } from './code-lines.tsx';
import { CodeOnly } from './code-only.tsx';
import controls from './controls.module.css';
import { FieldFacts } from './field-facts.tsx';
import type { FieldSource } from './field-source.ts';
import { Note } from './note.tsx';
import { OriginMark } from './origin-mark.tsx';
import { ProblemNotes } from './problem-notes.tsx';
import { RefusalNote } from './refusal-note.tsx';
import { BesideInput, onRowKeyDown } from './row-buttons.ts';
import classes from './row.module.css';
import { ScriptName } from './script-name.tsx';
import { usePort } from './use-port.ts';
import { FieldInput, hasWidget } from './widgets/field-input.tsx';
import widgets from './widgets/widgets.module.css';

interface FieldRowProps {
  readonly source: FieldSource;
  readonly state: PropertyState;
  readonly problems: readonly Problem[];
  /** The label of the struct that holds it. */
  readonly within?: string | undefined;
  readonly hidden: boolean;
}

/** All of a state that its row shows. An edit elsewhere moves every span, and must not redraw every row. */
function appearance({ field, value, unknown, origin, expression, writes }: PropertyState): string {
  const showsLines = unknown !== undefined || !hasWidget(currentMod().profile, field);
  return JSON.stringify([value, unknown, origin, expression, showsLines ? writes : writes.at(-1)?.class]);
}

/** Its control is so narrow that the help fits beside it. */
function isCompact(field: Field): boolean {
  if (field.kind === 'int' || field.kind === 'float') return (field.unit ?? field.scale) === undefined;
  return field.kind === 'bool';
}

function Row({ source, state, problems, within, hidden }: FieldRowProps): ReactElement {
  const { path, field, value, origin, expression, unknown } = state;
  const title = fieldLabel(path.slice(path.lastIndexOf('.') + 1), field);
  const label = within === undefined ? title : `${within}: ${title}`;
  const id = useId();
  const { port, refusal, attempt } = usePort(source, path, label, appearance(state));
  const editable = hasWidget(currentMod().profile, field);

  /** The button goes away with the edit, so the focus needs a new place. */
  function thenFocus(change: Edit, step: string): void {
    if (attempt(change, step)) requestAnimationFrame(() => document.getElementById(id)?.focus());
  }

  return (
    <div
      className={classes.row}
      data-field={path}
      data-origin={origin}
      data-compact={isCompact(field) || undefined}
      hidden={hidden}
      role="presentation"
      onKeyDown={onRowKeyDown}
    >
      <BesideInput value={editable}>
        <div className={classes.name}>
          <label className={controls.marked} htmlFor={editable ? id : undefined}>
            {title}
          </label>
          {path !== title && <ScriptName name={path} />}
        </div>
        <div className={`${classes.control} ${widgets.line}`}>
          {editable ? (
            <FieldInput
              field={field}
              value={value}
              port={port}
              label={label}
              id={id}
              helpId={`${id}-help`}
              expression={expression}
              unset={origin === 'default'}
            />
          ) : (
            <CodeOnly state={state} />
          )}
        </div>
        <OriginMark
          origin={origin}
          label={label}
          onShow={() => source.show(path)}
          onRevert={() => thenFocus(source.unset(path), `Revert ${label}`)}
        />
        <FieldFacts state={state} id={`${id}-help`} />
        <div className={classes.notes}>
          {refusal && (
            <RefusalNote refusal={refusal} onOffer={(offer) => thenFocus(offer, `Change ${label}`)} />
          )}
          {editable && unknown !== undefined && refusal?.lines === undefined && (
            <Note severity="note">
              <p>The value is unknown. {unknown}</p>
              <CodeLines lines={state.writes} />
            </Note>
          )}
          <ProblemNotes problems={problems} />
        </div>
      </BesideInput>
    </div>
  );
}

export const FieldRow = memo(
  Row,
  (a, b) =>
    a.source === b.source &&
    a.hidden === b.hidden &&
    a.state.field === b.state.field &&
    appearance(a.state) === appearance(b.state) &&
    JSON.stringify(a.problems) === JSON.stringify(b.problems),
);
