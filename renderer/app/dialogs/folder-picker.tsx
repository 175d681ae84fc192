import { Badge, Button, Group, Text, TextInput, UnstyledButton } from '@mantine/core';
import { IconArrowUp, IconFolder, IconFolderFilled, IconHome } from '@tabler/icons-react';
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import type { FolderListing } from '../../../shared/host/contract.ts';
import type { FolderQuestion } from '../../state/folder-choice.ts';
import { host } from '../../state/host.ts';
import { homeFolder } from '../../state/session.ts';
import { IconButton } from '../icon-button.tsx';
import { DialogFrame } from './dialog-frame.tsx';
import classes from './dialogs.module.css';

/** Windows puts quotes round a path that is copied from its file manager. */
function unquoted(path: string): string {
  return path.trim().replace(/^"(.*)"$/, '$1');
}

/** The mod whose own Script or Studio folder holds this one. */
async function modAround({ path }: FolderListing): Promise<string | undefined> {
  const outer = /^(.+)[\\/](?:Script|Studio)(?:[\\/]|$)/i.exec(path)?.[1];
  const listed = outer === undefined ? undefined : await host.listFolder({ path: outer });
  return listed?.ok && listed.value.isMod ? outer : undefined;
}

/** Stands in for the system's dialog in the browser, where a page cannot learn a folder's path. */
export function FolderPicker({ question }: { readonly question: FolderQuestion }): ReactElement {
  const { title, start, modOnly = false, answer } = question;
  const [listing, setListing] = useState<FolderListing>();
  const [typed, setTyped] = useState<string>();
  const [fault, setFault] = useState<string>();
  const lastAsked = useRef(0);
  const pathInput = useRef<HTMLInputElement>(null);

  const show = useCallback((path: string): Promise<FolderListing | undefined> => {
    const asked = ++lastAsked.current;
    return host.listFolder({ path }).then((result) => {
      if (asked !== lastAsked.current) return undefined;
      setFault(result.ok ? undefined : result.failure.message);
      if (result.ok) setListing(result.value);
      return result.ok ? result.value : undefined;
    });
  }, []);
  useEffect(() => void show(start), [show, start]);

  function goTo(path: string): void {
    setTyped(undefined);
    // The button that was pressed is about to go, and would take the focus with it.
    pathInput.current?.focus();
    void show(path);
  }

  /** A typed path is chosen if it will do, and otherwise shown, so that the user can go on from there. */
  async function choose(): Promise<void> {
    const folder = typed === undefined ? listing : await show(unquoted(typed));
    if (folder === undefined) return;
    setTyped(undefined);
    if (folder.isMod || !modOnly) return answer(folder.path);
    if (folder.folders.some(({ isMod }) => isMod)) return;
    const outer = await modAround(folder);
    if (outer === undefined) setFault('This folder has no mod.json, so it is not a mod.');
    else if (await show(outer))
      setFault(`That folder is only part of a mod. Did you mean ${outer}? Press Open.`);
  }

  return (
    <DialogFrame
      onTop
      title={title}
      size={620}
      onClose={() => answer(null)}
      onSubmit={() => void choose()}
      failure={fault}
      actions={
        <Button type="submit" disabled={typed === undefined && (!listing || (modOnly && !listing.isMod))}>
          {modOnly ? 'Open' : 'Choose this folder'}
        </Button>
      }
    >
      <Group gap={4} wrap="nowrap">
        <IconButton
          icon={IconArrowUp}
          label="Up one folder"
          disabled={!listing?.parent}
          onClick={() => goTo(listing?.parent ?? start)}
        />
        <IconButton icon={IconHome} label="Home folder" onClick={() => goTo(homeFolder())} />
        <TextInput
          ref={pathInput}
          flex={1}
          aria-label="Folder path"
          placeholder="Type or paste a path"
          spellCheck={false}
          autoComplete="off"
          data-autofocus
          value={typed ?? listing?.path ?? start}
          onFocus={(event) => event.currentTarget.select()}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
      </Group>
      <ul className={classes.box} style={{ height: 260 }} aria-label="Folders">
        {listing?.folders.map(({ name, path, isMod }) => (
          <li key={path}>
            <UnstyledButton
              className={classes.line}
              onClick={() => (isMod && modOnly ? answer(path) : goTo(path))}
            >
              {isMod ? (
                <IconFolderFilled size={16} color="var(--studio-accent)" />
              ) : (
                <IconFolder size={16} stroke={1.5} />
              )}
              {name}{' '}
              {isMod && (
                <Badge component="span" size="sm" variant="light" ml="auto" flex="none">
                  Mod
                </Badge>
              )}
            </UnstyledButton>
          </li>
        ))}
        {listing?.folders.length === 0 && (
          <Text component="li" size="sm" c="dimmed" p="xs">
            There are no folders in here.
          </Text>
        )}
      </ul>
    </DialogFrame>
  );
}
