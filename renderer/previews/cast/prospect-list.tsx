import type { ReactElement } from 'react';
import type { Prospect } from '../../../shared/cast/prospects.ts';
import { reveal } from '../../state/selection.ts';
import { LinkButton } from '../link-button.tsx';
import { Note } from '../note.tsx';
import classes from './sheet.module.css';
import { StatusBadge } from './status-badge.tsx';
import { verdictStatus } from './status.ts';

const most = 12;

export function ProspectList({
  title,
  prospects,
}: {
  readonly title: string;
  readonly prospects: readonly Prospect[];
}): ReactElement | null {
  if (prospects.length === 0) return null;
  return (
    <section className={classes.stat} aria-label={title}>
      <b>{title}</b>
      {prospects.slice(0, most).map(({ trait, verdict }) => (
        <div key={trait.name} className={classes.prospect}>
          <LinkButton onClick={() => reveal({ class: trait.name })}>{trait.label}</LinkButton>
          <StatusBadge status={verdictStatus(verdict)} />
        </div>
      ))}
      {prospects.length > most && <Note>And {prospects.length - most} more.</Note>}
    </section>
  );
}
