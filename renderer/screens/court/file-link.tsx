import type { ReactElement } from 'react';
import { revealLine } from '../../previews/cast/unknown-notes.tsx';
import { LinkButton } from '../../previews/link-button.tsx';

export function FileLink({ file, line }: { readonly file: string; readonly line: number }): ReactElement {
  return (
    <LinkButton onClick={() => revealLine(file, line)}>
      {file.split('/').at(-1)}, line {line}
    </LinkButton>
  );
}
