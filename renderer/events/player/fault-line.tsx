import type { ReactElement } from 'react';
import type { PlayFault } from '../../../shared/play/saved/make-setup.ts';
import { revealLine } from '../../previews/cast/unknown-notes.tsx';
import { LinkButton } from '../../previews/link-button.tsx';

export function FaultLine({
  fault: { file, line = 1, message },
}: {
  readonly fault: PlayFault;
}): ReactElement {
  if (file === undefined) return <>{message}</>;
  return (
    <>
      <LinkButton onClick={() => revealLine(file, line)}>
        {file}, line {line}
      </LinkButton>
      : {message}
    </>
  );
}
