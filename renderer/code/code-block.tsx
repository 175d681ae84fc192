import { highlightCode } from '@lezer/highlight';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { angelscript } from './angelscript.ts';
import { highlighter } from './highlighter.ts';
import { withPlainLineEnds } from './line-ends.ts';

function highlighted(code: string): ReactNode[] {
  const parts: ReactNode[] = [];
  highlightCode(
    code,
    angelscript.parser.parse(code),
    highlighter,
    (text, className) => {
      parts.push(
        className === '' ? (
          text
        ) : (
          <span key={parts.length} className={className}>
            {text}
          </span>
        ),
      );
    },
    () => parts.push('\n'),
  );
  return parts;
}

/** Highlighted script to read, without the weight of an editor. */
export function CodeBlock({ code }: { readonly code: string }): ReactElement {
  const parts = useMemo(() => highlighted(withPlainLineEnds(code)), [code]);
  return (
    <pre className="code-block">
      <code>{parts}</code>
    </pre>
  );
}
