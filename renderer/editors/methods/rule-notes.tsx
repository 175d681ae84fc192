import { Button } from '@mantine/core';
import { Fragment, useState, type ReactElement } from 'react';
import { Note } from '../../fields/note.tsx';
import { TextButton } from '../../fields/text-button.tsx';
import { showScreen } from '../../state/screen.ts';
import type { View } from './rule-drafts.ts';
import type { RuleState } from './use-rule.ts';

const small = { size: 'compact-xs', variant: 'default' } as const;

export function UnboundNote({ missing }: { readonly missing: readonly string[] }): ReactElement | null {
  if (missing.length === 0) return null;
  return (
    <Note severity="warning">
      <p>
        This works in the preview, but is <strong>inactive in the game until bound</strong>. Bind{' '}
        {missing.map((binding, i) => (
          <Fragment key={binding}>
            {i > 0 && ', '}
            <TextButton onClick={() => showScreen('game-api', binding)}>{binding}</TextButton>
          </Fragment>
        ))}
        .
      </p>
    </Note>
  );
}

interface ReplaceOfferProps {
  readonly why: string;
  readonly onReplace: () => void;
}

export function ReplaceOffer({ why, onReplace }: ReplaceOfferProps): ReactElement {
  const [asking, setAsking] = useState(false);
  return (
    <Note severity={asking ? 'warning' : 'note'} alert={asking}>
      <p>
        {asking
          ? 'A rule starts empty, and this script is lost to it. Replace it?'
          : `This stays script. ${why}`}
      </p>
      {asking && (
        <Button size="compact-xs" onClick={onReplace}>
          Replace the script
        </Button>
      )}
      <Button {...small} onClick={() => setAsking(!asking)}>
        {asking ? 'Keep the script' : 'Replace with a rule'}
      </Button>
    </Note>
  );
}

interface WaitingNotesProps {
  readonly rule: RuleState;
  /** Undefined where the other views cannot be opened. */
  readonly view: View | undefined;
}

/** What the card holds that the script does not, and that the view in hand does not show. */
export function WaitingNotes({ rule, view }: WaitingNotesProps): ReactElement {
  const waiting = (there: View, message: string): ReactElement | false =>
    view !== undefined &&
    view !== there && (
      <Note severity="note">
        <p>{message}</p>
        <Button {...small} onClick={() => rule.show(there)}>
          Show it
        </Button>
      </Note>
    );
  return (
    <>
      {rule.rowsWait && waiting('rows', 'A half-built row is not written yet.')}
      {rule.textWaits && waiting('text', 'Some rule text is not written yet.')}
      {rule.replacing && (
        <Note severity="note">
          <p>The old script stays until there is a rule to put in its place.</p>
          <Button {...small} onClick={() => rule.setReplacing(false)}>
            Keep the script
          </Button>
        </Note>
      )}
      {rule.refusal !== undefined && (
        <Note severity="error" alert>
          <p>Not written. {rule.refusal}</p>
        </Note>
      )}
    </>
  );
}
