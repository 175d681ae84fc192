import { useMemo, type ReactElement } from 'react';
import { nextLineStart } from '../../../shared/script/lines.ts';
import { CodeEditor } from '../../code/code-editor.tsx';
import { actOnName } from '../../state/names.ts';
import { hideOutside } from './show-outside.ts';

interface Props {
  readonly file: string;
  readonly text: string;
  readonly line: number;
}

/** A file that is never changed, with the cursor on one line. It takes its parent's height. */
export function OutsideScript({ file, text, line }: Props): ReactElement {
  const goTo = useMemo(() => {
    let offset = 0;
    for (let passed = 1; passed < line && offset < text.length; passed++)
      offset = nextLineStart(text, offset);
    return { offset, focus: false };
  }, [text, line]);
  return (
    <CodeEditor
      key={file}
      value={text}
      language={/\.json$/i.test(file) ? 'json' : 'angelscript'}
      label={`Text of ${file}, read-only`}
      readOnly
      fill
      goTo={goTo}
      onName={(action, offset) => {
        // What it leads to would lie under the dialog.
        hideOutside();
        actOnName(action, file, offset);
      }}
    />
  );
}
