import { Text } from '@mantine/core';
import { Spotlight } from '@mantine/spotlight';
import { IconDots, IconSearch } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useMod } from '../state/open-mod.ts';
import { useScreen } from '../state/screen.ts';
import { useSelectedContent } from '../state/selection.ts';
import { paletteGroups } from './palette-entries.ts';

const oneLine = {
  actionBody: { minWidth: 0 },
  actionLabel: { display: 'block', overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
} as const;

function Results({ query }: { readonly query: string }): ReactElement {
  const content = useSelectedContent();
  const isShown = useScreen(({ screen }) => screen === undefined);
  const [opened, setOpened] = useState<string>();
  const groups = paletteGroups(useMod(), isShown ? content : undefined, query, opened);
  return (
    <Spotlight.ActionsList>
      {groups.length === 0 && (
        <Spotlight.Empty>Nothing in the mod, and no command, fits that.</Spotlight.Empty>
      )}
      {groups.map(({ name, entries, hasMore }) => (
        <Spotlight.ActionsGroup key={name} label={name}>
          {entries.map((entry, index) => (
            <Spotlight.Action
              key={index}
              label={entry.label}
              styles={oneLine}
              leftSection={<entry.icon size={16} stroke={1.6} />}
              rightSection={
                <Text span size="xs" maw={280} truncate>
                  {entry.detail}
                </Text>
              }
              onClick={entry.run}
            />
          ))}
          {hasMore && (
            <Spotlight.Action
              key={entries.length}
              label={name === opened ? 'There are more. Add a word to narrow them down.' : 'Show more'}
              leftSection={<IconDots size={16} stroke={1.6} />}
              closeSpotlightOnTrigger={false}
              onClick={() => setOpened(name)}
            />
          )}
        </Spotlight.ActionsGroup>
      ))}
    </Spotlight.ActionsList>
  );
}

/**
 * The focus trap acts a moment late, and the first keys would go to the mod. Focusing at once would be too early
 * for the trap to note where the focus came from.
 */
function focusSoon(input: HTMLInputElement | null): void {
  queueMicrotask(() => input?.focus());
}

export function Palette(): ReactElement {
  const [query, setQuery] = useState('');
  return (
    <Spotlight.Root
      query={query}
      onQueryChange={setQuery}
      shortcut={null}
      scrollable
      size={760}
      maxHeight={480}
      radius="md"
      overlayProps={{ backgroundOpacity: 0.45 }}
      transitionProps={{ duration: 0 }}
      attributes={{ content: { 'aria-label': 'Command palette' } }}
    >
      <Spotlight.Search
        ref={focusSoon}
        aria-label="Go to or run"
        placeholder="Search names, values, texts and script, or run a command"
        size="md"
        leftSection={<IconSearch size={18} stroke={1.6} />}
      />
      <Results query={query} />
    </Spotlight.Root>
  );
}
