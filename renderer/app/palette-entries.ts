import {
  IconBraces,
  IconCode,
  IconPencil,
  IconForms,
  IconListSearch,
  IconMessage,
  IconPlugConnected,
  IconPlus,
  IconTrash,
  IconVariable,
  IconWorld,
  type Icon,
} from '@tabler/icons-react';
import type { Mod } from '../../shared/mod/model.ts';
import { isGeneratedPath } from '../../shared/rules/generated.ts';
import { type Content, contentsOf } from '../../shared/workspace/content-order.ts';
import { nameKeys } from '../code/name-keys.ts';
import { matchesSearch } from '../panels/tree/search.ts';
import { screens } from '../screens/screen-list.ts';
import { findingGroups, findingsIn, shortened } from '../search/findings.ts';
import { openDialog } from '../state/dialogs.ts';
import { goTo, renameContent, showUses } from '../state/names.ts';
import { showScreen } from '../state/screen.ts';
import { select, selectContent } from '../state/selection.ts';
import { commands, shortcutOf, type Command } from './commands.ts';
import { itemIcon, typeIcon } from './icons.tsx';
import { addLabel, fileTitle } from './wording.ts';

export interface Entry {
  readonly label: string;
  readonly icon: Icon;
  readonly detail?: string | undefined;
  readonly run: () => void;
}

export interface EntryGroup {
  readonly name: string;
  readonly entries: readonly Entry[];
  readonly hasMore: boolean;
}

const findingIcons: Readonly<Record<(typeof findingGroups)[number], Icon>> = {
  Values: IconForms,
  Events: IconMessage,
  'Variables and named rules': IconVariable,
  'Sample world': IconWorld,
  Bindings: IconPlugConnected,
  Script: IconCode,
  'Scenarios and settings': IconBraces,
};

function contentCommands(content: Content | undefined): Entry[] {
  if (!content || isGeneratedPath(content.file)) return [];
  const { name, type } = content;
  const it = `this ${type?.label.toLowerCase() ?? 'class'}`;
  return [
    { label: `Find uses of ${it}`, icon: IconListSearch, detail: nameKeys.uses, run: () => showUses(name) },
    { label: `Rename ${it}`, icon: IconPencil, run: () => renameContent(content) },
    { label: `Delete ${it}`, icon: IconTrash, run: () => openDialog({ kind: 'delete-class', content }) },
  ];
}

function namedEntries(mod: Mod, selected: Content | undefined): Readonly<Record<string, readonly Entry[]>> {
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
      ...contentCommands(selected),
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

/** Names first, and then all that the mod holds. The `opened` group is shown at length. */
export function paletteGroups(
  mod: Mod,
  selected: Content | undefined,
  query: string,
  opened: string | undefined,
): EntryGroup[] {
  const groupOf = (name: string, first: (count: number) => readonly Entry[]): EntryGroup => {
    const most = name === opened ? 200 : name === 'Commands' ? 40 : query === '' ? 4 : 8;
    const entries = first(most + 1);
    return { name, entries: entries.slice(0, most), hasMore: entries.length > most && query !== '' };
  };
  const named = Object.entries(namedEntries(mod, selected)).map(([name, entries]) =>
    groupOf(name, () =>
      entries.filter(({ label, detail = '' }) => matchesSearch(query, `${label} ${detail}`)),
    ),
  );
  const found = findingGroups.map((name) =>
    groupOf(name, (count) =>
      findingsIn(mod, name, query, count).map(({ text, where, target }) => ({
        label: shortened(text, query),
        icon: findingIcons[name],
        detail: where,
        run: () => goTo(target),
      })),
    ),
  );
  return [...named, ...found].filter(({ entries }) => entries.length > 0);
}
