import { highlightCode } from '@lezer/highlight';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { sharedEnds } from '../../shared/workspace/text-changes.ts';
import { angelscript } from './angelscript.ts';
import { highlighter } from './highlighter.ts';
import { withPlainLineEnds } from '../../shared/script/lines.ts';

function highlighted(code: string, other: string): ReactNode[] {
  const tree = angelscript.parser.parse(code);
  const stretch = (from: number, to: number): ReactNode[] => {
    const parts: ReactNode[] = [];
    const putText = (text: string, className: string): void => {
      parts.push(
        className === '' ? (
          text
        ) : (
          <span key={parts.length} className={className}>
            {text}
          </span>
        ),
      );
    };
    highlightCode(code, tree, highlighter, putText, () => parts.push('\n'), from, to);
    return parts;
  };
  const { head, tail } = sharedEnds(Array.from(code), Array.from(other));
  // Counted in whole characters, so that the mark never cuts an emoji in two.
  const offsetOf = (count: number): number => Array.from(code).slice(0, count).join('').length;
  const [start, end] = [offsetOf(head), tail === 0 ? code.length : offsetOf(-tail)];
  if (start === end) return stretch(0, code.length);
  return [stretch(0, start), <mark key="mark">{stretch(start, end)}</mark>, stretch(end, code.length)];
}

interface Props {
  readonly code: string;
  /** Another version. The stretch that differs from it is marked. */
  readonly against?: string | undefined;
}

/** Highlighted script to read, without the weight of an editor. */
export function CodeBlock({ code, against = code }: Props): ReactElement {
  const parts = useMemo(
    () => highlighted(withPlainLineEnds(code), withPlainLineEnds(against)),
    [code, against],
  );
  return (
    <pre className="code-block">
      <code>{parts}</code>
    </pre>
  );
}
