import type { ReactElement } from 'react';
import { isOutsidePath } from '../../../shared/rules/generated.ts';
import { lineEnd, nextLineStart } from '../../../shared/script/lines.ts';
import { showOutside } from '../../screens/installed/show-outside.ts';
import { currentMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import type { Row } from '../focus.ts';
import { LinkButton } from '../link-button.tsx';
import { Note } from '../note.tsx';

export function revealLine(file: string, line: number): void {
  if (isOutsidePath(file)) return showOutside(file, line);
  const text = currentMod().files[file]?.text ?? '';
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = nextLineStart(text, start);
  reveal({ file, span: { start, end: lineEnd(text, start) }, tab: 'script' });
}

/** Why a verdict or a stat is unknown: each reason once, however many characters it touches. */
export function UnknownNotes({ rows }: { readonly rows: readonly Row[] }): ReactElement {
  const unknowns = rows.flatMap(({ before, after, status }) => [
    ...(status?.unknown ? [status.unknown] : []),
    ...[...before.stats, ...after.stats].flatMap(({ total }) => (total.known ? [] : [total])),
  ]);
  const distinct = new Map(unknowns.map((unknown) => [unknown.reason, unknown]));
  return (
    <>
      {[...distinct.values()].map(({ reason, file, line }) => (
        <Note key={reason}>
          <b>Unknown:</b> {reason}{' '}
          {file !== undefined && line !== undefined && (
            <LinkButton onClick={() => revealLine(file, line)}>
              {file.split('/').at(-1)}, line {line}
            </LinkButton>
          )}
        </Note>
      ))}
    </>
  );
}
