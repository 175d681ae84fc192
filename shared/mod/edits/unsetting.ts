import { remove } from '../../script/layout.ts';
import { callArguments } from '../../script/statement-forms.ts';
import type { Edit } from '../edit.ts';
import type { Mod } from '../model.ts';
import { unchained } from './assigning.ts';
import { entriesOf } from './entries.ts';
import { ownWrites } from './placement.ts';
import { changed, contentClass, propertyOf } from './subject.ts';
import { refuseToGuess } from './verifying.ts';

export function unsetProperty(mod: Mod, { class: name, path }: Edit & { kind: 'unset' }): Mod {
  const original = contentClass(mod, name);
  const parts = Object.keys(original.self.properties).filter((other) => other.startsWith(`${path}.`));
  const subject = unchained(
    contentClass(
      parts.reduce((current, part) => unsetPlain(current, name, part), mod),
      name,
    ),
    path,
  );
  const state = propertyOf(subject, path);
  const { field } = state;
  const own = ownWrites(subject, state);
  if (
    own.some(
      ({ form, statement }) =>
        form === 'code' && !callArguments(statement, path, 'Empty', 'Reset', 'Remove', 'RemoveAt'),
    )
  ) {
    refuseToGuess(
      subject,
      state,
      undefined,
      'is set by script that may do other things too. Remove it in the script.',
    );
  }
  const entries = 'of' in field ? entriesOf(subject, path, field) : undefined;
  return changed(
    subject,
    own.flatMap((write) =>
      entries && write.form === 'add' ? entries.statementsOf(write).map(remove) : remove(write.span),
    ),
  );
}

/** Unsets a struct's field, unless only a statement about the whole struct sets it. */
export function unsetPlain(mod: Mod, name: string, path: string): Mod {
  const subject = unchained(contentClass(mod, name), path);
  const plain = ownWrites(subject, propertyOf(subject, path)).filter(({ form }) => form !== 'code');
  return changed(
    subject,
    plain.map(({ span }) => remove(span)),
  );
}
