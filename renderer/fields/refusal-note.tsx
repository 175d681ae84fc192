import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Edit, Refusal } from '../../shared/mod/edit.ts';
import { CodeLines } from './code-lines.tsx';
import { Note } from './note.tsx';
import { useRowButton } from './row-buttons.ts';

interface RefusalNoteProps {
  readonly refusal: Refusal;
  readonly onOffer?: (offer: Edit) => void;
}

export function RefusalNote({ refusal, onOffer }: RefusalNoteProps): ReactElement {
  const { message, lines = [], offer } = refusal;
  const inRow = useRowButton();
  return (
    <Note severity={offer ? 'warning' : 'error'} alert>
      <p>{message}</p>
      <CodeLines lines={lines} />
      {offer && onOffer && (
        <Button {...inRow} size="compact-xs" onClick={() => onOffer(offer)}>
          Add a last statement that sets it
        </Button>
      )}
    </Note>
  );
}
