import { useMediaQuery } from '@mantine/hooks';
import type { ReactElement } from 'react';
import { readCast } from '../../shared/cast/read-cast.ts';
import { useMod } from '../state/open-mod.ts';
import { CastEditor } from './cast/cast-editor.tsx';
import { CastFault } from './cast/cast-fault.tsx';
import { CastSection } from './cast/cast-section.tsx';
import { CharacterSheet } from './cast/character-sheet.tsx';
import { rowsOf, type Focus } from './focus.ts';
import { usePlayerViews, type PlayerView } from './player-views.ts';
import classes from './preview.module.css';
import { showCharacterTab, usePreviewState } from './preview-state.ts';
import { ViewTabs, type View } from './view-tabs.tsx';

interface Props {
  /** Names what is previewed, so that a move to another class is not taken for an edit. */
  readonly subject: string;
  readonly playerViews: readonly PlayerView[];
  readonly focus?: Focus;
}

/** The cast leads where the class acts on characters, and the player's view leads elsewhere. */
export function PreviewLayout({ subject, playerViews, focus }: Props): ReactElement {
  const mod = useMod();
  const { character, characterTab, front } = usePreviewState();
  const roomForBoth = useMediaQuery('(min-height: 960px)', false, { getInitialValueInEffect: false });
  const player = usePlayerViews(subject, playerViews);
  const playerTabs = <ViewTabs label="As a player sees it" views={player.views} active={player.active} />;
  const reading = readCast(mod);
  if (!reading.ok) {
    return (
      <aside className={classes.pane} aria-label="Preview">
        <CastFault fault={reading.fault} />
        {playerTabs}
      </aside>
    );
  }

  if (playerViews.some(({ id, hidesCast }) => hidesCast && id === player.active)) {
    return (
      <aside className={classes.pane} aria-label="Preview">
        {playerTabs}
      </aside>
    );
  }

  const { cast } = reading;
  const rows = rowsOf(mod, cast, focus);
  const selected = Math.min(character, rows.length - 1);
  const row = rows[selected];
  const characterViews: readonly View[] = row
    ? [
        ...(focus?.why
          ? [
              {
                id: 'why',
                label: 'Why',
                show: () => showCharacterTab('why'),
                content: focus.why(cast, selected),
              },
            ]
          : []),
        {
          id: 'stats',
          label: 'Stats',
          show: () => showCharacterTab('stats'),
          content: <CharacterSheet cast={cast} row={row} focus={focus} />,
        },
        {
          id: 'edit',
          label: 'Edit cast',
          show: () => showCharacterTab('edit'),
          content: <CastEditor character={row.now.character} index={selected} />,
        },
      ]
    : [];
  const merged = focus !== undefined && !roomForBoth;
  const characterView = characterViews.find(({ id }) => id === characterTab) ?? characterViews[0];
  return (
    <aside className={classes.pane} aria-label="Preview">
      {!focus && playerTabs}
      <CastSection cast={cast} rows={rows} selected={selected} focus={focus} />
      {focus && !merged && playerTabs}
      <ViewTabs
        label={merged ? 'Details' : 'The selected character'}
        views={merged ? [...player.views, ...characterViews] : characterViews}
        active={merged && (front === 'player' || !row) ? player.active : characterView?.id}
      />
    </aside>
  );
}
