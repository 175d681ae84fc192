import type { ReactElement } from 'react';
import type { Place } from '../../shared/mod/model.ts';
import { CodeBlock } from '../code/code-block.tsx';
import { reveal } from '../state/selection.ts';
import classes from './notes.module.css';
import { TextButton } from './text-button.tsx';
import { withoutIndent } from './text/code-text.ts';

export type CodeLine = Place & { readonly code: string };

function PlaceLink({ place }: { readonly place: Place }): ReactElement {
  const { file, line, span } = place;
  return (
    <TextButton title={`Open ${file} at line ${line}`} onClick={() => reveal({ file, span, tab: 'script' })}>
      {file.slice(file.lastIndexOf('/') + 1)}:{line}
    </TextButton>
  );
}

/** Pieces of script, each with a jump to its place. */
export function CodeLines({ lines }: { readonly lines: readonly CodeLine[] }): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <ul className={classes.lines}>
      {lines.map((line, index) => (
        <li key={index}>
          <CodeBlock code={withoutIndent(line.code)} />
          <PlaceLink place={line} />
        </li>
      ))}
    </ul>
  );
}
