import type { ReactElement } from 'react';
import { revealLine } from '../cast/unknown-notes.tsx';
import { LinkButton } from '../link-button.tsx';
import { Note } from '../note.tsx';

interface Props {
  readonly unknown: { readonly reason: string; readonly file?: string; readonly line?: number };
}

export function UnknownNote({ unknown: { reason, file, line } }: Props): ReactElement {
  const show = (): void => {
    if (file !== undefined && line !== undefined) revealLine(file, line);
  };
  return (
    <Note>
      <b>Unknown:</b> {reason}{' '}
      {line !== undefined && <LinkButton onClick={show}>Show line {line}</LinkButton>}
    </Note>
  );
}
