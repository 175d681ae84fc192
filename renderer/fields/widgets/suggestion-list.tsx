import { Combobox } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Suggestion } from '../text/suggestions.ts';
import classes from './widgets.module.css';

const mostShown = 60;

const sourceNames: Record<Suggestion['source'], string> = {
  documented: 'documented',
  observed: 'seen in the game’s interface',
  installed: 'seen in installed scripts',
  inferred: 'inferred',
  declared: 'declared by an extension',
  'this mod': 'this mod',
  outside: 'outside this mod',
};

interface SuggestionListProps {
  readonly label: string;
  readonly found: readonly Suggestion[];
  readonly asTyped: string | undefined;
  readonly enterPicks: boolean;
}

export function SuggestionList({ label, found, asTyped, enterPicks }: SuggestionListProps): ReactElement {
  const shown = found.slice(0, mostShown);
  const caveat = shown.find(
    ({ source, note }) => source !== 'this mod' && source !== 'installed' && note !== undefined,
  )?.note;
  return (
    <>
      <Combobox.Options
        className={classes.options}
        aria-label={`Suggestions for ${label}`}
        mod={{ enterPicks }}
      >
        {shown.map(({ value, label: name, source, from, note }) => (
          <Combobox.Option key={value} value={value} className={classes.option} title={note}>
            {name !== undefined && <span>{name}</span>}
            <code>{value}</code>
            <small>{from ?? sourceNames[source]}</small>
          </Combobox.Option>
        ))}
        {asTyped !== undefined && (
          <Combobox.Option value={asTyped} className={classes.option}>
            <span>Use</span>
            <code>{asTyped}</code>
            <small>not known</small>
          </Combobox.Option>
        )}
      </Combobox.Options>
      {found.length === 0 && asTyped === undefined && (
        <Combobox.Empty>Nothing to suggest. Type a name.</Combobox.Empty>
      )}
      {found.length > mostShown && (
        <p className={classes.footnote}>Type to search {found.length - mostShown} more.</p>
      )}
      {caveat !== undefined && <p className={classes.footnote}>{caveat}</p>}
    </>
  );
}
