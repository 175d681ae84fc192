import type { ReactElement } from 'react';
import { classesOfType } from '../../../shared/cast/holdings.ts';
import type { Value } from '../../../shared/game/value.ts';
import type { ContentType } from '../../../shared/game/content-type.ts';
import { isGeneratedClass } from '../../../shared/mod/events/outputs.ts';
import { eventSources } from '../../../shared/mod/events/sources.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { manifestPath } from '../../../shared/mod/files.ts';
import { readManifest } from '../../../shared/mod/manifest.ts';
import { useMod } from '../../state/open-mod.ts';
import { Note } from '../note.tsx';
import { GameCard } from '../player/game-card.tsx';
import { PreviewLayout } from '../preview-layout.tsx';

function textOf(value: Value | undefined): string {
  return typeof value === 'string' ? value : '';
}

/** An event counts once, however many classes are generated for it. */
function countOf(mod: Mod, type: ContentType): number {
  const own = classesOfType(mod, type).filter((self) => !isGeneratedClass(mod, self));
  return own.length + (type.handWrittenOnly ? eventSources(mod).length : 0);
}

export function ModPreview(): ReactElement {
  const mod = useMod();
  const manifest = readManifest(mod);
  const { name, id, version, author, description } = manifest.ok ? manifest.values : {};
  const title = textOf(name) || textOf(id);
  const card = {
    title,
    subtitle: [textOf(version) && `Version ${textOf(version)}`, textOf(author)].filter(Boolean).join(' · '),
    body: textOf(description),
    lines: mod.profile.contentTypes
      .map((type) => ({ label: type.plural, text: String(countOf(mod, type)) }))
      .filter(({ text }) => text !== '0'),
  };
  const content = (
    <>
      <GameCard label={title} card={card} />
      {!manifest.ok && (
        <Note>
          {manifestPath}, line {manifest.line}: {manifest.message}
        </Note>
      )}
    </>
  );
  return <PreviewLayout subject={manifestPath} playerViews={[{ id: 'card', label: 'Card', content }]} />;
}
