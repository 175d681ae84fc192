import type { MenuCommand } from '../../shared/host/contract.ts';
import { nameKeys } from '../code/name-keys.ts';
import { host } from '../state/host.ts';
import { refreshInstallation } from '../state/installation.ts';
import { useModStore } from '../state/mod-store.ts';
import { actOnField } from '../state/names.ts';
import { isSafeToClose, save } from '../state/saving.ts';
import { commands, isMac, type Command } from './commands.ts';

function inDialog(): boolean {
  return document.querySelector('[aria-modal="true"]') !== null;
}

/** Text in a search box or a dialog is no part of the mod, so it keeps the browser's own undo. */
function hasOwnUndo(): boolean {
  const searchBoxes = 'input[type="search"], .cm-panel, [data-own-undo]';
  return inDialog() || Boolean(document.activeElement?.closest(searchBoxes));
}

function isHistory(command: Command): boolean {
  return command === commands.undo || command === commands.redo;
}

function runIfPossible(command: Command): void {
  if (inDialog() && command !== commands.save) return;
  if (command.worksWithNoMod || useModStore.getState().open) command.run();
}

/** On a Cyrillic or Greek layout a shortcut goes by the key's place, as it does in other programs. */
function letterOf(event: KeyboardEvent): string {
  return /^[ -~]$/.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^Key/, '');
}

/** Outside the script view it means the class in the focused field, or else what the editor shows. */
function onNameKey(event: KeyboardEvent): void {
  if (inDialog() || !useModStore.getState().open) return;
  const typed =
    event.target instanceof HTMLInputElement && event.target.closest('[data-field]')
      ? event.target.value
      : '';
  if (actOnField(event.shiftKey ? 'uses' : 'definition', typed.trim())) event.preventDefault();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === nameKeys.definition && !event.defaultPrevented) return onNameKey(event);
  if (event.defaultPrevented || event.altKey || !(isMac ? event.metaKey : event.ctrlKey)) return;
  const pressed = `${event.shiftKey ? 'Shift+' : ''}${letterOf(event)}`;
  const command = Object.values<Command>(commands).find(({ keys }) => keys?.includes(pressed));
  if (command === undefined || (isHistory(command) && hasOwnUndo())) return;
  event.preventDefault();
  runIfPossible(command);
}

/** Undo from a field's context menu. */
function onBeforeInput(event: InputEvent): void {
  if (!event.inputType.startsWith('history') || hasOwnUndo()) return;
  event.preventDefault();
  runIfPossible(event.inputType === 'historyUndo' ? commands.undo : commands.redo);
}

function onMenu(name: MenuCommand): void {
  const command = commands[name];
  if (isHistory(command) && hasOwnUndo()) document.execCommand(name);
  else runIfPossible(command);
}

/** Some inputs, such as a binding's, write their text only when they are left. */
function finishTyping(): void {
  const input = document.activeElement;
  if (!(input instanceof HTMLElement)) return;
  input.blur();
  input.focus();
}

function onBeforeUnload(event: BeforeUnloadEvent): void {
  finishTyping();
  if (isSafeToClose()) return;
  event.preventDefault();
  void save();
}

export function listenToWindow(): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  window.addEventListener('keydown', onKeyDown, { signal });
  window.addEventListener('beforeinput', onBeforeInput, { signal });
  window.addEventListener('beforeunload', onBeforeUnload, { signal });
  // Whoever leaves the window may be about to start the game.
  window.addEventListener('blur', () => void save(), { signal });
  window.addEventListener('focus', () => void refreshInstallation(), { signal });
  const unsubscribe = host.subscribe((event) => {
    if (event.kind === 'menu') onMenu(event.command);
  });
  return () => {
    listening.abort();
    unsubscribe();
  };
}
