import { IconPlugConnectedX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Fault } from '../../fields/text/parsed.ts';
import { FaultNote } from '../../fields/widgets/fault-note.tsx';
import classes from './rows.module.css';

interface WaitingNoteProps {
  readonly fault: Fault | undefined;
  /** What the script has in the row's place, as rule text. */
  readonly held: string | undefined;
  readonly choose?: (reading: string) => void;
}

/** Why a row is not in the script. */
export function WaitingNote({ fault, held, choose }: WaitingNoteProps): ReactElement | null {
  if (!fault) return null;
  return (
    <>
      <FaultNote fault={fault} {...(choose && { choose })} />
      <p className={classes.hint}>
        {fault.unfinished === true && `${fault.fault} `}
        {held === undefined ? 'Not written yet.' : 'The script still has '}
        {held !== undefined && <code>{held}</code>}
      </p>
    </>
  );
}

export function UnboundMark(): ReactElement {
  return <IconPlugConnectedX className={classes.unbound} size={15} stroke={1.75} title="Needs a binding" />;
}
