import { bindingsFile } from '../../shared/mod/bridge/bindings-file.ts';
import { castPath } from '../../shared/cast/cast-schema.ts';
import { eventNameOf } from '../../shared/events/schema/event.ts';
import { storyPath } from '../../shared/events/schema/story.ts';
import type { Place } from '../../shared/mod/model.ts';
import { definitionOf, pointedAt } from '../../shared/mod/uses/definition.ts';
import type { Content } from '../../shared/workspace/content-order.ts';
import { selectedClass } from '../../shared/workspace/selection.ts';
import type { NameAction } from '../code/name-keys.ts';
import { announce } from './announce.ts';
import { openDialog } from './dialogs.ts';
import { currentMod } from './open-mod.ts';
import { showScreen, useScreen } from './screen.ts';
import { currentSelection, reveal, type Target } from './selection.ts';

/** As `reveal`, where `field` may also be a path in the sample world or the bindings. Other JSON opens as text. */
export function goTo(target: Target): void {
  const { file = '', field, span } = target;
  const hasForm = !file.startsWith('Studio/') || file === storyPath || eventNameOf(file) !== undefined;
  if (field === undefined || hasForm) reveal(target);
  else if (file === castPath) showScreen('world', field);
  else if (file === bindingsFile.path) showScreen('game-api', field.replace(/^bindings\./, ''));
  else reveal({ file, span });
}

function goToPlace({ file, span }: Place): void {
  reveal(eventNameOf(file) === undefined ? { file, span } : { file, tab: 'form' });
}

export function goToDefinition(name: string, typed = name): void {
  const definition = definitionOf(currentMod(), name);
  if (definition) goToPlace(definition);
  else
    announce(
      'name',
      'news',
      `No script that the studio can see declares ${typed}. It may be the game’s own.`,
    );
}

export function showUses(name: string): void {
  openDialog({ kind: 'uses', name });
}

export function renameContent({ name, modClass }: Content): void {
  openDialog({ kind: 'rename', name, at: modClass && { file: modClass.file, span: modClass.node.name } });
}

/** On the word of a script at this offset. */
export function actOnName(action: NameAction, file: string, offset: number): void {
  const pointed = pointedAt(currentMod(), file, offset);
  if (!pointed) return announce('name', 'news', 'Put the cursor on a name first.');
  const { text, name, definition } = pointed;
  if (action === 'definition' && definition) return goToPlace(definition);
  if (name === undefined) {
    const why = definition
      ? 'is local, so Ctrl+F finds its uses'
      : 'belongs to a type that the studio cannot tell here';
    return announce('name', 'news', `${text} ${why}.`);
  }
  if (action === 'definition') goToDefinition(name, text);
  else if (action === 'uses') showUses(name);
  else openDialog({ kind: 'rename', name, at: { file, span: { start: offset, end: offset } } });
}

/** `typed` is the focused field's text. False where there is nothing to act on. */
export function actOnField(action: 'definition' | 'uses', typed: string): boolean {
  const [mod, selection] = [currentMod(), currentSelection()];
  const isClass = !!mod.find(typed) || mod.profile.gameClasses.some(({ name }) => name === typed);
  const shown =
    action === 'uses' && useScreen.getState().screen === undefined
      ? (selectedClass(mod, selection)?.name ?? eventNameOf(selection.file))
      : undefined;
  const name = isClass ? typed : shown;
  if (name === undefined) return false;
  if (action === 'uses') showUses(name);
  else if (mod.find(name)) reveal({ class: name });
  else goToDefinition(name);
  return true;
}
