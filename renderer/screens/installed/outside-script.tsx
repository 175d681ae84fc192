import { useMemo, type ReactElement } from 'react';
import { nextLineStart } from '../../../shared/script/lines.ts';
import { CodeEditor } from '../../code/code-editor.tsx';

interface Props {
  readonly file: string;
  readonly text: string;
  readonly line: number;
  readonly takesFocus?: boolean;
}

/** A file that is never changed, with the cursor on one line. It takes its parent's height. */
export function OutsideScript({ file, text, line, takesFocus = false }: Props): ReactElement {
  const goTo = useMemo(() => {
    let offset = 0;
    for (let passed = 1; passed < line && offset < text.length; passed++)
      offset = nextLineStart(text, offset);
    return { offset, focus: takesFocus };
  }, [text, line, takesFocus]);
  return (
    <CodeEditor
      key={file}
      value={text}
      language={/\.json$/i.test(file) ? 'json' : 'angelscript'}
      label={`Text of ${file}, read-only`}
      readOnly
      fill
      goTo={goTo}
    />
  );
}
