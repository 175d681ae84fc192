import { Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import type { ModFiles } from '../../../shared/mod/files.ts';
import { type DiffLine, type FileDiff, fileDiffs } from '../../../shared/workspace/file-diffs.ts';
import { fileName } from '../../../shared/workspace/file-versions.ts';
import { changedWords } from '../../../shared/workspace/text-changes.ts';
import { SeverityIcon } from '../icons.tsx';
import { counted } from '../wording.ts';
import classes from './changes.module.css';

const [mostFiles, mostOpen, mostLines] = [200, 30, 300];

/** The line that this one replaces, or that replaces it, where one gave way to one. */
function counterpart(hunk: readonly DiffLine[], i: number): string | undefined {
  const signs = (from: number): string => [0, 1, 2, 3].map((step) => hunk[from + step]?.sign ?? ' ').join('');
  const first = hunk[i]?.sign === '-' ? i : i - 1;
  return /^[ +]-\+[ -]$/.test(signs(first - 1)) ? hunk[first === i ? i + 1 : first]?.text : undefined;
}

function Line({
  line,
  other,
}: {
  readonly line: DiffLine;
  readonly other: string | undefined;
}): ReactElement {
  const { sign, text, before, after } = line;
  const Tag = ({ ' ': 'span', '-': 'del', '+': 'ins' } as const)[sign];
  return (
    <div className={classes.line} data-sign={sign}>
      <span>{sign === '+' ? after : before}</span>
      <span>{sign}</span>
      <Tag>
        {changedWords(text, other ?? text).map((part, i) =>
          i % 2 === 1 ? <mark key={i}>{part}</mark> : part,
        )}
      </Tag>
    </div>
  );
}

function fateOf({ from, to, isGenerated }: FileDiff): string {
  const fates = [
    from === undefined && 'new',
    to === undefined && 'deleted',
    from !== undefined && to !== undefined && from !== to && `becomes ${fileName(to)}`,
    isGenerated && 'generated',
  ];
  return fates.filter(Boolean).join(', ');
}

function FileChanges({ diff, opens }: { readonly diff: FileDiff; readonly opens: boolean }): ReactElement {
  const [isOpen, setOpen] = useState(opens);
  const lines = diff.hunks.flatMap((hunk) => hunk.map((line, i) => ({ line, hunk, i })));
  return (
    <details className={classes.file} open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {diff.from ?? diff.to} <em>{fateOf(diff)}</em>
      </summary>
      {isOpen &&
        lines.slice(0, mostLines).map(({ line, hunk, i }, place) => (
          <div key={place} className={i === 0 && place > 0 ? classes.gap : undefined}>
            <Line line={line} other={line.sign === ' ' ? undefined : counterpart(hunk, i)} />
          </div>
        ))}
      {isOpen && lines.length > mostLines && <p>And {counted(lines.length - mostLines, 'line')} more.</p>}
    </details>
  );
}

/** What a step would do to each file. Among several, deleted and generated ones start folded. */
export function ChangeList({ before, after }: Readonly<Record<'before' | 'after', ModFiles>>): ReactElement {
  const diffs = useMemo(() => fileDiffs(before, after, 1), [before, after]);
  return (
    <div>
      <Text size="sm" fw={500} mb={4}>
        Changes to {counted(diffs.length, 'file')}
      </Text>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it */}
      <section className={classes.changes} aria-label="Changes" tabIndex={0}>
        {diffs.slice(0, mostFiles).map((diff, i) => (
          <FileChanges
            key={diff.from ?? diff.to}
            diff={diff}
            opens={diffs.length === 1 || (!diff.isGenerated && diff.to !== undefined && i < mostOpen)}
          />
        ))}
        {diffs.length > mostFiles && <p>And {counted(diffs.length - mostFiles, 'file')} more.</p>}
      </section>
    </div>
  );
}

export function WarningList({ warnings }: { readonly warnings: readonly string[] }): ReactElement {
  return (
    <ul className={classes.warnings} aria-label="Warnings" hidden={warnings.length === 0}>
      {warnings.map((warning) => (
        <li key={warning}>
          <SeverityIcon severity="warning" /> {warning}
        </li>
      ))}
    </ul>
  );
}
