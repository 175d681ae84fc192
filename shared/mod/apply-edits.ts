import { sameValue } from '../game/value.ts';
import { applySplices } from '../script/span.ts';
import type { Edit, EditResult, Moved } from './edit.ts';
import type { Warn } from './edits/assigning.ts';
import { followEdit, regenerate, setBinding } from './edits/bridge.ts';
import { addClass, deleteClass, duplicateClass } from './edits/classes.ts';
import { writeEvent, writeStory } from './edits/events.ts';
import { textOf, withoutFile, withText } from './edits/files.ts';
import { setJson } from './edits/json.ts';
import { removeMethod, setMethod } from './edits/methods.ts';
import { setExpression, setProperty } from './edits/properties.ts';
import { Refused } from './edits/refused.ts';
import { renameClass } from './edits/rename.ts';
import { setRule } from './edits/rules.ts';
import { unsetProperty } from './edits/unsetting.ts';
import type { Mod } from './model.ts';
import { overlaps } from './read/properties.ts';

function applyEdit(mod: Mod, edit: Edit, warn: Warn): Mod {
  switch (edit.kind) {
    case 'set':
      return setProperty(mod, edit, warn);
    case 'set-expression':
      return setExpression(mod, edit, warn);
    case 'unset':
      return unsetProperty(mod, edit);
    case 'set-method':
      return setMethod(mod, edit);
    case 'set-rule':
      return setRule(mod, edit, warn);
    case 'set-binding':
      return setBinding(mod, edit);
    case 'regenerate':
      return regenerate(mod, edit);
    case 'write-event':
      return writeEvent(mod, edit);
    case 'write-story':
      return writeStory(mod, edit);
    case 'delete-file':
      return withoutFile(mod, edit.file);
    case 'remove-method':
      return removeMethod(mod, edit);
    case 'add-class':
      return addClass(mod, edit, warn);
    case 'duplicate-class':
      return duplicateClass(mod, edit);
    case 'rename-class':
      return renameClass(mod, edit, warn);
    case 'delete-class':
      return deleteClass(mod, edit);
    case 'set-json':
      return setJson(mod, edit);
    case 'splice':
      return withText(
        mod,
        edit.file,
        applySplices(textOf(mod, edit.file), [{ ...edit.span, text: edit.text }]),
      );
    case 'write-file':
      return withText(mod, edit.file, edit.text);
  }
}

/** The values that changed and that no edit named. Whoever edits script directly can see what it does. */
function movedBy(edits: readonly Edit[], before: Mod, after: Mod): Moved[] {
  const named = edits.filter((edit) => 'path' in edit);
  if (named.length === 0) return [];
  return after.classes.flatMap((now) => {
    const then = before.find(now.name);
    if (!then || then === now || after.find(now.name) !== now) return [];
    return Object.values(now.properties).flatMap(({ path, field, value: to }) => {
      const from = then.properties[path]?.value;
      const wasNamed = named.some((edit) => edit.class === now.name && overlaps(edit.path, path));
      return wasNamed || field.kind === 'struct' || sameValue(from, to)
        ? []
        : [{ class: now.name, path, from, to }];
    });
  });
}

/** The mod with all that the studio generates brought up to date, as any edit would leave it. */
export function withGenerated(mod: Mod): Mod {
  return followEdit(mod, mod, () => undefined);
}

/** Applies edits in order, each to the result of the last. If one is refused, none is made. */
export function applyEdits(mod: Mod, edits: readonly Edit[]): EditResult {
  const warnings = new Set<string>();
  const warn: Warn = (warning) => warnings.add(warning);
  try {
    const edited = edits.reduce((current, edit) => applyEdit(current, edit, warn), mod);
    const after = edited === mod ? mod : followEdit(mod, edited, warn);
    return { ok: true, mod: after, moved: movedBy(edits, mod, after), warnings: [...warnings] };
  } catch (error) {
    if (error instanceof Refused) return { ok: false, refusal: error.refusal };
    throw error;
  }
}
