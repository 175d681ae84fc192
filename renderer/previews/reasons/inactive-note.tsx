import type { ReactElement } from 'react';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { methodOf, missingBindings } from '../../../shared/mod/rules.ts';
import { useMod } from '../../state/open-mod.ts';
import { showScreen } from '../../state/screen.ts';
import { LinkButton } from '../link-button.tsx';
import { Note } from '../note.tsx';

/** The preview runs every word, while the game runs only those that are bound. */
export function InactiveNote({
  self,
  method,
}: {
  readonly self: ContentClass;
  readonly method: string;
}): ReactElement | null {
  const missing = missingBindings(useMod(), self, method);
  if (missing.length === 0) return null;
  return (
    <Note>
      <b>Inactive in the game:</b> “{methodOf(self, method)?.label}” works only here until you bind{' '}
      <LinkButton onClick={() => showScreen('game-api', missing[0])}>{missing.join(', ')}</LinkButton>.
    </Note>
  );
}
