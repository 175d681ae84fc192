import { useMemo } from 'react';
import { create } from 'zustand';
import { eventNameOf } from '../../shared/events/schema/event.ts';
import { storyPath } from '../../shared/events/schema/story.ts';
import { eventBehind } from '../../shared/workspace/event-behind.ts';
import { findEvent } from '../../shared/mod/events/sources.ts';
import { isExtensionPath } from '../../shared/mod/extension/extension-file.ts';
import { isScriptPath, manifestPath } from '../../shared/mod/files.ts';
import type { Mod, ModClass } from '../../shared/mod/model.ts';
import { isOutsidePath } from '../../shared/rules/generated.ts';
import type { Span } from '../../shared/script/span.ts';
import {
  classContent,
  contentsInOrder,
  eventContent,
  type Content,
} from '../../shared/workspace/content-order.ts';
import { renamesBetween, selectionAfter } from '../../shared/workspace/renames.ts';
import {
  followSelection,
  selectedClass,
  selectionAt,
  selectionOf,
  type Selection,
} from '../../shared/workspace/selection.ts';
import { showOutside, showOutsideClass } from '../screens/installed/show-outside.ts';
import { currentOpenMod, useModStore, useOpenMod } from './mod-store.ts';
import { showScreen } from './screen.ts';

/** `script` is the selected file's own text, which for an event is JSON. Only an event has `generated`. */
export type Tab = 'form' | 'script' | 'generated';

/** A request to bring a place into view. Each is a new object, so that asking twice works twice. */
export interface Jump {
  readonly field?: string | undefined;
  readonly offset?: number | undefined;
  /** The field's page is turned to, but the focus stays. */
  readonly isQuiet?: boolean;
}

interface SelectionState {
  readonly selection: Selection;
  readonly tab: Tab;
  readonly jump: Jump;
}

export const useSelection = create<SelectionState>(() => ({
  selection: { file: manifestPath },
  tab: 'form',
  jump: {},
}));

function selectionOfContent(mod: Mod, { modClass, file }: Content): Selection {
  return modClass ? selectionOf(mod, modClass) : { file };
}

function firstSelection(mod: Mod): Selection {
  for (const type of mod.profile.contentTypes) {
    const [first] = contentsInOrder(mod, type);
    if (first) return selectionOfContent(mod, first);
  }
  return { file: manifestPath };
}

useModStore.subscribe(({ open }, { open: before }) => {
  if (open === undefined || open.mod === before?.mod) return;
  if (before === undefined)
    useSelection.setState({ selection: firstSelection(open.mod), tab: 'form', jump: {} });
  else {
    const renamed = renamesBetween(before.workspace.history, open.workspace.history).reduce(
      (selection, rename) => selectionAfter(selection, rename, before.mod, open.mod),
      currentSelection(),
    );
    useSelection.setState({ selection: followSelection(open.mod, renamed) });
  }
});

export function currentSelection(): Selection {
  return useSelection.getState().selection;
}

export function useSelectedClass(): ModClass | undefined {
  const mod = useOpenMod((open) => open.mod);
  const selection = useSelection((state) => state.selection);
  return useMemo(() => selectedClass(mod, selection), [mod, selection]);
}

export function useSelectedContent(): Content | undefined {
  const mod = useOpenMod((open) => open.mod);
  const modClass = useSelectedClass();
  const name = useSelection(({ selection }) => eventNameOf(selection.file));
  const event = name === undefined ? undefined : findEvent(mod, name);
  return event ? eventContent(mod, event) : modClass && classContent(modClass);
}

export function select(selection: Selection): void {
  showScreen(undefined);
  const { tab, selection: last } = useSelection.getState();
  // Whoever was reading script goes on reading script, not an event's JSON.
  const staysInScript =
    tab === 'script' && isScriptPath(last.file) && eventNameOf(selection.file) !== undefined;
  useSelection.setState({
    selection: followSelection(currentOpenMod().mod, selection),
    jump: {},
    tab: staysInScript ? 'generated' : tab,
  });
}

export function selectContent(content: Content): void {
  select(selectionOfContent(currentOpenMod().mod, content));
}

export function showTab(tab: Tab): void {
  useSelection.setState({ tab, jump: {} });
}

export interface Target {
  readonly class?: string | undefined;
  readonly field?: string | undefined;
  readonly file?: string | undefined;
  readonly span?: Span | undefined;
  readonly tab?: Tab | undefined;
}

function selectionFor(mod: Mod, { class: name, file, span, field }: Target): Selection {
  if (file !== undefined && (file === storyPath || eventNameOf(file) !== undefined)) return { file };
  const event = file === undefined && name !== undefined ? eventBehind(mod, name) : undefined;
  if (event) return { file: event.path };
  const namesakes = mod.classes.filter((candidate) => candidate.name === name);
  const inFile = namesakes.filter((candidate) => candidate.file === file);
  const named = inFile.findLast((other) => other.span.start <= (span?.start ?? 0)) ?? inFile[0];
  // An inherited value's script is in another file than its class. The form can show it; the class's script cannot.
  const found = named ?? (file === undefined || field !== undefined ? namesakes[0] : undefined);
  if (found) return selectionOf(mod, found);
  if (file === undefined) return currentSelection();
  return span ? selectionAt(mod, file, span.start) : { file };
}

/** False where the target is the mod's own. A field of the mod's class is, wherever its value was written. */
function revealOutside(mod: Mod, { class: name, file, span, field, tab }: Target): boolean {
  const home = name === undefined ? undefined : mod.find(name)?.file;
  const isOwn = home !== undefined && !isOutsidePath(home);
  if (file !== undefined && isOutsidePath(file)) {
    if (isOwn && field !== undefined && tab !== 'script') return false;
    showOutside(file, mod.scriptAt(file)?.position(span?.start ?? 0).line ?? 1);
    return true;
  }
  if (name === undefined || home === undefined || isOwn || file !== undefined) return false;
  showOutsideClass(name);
  return true;
}

/** Opens a class, an event or a file, at a field of its form or at a place in its script. */
export function reveal(target: Target): void {
  if (revealOutside(currentOpenMod().mod, target)) return;
  const impliedTab = target.field !== undefined ? 'form' : target.span && 'script';
  const tab = target.tab ?? impliedTab ?? useSelection.getState().tab;
  const field = tab === 'form' ? target.field : undefined;
  if (target.file === storyPath && field !== undefined) return showScreen('story', field);
  if (isExtensionPath(target.file ?? '') && field !== undefined)
    return showScreen('extensions', `declarations.${field}.${target.file}`);
  showScreen(undefined);
  const selection = selectionFor(currentOpenMod().mod, { ...target, field });
  const inFile = target.file === undefined || target.file === selection.file;
  useSelection.setState({ selection, tab, jump: { field, offset: inFile ? target.span?.start : undefined } });
}

/** Typing in a script keeps its tab open, and selects the class typed in, so that the preview follows it. */
export function followTyping(file: string, offset: number): void {
  const { mod } = currentOpenMod();
  const typedIn = selectionAt(mod, file, offset);
  // Where the script is broken, one class may seem to swallow the next.
  const follows = typedIn.class !== undefined && mod.scripts.get(file)?.faults.length === 0;
  useSelection.setState(follows ? { tab: 'script', selection: typedIn } : { tab: 'script' });
}
