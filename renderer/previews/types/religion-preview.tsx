import type { ReactElement } from 'react';
import { withReligion } from '../../../shared/cast/change-cast.ts';
import { labelOf } from '../../../shared/cast/holdings.ts';
import type { ContentClass, Mod } from '../../../shared/mod/model.ts';
import { useMod } from '../../state/open-mod.ts';
import type { Focus } from '../focus.ts';
import { declaredLines, roleValue } from '../player/card-lines.ts';
import { GameCard } from '../player/game-card.tsx';
import { PreviewLayout } from '../preview-layout.tsx';
import { conditionViews } from '../samples/condition-samples.tsx';

function focusOn(mod: Mod, modClass: ContentClass): Focus {
  const { name, label } = modClass;
  return {
    modClass,
    isHeld: (character) => character.religion === name,
    withHeld: (character, held) => withReligion(character, held ? name : null),
    action: (who, held) => (held ? `Make ${who} leave ${label}` : `Convert ${who} to ${label}`),
    status: ({ character: { religion } }) => {
      if (religion === name) return { tone: 'held', text: 'Follower' };
      return {
        tone: 'quiet',
        text: religion ? `If converted from ${labelOf(mod, religion)}` : 'If converted',
      };
    },
    summary: (rows) => `Followers: ${rows.filter(({ held }) => held).length} of ${rows.length}`,
  };
}

export function ReligionPreview({ modClass }: { readonly modClass: ContentClass }): ReactElement {
  const mod = useMod();
  const title = roleValue(modClass, 'name');
  const body = roleValue(modClass, 'description');
  const content = (
    <GameCard label={modClass.label} card={{ title, body, lines: declaredLines(mod, modClass, true) }} />
  );
  return (
    <PreviewLayout
      subject={modClass.name}
      focus={focusOn(mod, modClass)}
      playerViews={[
        { id: 'card', label: 'Card', content, follows: [title ?? null, body ?? null] },
        ...conditionViews(modClass),
      ]}
    />
  );
}
