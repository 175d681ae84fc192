import type { ReactElement } from 'react';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { useMod } from '../../state/open-mod.ts';
import { Note } from '../note.tsx';
import { declaredLines, roleValue } from '../player/card-lines.ts';
import { GameCard } from '../player/game-card.tsx';
import { PreviewLayout } from '../preview-layout.tsx';

/** For any content type: what the class sets, with nothing simulated. */
export function DeclarationPreview({ modClass }: { readonly modClass: ContentClass }): ReactElement {
  const card = {
    title: roleValue(modClass, 'name'),
    subtitle: modClass.type.label,
    body: roleValue(modClass, 'description'),
    lines: declaredLines(useMod(), modClass, false),
  };
  const content = (
    <>
      <GameCard label={modClass.label} card={card} />
      <Note>These are the values that it sets. The game lays them out in its own way.</Note>
    </>
  );
  return <PreviewLayout subject={modClass.name} playerViews={[{ id: 'card', label: 'Card', content }]} />;
}
