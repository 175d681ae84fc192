import { Button, Divider, Group, Menu, Text, UnstyledButton } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconChevronDown, IconPackage, IconSearch } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useOpenMod } from '../state/mod-store.ts';
import { commands, shortcutOf, type Command } from './commands.ts';
import classes from './header.module.css';
import { IconButton } from './icon-button.tsx';
import mark from './mark.svg';
import { SaveState } from './save-state.tsx';
import { SchemeButton } from './scheme-button.tsx';
import { modName } from './wording.ts';

const menuCommands: readonly Command[] = [commands.new, commands.open, commands.save, commands.close];

function ModMenu(): ReactElement {
  const name = useOpenMod(({ mod, root }) => modName(mod, root));
  const root = useOpenMod((open) => open.root);
  useDocumentTitle(`${name} – Scriptorium`);
  return (
    <Menu position="bottom-start" shadow="md" width={300} withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <UnstyledButton className={classes.mod}>
          <img src={mark} alt="" width={24} height={24} />
          <span className={classes.name}>{name}</span>
          <IconChevronDown size={14} aria-hidden />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label className={classes.folder}>{root}</Menu.Label>
        {menuCommands.map((command) => (
          <Menu.Item
            key={command.label}
            leftSection={<command.icon size={16} stroke={1.6} />}
            rightSection={
              <Text span size="xs" c="dimmed">
                {shortcutOf(command)}
              </Text>
            }
            onClick={command.run}
          >
            {command.label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

function HistoryButton(props: {
  readonly command: Command;
  readonly steps: 'done' | 'undone';
}): ReactElement {
  const { command, steps } = props;
  const step = useOpenMod(({ workspace }) => workspace.history[steps].at(-1)?.label);
  return (
    <IconButton
      icon={command.icon}
      label={command.label}
      hint={`${command.label}: ${step} (${shortcutOf(command)})`}
      disabled={step === undefined}
      onClick={command.run}
    />
  );
}

export function Header(): ReactElement {
  return (
    <header className={classes.header}>
      <Group gap="xs" wrap="nowrap" miw={0}>
        <ModMenu />
        <SaveState />
      </Group>
      <UnstyledButton className={classes.palette} onClick={commands.palette.run}>
        <IconSearch size={14} aria-hidden />
        <span>Go to or run…</span>
        <kbd>{shortcutOf(commands.palette)}</kbd>
      </UnstyledButton>
      <Group gap={4} wrap="nowrap" justify="flex-end">
        <HistoryButton command={commands.undo} steps="done" />
        <HistoryButton command={commands.redo} steps="undone" />
        <Divider orientation="vertical" mx={4} my={5} />
        <SchemeButton />
        <Button size="xs" ml={6} leftSection={<IconPackage size={16} />} onClick={commands.package.run}>
          Package
        </Button>
      </Group>
    </header>
  );
}
