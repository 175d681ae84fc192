import { createElement, type ReactElement } from 'react';
import { propertyWithRole } from '../../../shared/game/content-type.ts';
import { entry } from '../../../shared/game/profile.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { useMod } from '../../state/open-mod.ts';
import { Note } from '../note.tsx';
import { declaredLines, roleValue } from '../player/card-lines.ts';
import { GameCard } from '../player/game-card.tsx';
import { PreviewLayout } from '../preview-layout.tsx';
import { conditionViews } from '../samples/condition-samples.tsx';
import { sampleViews } from '../samples/sample-views.ts';

/** For any content type: what the class sets, and what its methods give where it has any. */
export function DeclarationPreview({ modClass }: { readonly modClass: ContentClass }): ReactElement {
  const card = {
    title: propertyWithRole(modClass.type, 'name') ? roleValue(modClass, 'name') : modClass.label,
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
  const bodies = Object.values(modClass.methods).map(({ body }) => body);
  const samples = bodies.length > 0 ? entry(sampleViews, modClass.type.id) : undefined;
  const views = [
    { id: 'card', label: 'Card', content },
    ...(samples
      ? [
          {
            id: 'samples',
            label: samples.label,
            content: createElement(samples.view, { key: modClass.name, self: modClass }),
            follows: bodies,
            hidesCast: samples.hidesCast,
          },
        ]
      : []),
    ...conditionViews(modClass),
  ];
  return <PreviewLayout subject={modClass.name} playerViews={views} />;
}
