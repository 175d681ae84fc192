import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { manifestPath } from '../../shared/mod/files.ts';
import type { ManifestFault } from '../../shared/mod/manifest.ts';
import { proposeModId } from '../../shared/mod/names.ts';
import { lineEnd, nextLineStart } from '../../shared/script/lines.ts';
import { spanText } from '../../shared/script/span.ts';
import { CodeBlock } from '../code/code-block.tsx';
import { Note } from '../fields/note.tsx';
import { useOpenMod } from '../state/mod-store.ts';
import { editOrExplain, useMod } from '../state/open-mod.ts';
import { reveal } from '../state/selection.ts';
import classes from './form.module.css';

function startOfLine(text: string, line: number): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = nextLineStart(text, start);
  return start;
}

/** A manifest that is missing, unreadable or not JSON, with the way on from each. */
export function BrokenManifest({ message, line }: Omit<ManifestFault, 'ok'>): ReactElement {
  const mod = useMod();
  const name = useOpenMod(({ root }) => root.split(/[\\/]/).findLast(Boolean) ?? '');
  const text = mod.files[manifestPath]?.text ?? '';
  const unreadable = mod.unreadable.some(({ path }) => path === manifestPath);
  const start = startOfLine(text, line);
  const span = { start, end: lineEnd(text, start) };

  function create(): void {
    const fresh = `${JSON.stringify({ id: proposeModId(name), name, version: '0.1.0' }, undefined, 4)}\n`;
    editOrExplain([{ kind: 'write-file', file: manifestPath, text: fresh }], {
      label: `Create ${manifestPath}`,
    });
  }

  return (
    <div className={classes.notice} data-field="id">
      {unreadable ? (
        <Note severity="error">
          <p>{message} Save it as UTF-8 from a text editor, and it will load here.</p>
        </Note>
      ) : text.trim() === '' ? (
        <Note severity="error">
          <p>{message}</p>
          <Button size="compact-xs" onClick={create}>
            Create {manifestPath}
          </Button>
        </Note>
      ) : (
        <Note severity="error">
          <p>
            <strong>Line {line}:</strong> {message} The form returns once it is mended.
          </p>
          <CodeBlock code={spanText(text, span).trim()} />
          <Button size="compact-xs" onClick={() => reveal({ file: manifestPath, span, tab: 'script' })}>
            Go to line {line}
          </Button>
        </Note>
      )}
    </div>
  );
}
