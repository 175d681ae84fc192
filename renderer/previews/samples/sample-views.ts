import type { ComponentType } from 'react';
import { battleAction } from '../../../shared/game/types/battle-action.ts';
import { building } from '../../../shared/game/types/building.ts';
import { culture } from '../../../shared/game/types/culture.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { ArmySamples } from './army-samples.tsx';
import { BuildingSamples } from './building-samples.tsx';
import { NameSamples } from './name-samples.tsx';

interface SampleView {
  readonly label: string;
  readonly view: ComponentType<{ readonly self: ContentClass }>;
  readonly hidesCast?: boolean;
}

/** By content type: where its methods are run on the sample world. */
export const sampleViews: Readonly<Record<string, SampleView>> = {
  [building.id]: { label: 'Settlements', view: BuildingSamples, hidesCast: true },
  [battleAction.id]: { label: 'Armies', view: ArmySamples, hidesCast: true },
  [culture.id]: { label: 'Names', view: NameSamples },
};
