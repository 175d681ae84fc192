import { createContext, use, type ReactElement, type ReactNode } from 'react';
import type { At } from '../../../shared/events/graph.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';
import { Note } from '../../fields/note.tsx';
import { ProblemNotes } from '../../fields/problem-notes.tsx';
import { fieldOf } from '../../../shared/mod/events/spot.ts';
import classes from './inputs.module.css';
import { useProblemsAt } from './problems-at.ts';

export interface PlainProps {
  readonly at: At;
  readonly label: string;
  readonly help?: string | undefined;
}

export interface ScopedProps extends PlainProps {
  readonly scope: Scope;
}

/** `line` has each label before its input, and `cell` leaves the label to a column's heading. */
type Layout = 'stack' | 'line' | 'cell';

export const FieldLayout = createContext<Layout>('stack');

/** Short fields side by side, with their problems below them all. */
export function Line({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <div className={classes.line}>
      <FieldLayout value="line">{children}</FieldLayout>
    </div>
  );
}

interface NotesProps {
  readonly at: At;
  /** Why what is typed is not in the file. */
  readonly refusal?: string | undefined;
  /** The input's own finding, for a place that no check has reached. */
  readonly fault?: string | undefined;
}

export function NotesAt({ at, refusal, fault }: NotesProps): ReactElement | null {
  const problems = useProblemsAt(at);
  const own = refusal ?? (problems.length === 0 ? fault : undefined);
  if (own === undefined && problems.length === 0) return null;
  return (
    <div className={classes.notes}>
      {own !== undefined && (
        <Note severity="error" alert={refusal !== undefined}>
          <p>{own}</p>
        </Note>
      )}
      <ProblemNotes problems={problems} />
    </div>
  );
}

interface FieldProps extends PlainProps, NotesProps {
  /** How much room it wants. `block` takes a whole line, under its label. */
  readonly size: 'flag' | 'short' | 'medium' | 'long' | 'block';
  /** Buttons beside the label of a block. */
  readonly tools?: ReactNode;
  readonly children?: ReactNode;
}

/** What surrounds every input: its label, its help and its problems. The input names itself for screen readers. */
export function Field({ at, label, help, size, tools, refusal, fault, children }: FieldProps): ReactElement {
  const layout = use(FieldLayout);
  const isInLine = layout === 'line' && size !== 'block';
  const notes = <NotesAt at={at} refusal={refusal} fault={fault} />;
  return (
    <>
      <div
        className={classes.field}
        data-field={fieldOf(at)}
        data-size={size}
        data-in-line={isInLine || undefined}
        title={isInLine ? help : undefined}
      >
        {size !== 'flag' && (layout !== 'cell' || size === 'block') && (
          <div className={classes.head}>
            <span className={classes.label}>{label}</span>
            {tools}
          </div>
        )}
        {children && <div className={classes.control}>{children}</div>}
        {help !== undefined && !isInLine && <p className={classes.help}>{help}</p>}
        {!isInLine && notes}
      </div>
      {isInLine && notes}
    </>
  );
}
