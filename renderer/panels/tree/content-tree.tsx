import { Button, TextInput } from '@mantine/core';
import { IconPlus, IconSearch, IconSearchOff } from '@tabler/icons-react';
import { useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { treeSearchId } from '../../app/commands.ts';
import { EmptyPane } from '../../app/empty-pane.tsx';
import { ScreenLinks } from '../../screens/screen-links.tsx';
import { openDialog } from '../../state/dialogs.ts';
import { useMod, useProblems } from '../../state/open-mod.ts';
import { useSelectedContent } from '../../state/selection.ts';
import classes from './content-tree.module.css';
import { openItem, treeId, TreeList } from './tree-list.tsx';
import { eventScriptsGroup, treeRows, type GroupRow } from './tree-rows.ts';

export function ContentTree(): ReactElement {
  const mod = useMod();
  const problems = useProblems();
  const selectedType = useSelectedContent()?.type;
  const [query, setQuery] = useState('');
  const [shut, setShut] = useState<ReadonlySet<string>>(new Set([eventScriptsGroup]));
  const rows = useMemo(() => treeRows(mod, problems, query, shut), [mod, problems, query, shut]);

  function toggle({ id }: GroupRow): void {
    const next = new Set(shut);
    if (!next.delete(id)) next.add(id);
    setShut(next);
  }

  function onSearchKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const first = rows.find((row) => row.kind === 'item');
    if (first && query !== '') openItem(first);
    document.getElementById(treeId)?.focus();
  }

  return (
    <div className={classes.pane}>
      <div className={classes.tools}>
        <TextInput
          id={treeSearchId}
          type="search"
          size="xs"
          flex={1}
          aria-label="Search the content"
          placeholder="Search"
          autoComplete="off"
          leftSection={<IconSearch size={14} />}
          value={query}
          onChange={(event) => setQuery(event.currentTarget.value)}
          onKeyDown={onSearchKey}
        />
        <Button
          size="xs"
          px={8}
          variant="default"
          aria-label="Add content"
          onClick={() => openDialog({ kind: 'add-class', type: selectedType?.id })}
        >
          <IconPlus size={14} aria-hidden />
          &nbsp;Add
        </Button>
      </div>
      {rows.length > 0 ? (
        <TreeList rows={rows} onToggle={toggle} />
      ) : (
        <div className={classes.scroller}>
          <EmptyPane
            icon={IconSearchOff}
            title="Nothing found"
            text="Try part of a name, a class name or a file name."
          />
        </div>
      )}
      <ScreenLinks />
    </div>
  );
}
