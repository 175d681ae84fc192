import { spotlight } from '@mantine/spotlight';
import {
  IconArrowBackUp,
  IconArrowForwardUp,
  IconCode,
  IconCommand,
  IconDeviceFloppy,
  IconFilePlus,
  IconFolderOpen,
  IconListCheck,
  IconPackage,
  IconSearch,
  IconX,
  type Icon,
} from '@tabler/icons-react';
import { eventNameOf } from '../../shared/events/schema/event.ts';
import { openDialog } from '../state/dialogs.ts';
import { toggleProblems } from '../state/layout.ts';
import { save } from '../state/saving.ts';
import { showTab, useSelection } from '../state/selection.ts';
import { chooseAndOpenMod, closeMod } from '../state/session.ts';
import { redoStep, undoStep } from '../state/undo.ts';

export interface Command {
  readonly label: string;
  readonly icon: Icon;
  /** Each is pressed with Ctrl, or with Command on a Mac. */
  readonly keys?: readonly string[];
  readonly worksWithNoMod?: boolean;
  readonly run: () => void;
}

export const treeSearchId = 'tree-search';

function switchTab(): void {
  const { tab, selection } = useSelection.getState();
  const script = eventNameOf(selection.file) === undefined ? 'script' : 'generated';
  showTab(tab === 'form' ? script : 'form');
}

/** The one list behind the palette, the shortcuts and Electron's menu. */
export const commands = {
  undo: { label: 'Undo', icon: IconArrowBackUp, keys: ['Z'], run: undoStep },
  redo: { label: 'Redo', icon: IconArrowForwardUp, keys: ['Shift+Z', 'Y'], run: redoStep },
  save: {
    label: 'Save now, drafts too',
    icon: IconDeviceFloppy,
    keys: ['S'],
    run: () => void save({ onPurpose: true }),
  },
  package: {
    label: 'Package the mod',
    icon: IconPackage,
    keys: ['E'],
    run: () => openDialog({ kind: 'package' }),
  },
  tab: {
    label: 'Switch between form and script',
    icon: IconCode,
    keys: ['U'],
    run: switchTab,
  },
  problems: { label: 'Show or hide problems', icon: IconListCheck, keys: ['J'], run: toggleProblems },
  search: {
    label: 'Search the content',
    icon: IconSearch,
    keys: ['Shift+F'],
    run: () => document.getElementById(treeSearchId)?.focus(),
  },
  palette: { label: 'Go to or run', icon: IconCommand, keys: ['K', 'P'], run: () => spotlight.open() },
  new: {
    label: 'New mod',
    icon: IconFilePlus,
    worksWithNoMod: true,
    run: () => openDialog({ kind: 'new-mod', template: 'blank' }),
  },
  open: {
    label: 'Open a mod',
    icon: IconFolderOpen,
    keys: ['O'],
    worksWithNoMod: true,
    run: () => void chooseAndOpenMod(),
  },
  close: { label: 'Close the mod', icon: IconX, run: () => void closeMod() },
} satisfies Record<string, Command>;

export const isMac = navigator.userAgent.includes('Mac');

export function shortcutOf({ keys: [first] = [] }: Command): string | undefined {
  return first === undefined ? undefined : `${isMac ? '⌘' : 'Ctrl+'}${first}`;
}
