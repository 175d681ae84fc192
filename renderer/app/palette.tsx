import { Text } from '@mantine/core';
import { Spotlight } from '@mantine/spotlight';
import { IconPlus, IconSearch, type Icon } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import type { Mod } from '../../shared/mod/model.ts';
import { contentsOf } from '../../shared/workspace/content-order.ts';
import { matchesSearch } from '../panels/tree/search.ts';
import { screens } from '../screens/screen-list.ts';
import { showScreen } from '../state/screen.ts';
import { openDialog } from '../state/dialogs.ts';
import { useMod } from '../state/open-mod.ts';
import { select, selectContent } from '../state/selection.ts';
import { commands, shortcutOf, type Command } from './commands.ts';
import { itemIcon, typeIcon } from './icons.tsx';
import { addLabel, fileTitle } from './wording.ts';

interface Entry {
  readonly label: string;
  readonly icon: Icon;
  readonly detail?: string | undefined;
  readonly run: () => void;
}

function groupsOf(mod: Mod): Readonly<Record<string, readonly Entry[]>> {
  return {
    Content: contentsOf(mod).map((content) => ({
      label: content.label,
      icon: typeIcon(content.type),
      detail: content.name,
      run: () => selectContent(content),
    })),
    Commands: [
      ...mod.profile.contentTypes.map((type) => ({
        label: addLabel(type),
        icon: IconPlus,
        run: () => openDialog({ kind: 'add-class', type: type.id }),
      })),
      ...screens.map(({ id, label, icon }) => ({ label, icon, run: () => showScreen(id) })),
      ...Object.values<Command>(commands)
        .filter((command) => command !== commands.palette)
        .map((command) => ({ ...command, detail: shortcutOf(command) })),
    ],
    Files: Object.keys(mod.files).map((file) => ({
      label: fileTitle(file),
      icon: itemIcon(file),
      detail: file,
      run: () => select({ file }),
    })),
  };
}

function Results({ query }: { readonly query: string }): ReactElement {
  const mostOfAGroup = (name: string): number => (name === 'Commands' || query !== '' ? 30 : 4);
  const groups = Object.entries(groupsOf(useMod()))
    .map(([name, entries]) => ({
      name,
      entries: entries
        .filter((entry) => matchesSearch(query, `${entry.label} ${entry.detail ?? ''}`))
        .slice(0, mostOfAGroup(name)),
    }))
    .filter((group) => group.entries.length > 0);
  return (
    <Spotlight.ActionsList>
      {groups.length === 0 && <Spotlight.Empty>No content, file or command has that name.</Spotlight.Empty>}
      {groups.map(({ name, entries }) => (
        <Spotlight.ActionsGroup key={name} label={name}>
          {entries.map((entry, index) => (
            <Spotlight.Action
              key={index}
              label={entry.label}
              leftSection={<entry.icon size={16} stroke={1.6} />}
              rightSection={
                <Text span size="xs">
                  {entry.detail}
                </Text>
              }
              onClick={entry.run}
            />
          ))}
        </Spotlight.ActionsGroup>
      ))}
    </Spotlight.ActionsList>
  );
}

export function Palette(): ReactElement {
  const [query, setQuery] = useState('');
  return (
    <Spotlight.Root
      query={query}
      onQueryChange={setQuery}
      shortcut={null}
      scrollable
      maxHeight={420}
      radius="md"
      overlayProps={{ backgroundOpacity: 0.45 }}
      transitionProps={{ duration: 0 }}
      attributes={{ content: { 'aria-label': 'Command palette' } }}
    >
      <Spotlight.Search
        aria-label="Go to or run"
        placeholder="Go to content or a file, or run a command"
        size="md"
        leftSection={<IconSearch size={18} stroke={1.6} />}
      />
      <Results query={query} />
    </Spotlight.Root>
  );
}
