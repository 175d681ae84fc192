import { NativeSelect } from '@mantine/core';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { PluginSet } from '../../../shared/plugins/plugin.ts';
import { useVirtualRows } from '../../panels/use-virtual-rows.ts';
import { useScreen } from '../../state/screen.ts';
import classes from './plugins.module.css';
import { placeNamedBy, showPluginFile } from './show-plugin-file.ts';

/** Lines end where JavaScript ends them, and what would be invisible or turn text around is spelt out. */
function linesToRead(text: string): readonly string[] {
  const spelt = (character: string): string =>
    `⟨U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}⟩`;
  return text
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(/(?!\t)[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, spelt));
}

interface LinesProps {
  readonly file: string;
  readonly text: string;
  readonly marked: number | undefined;
}

function Lines({ file, text, marked }: LinesProps): ReactElement {
  const lines = useMemo(() => linesToRead(text), [text]);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const list = useVirtualRows(scroller, lines.length, 19);
  useEffect(() => {
    if (scroller && marked !== undefined) list.scrollToIndex(marked - 1, { align: 'center' });
  }, [list, scroller, marked]);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must be able to scroll it.
    <section ref={setScroller} className={classes.lines} tabIndex={0} aria-label={`Text of ${file}`}>
      <div style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <code
            key={index}
            ref={list.measureElement}
            data-index={index}
            data-line={index + 1}
            data-marked={index + 1 === marked || undefined}
            style={{ top: start }}
          >
            {lines[index]}
          </code>
        ))}
      </div>
    </section>
  );
}

/** The very texts that the hash covers, and that would run. */
export function SourceView({ sets }: { readonly sets: readonly PluginSet[] }): ReactElement {
  const asked = placeNamedBy(useScreen((state) => state.item));
  const texts = new Map(sets.toReversed().flatMap(({ files }) => Object.entries(files)));
  const reasons = new Map(
    sets.flatMap(({ unreadable }) => unreadable.map(({ path, reason }) => [path, reason] as const)),
  );
  const paths = [...texts.keys(), ...reasons.keys()];
  const file = asked?.file ?? paths.find((path) => /\.c?js$/.test(path)) ?? paths[0] ?? '';
  const text = texts.get(file);
  return (
    <div className={classes.source}>
      <NativeSelect
        size="xs"
        aria-label="File to read"
        data={[...new Set([...paths, file])]}
        value={file}
        onChange={(event) => showPluginFile({ file: event.currentTarget.value })}
      />
      {text === undefined ? (
        <p>{reasons.get(file) ?? 'There is no such file.'}</p>
      ) : (
        <Lines key={file} file={file} text={text} marked={asked?.line} />
      )}
    </div>
  );
}
