import type { ComponentType } from 'react';
import { religion } from '../../shared/game/types/religion.ts';
import { trait } from '../../shared/game/types/trait.ts';
import type { ContentClass } from '../../shared/mod/model.ts';
import { ReligionPreview } from './types/religion-preview.tsx';
import { TraitPreview } from './types/trait-preview.tsx';

/** By content type. A type that is not here is previewed from its declaration alone. */
export const previews: Readonly<Record<string, ComponentType<{ readonly modClass: ContentClass }>>> = {
  [trait.id]: TraitPreview,
  [religion.id]: ReligionPreview,
};
