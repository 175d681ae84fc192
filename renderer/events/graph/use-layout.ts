import { useMemo, useState } from 'react';
import { eventSources, type SoundEvent, storyOf } from '../../../shared/mod/events/sources.ts';
import { useMod } from '../../state/open-mod.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { type Card, cardsOf } from './cards.ts';
import { follow, type Layout, layOut } from './layout.ts';

function cardsIn(mod: Mod, event: SoundEvent): Card[] {
  const titles = eventSources(mod).map((source): [string, string] => [
    source.name,
    'document' in source ? (source.document.title ?? '') : 'Its file cannot be read.',
  ]);
  return cardsOf(event, storyOf(mod), new Map(titles));
}

/** Laid out once, and again by `afresh`, which takes no notice of pins. Between the two it follows the edits. */
export function useLayout(event: SoundEvent): { readonly layout: Layout; readonly afresh: () => Layout } {
  const mod = useMod();
  const cards = useMemo(() => cardsIn(mod, event), [mod, event]);
  const [kept, keep] = useState(() => layOut(cards));
  const layout = kept.cards === cards ? kept : follow(kept, cards);
  if (layout !== kept) keep(layout);
  const afresh = (): Layout => {
    const fresh = layOut(cards.map((card) => ({ ...card, pinned: undefined })));
    keep(fresh);
    return fresh;
  };
  return { layout, afresh };
}
