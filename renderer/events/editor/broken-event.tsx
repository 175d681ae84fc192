import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { BrokenEvent } from '../../../shared/mod/events/sources.ts';
import { splitLines } from '../../../shared/workspace/text-changes.ts';
import { CodeBlock } from '../../code/code-block.tsx';
import forms from '../../editors/form.module.css';
import { Note } from '../../fields/note.tsx';
import { useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';

export function BrokenEventNote({ source }: { readonly source: BrokenEvent }): ReactElement {
  const { path: file, fault } = source;
  const lines = splitLines(useMod().files[file]?.text ?? '');
  const start = lines.slice(0, fault.line - 1).join('').length;
  const code = lines[fault.line - 1]?.trim().slice(0, 300);
  return (
    <div className={forms.notice}>
      <Note severity="error">
        <p>
          <strong>
            {file}, line {fault.line}:
          </strong>{' '}
          {fault.message}
        </p>
        {code && <CodeBlock code={code} />}
        <p>The studio leaves this file and its script alone. The form returns once it is mended.</p>
        {lines.length > 0 && (
          <Button size="compact-xs" onClick={() => reveal({ file, span: { start, end: start } })}>
            Go to line {fault.line}
          </Button>
        )}
      </Note>
    </div>
  );
}
