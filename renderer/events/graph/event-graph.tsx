import { ReactFlowProvider, useViewportStore } from '@xyflow/react';
import {
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { SoundEvent } from '../../../shared/mod/events/sources.ts';
import { useProblems } from '../../state/open-mod.ts';
import { useEventView } from '../event-view.ts';
import { makePage } from '../page-edits.ts';
import { freePages, movePage, openCard, relink, removePage } from './actions.ts';
import { Canvas } from './canvas.tsx';
import { type Card, startId } from './cards.ts';
import { type Cursor, cursorAfter } from './cursor.ts';
import { GraphTools } from './graph-tools.tsx';
import classes from './graph.module.css';
import { boxOf } from './layout.ts';
import { LinkDialog } from './link-dialog.tsx';
import { useCamera } from './use-camera.ts';
import { cursorOf, useCursor } from './use-cursor.ts';
import { useLayout } from './use-layout.ts';

const steps: Readonly<Record<string, readonly [x: number, y: number]>> = {
  ArrowLeft: [-16, 0],
  ArrowRight: [16, 0],
  ArrowUp: [0, -16],
  ArrowDown: [0, 16],
};

function Graph({ event }: { readonly event: SoundEvent }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const camera = useCamera();
  const { layout, afresh } = useLayout(event);
  const { cards } = layout;
  const problems = useProblems();
  const played = useEventView((view) => (view.played?.event === event.name ? view.played : undefined));
  const inForm = useEventView((view) => view.page);
  const pages = cards.filter(({ kind }) => kind === 'page');
  const shown = pages.find(({ name }) => name === inForm) ?? pages[0];
  const { cursor, setCursor, focus } = useCursor(box, cards, shown?.id);
  const [linking, setLinking] = useState<Cursor>();
  const cardOf = (at: Cursor | undefined): Card | undefined => cards.find(({ id }) => id === at?.card);

  const showing = useMemo(
    () => ({
      layout,
      problems: problems.filter(({ file }) => file === event.path),
      played,
      shown: shown?.id,
      cursor: { card: cursor.card, row: cursor.row },
    }),
    [layout, problems, event.path, played, shown?.id, cursor.card, cursor.row],
  );

  // By index, which stays the same while a page's id is typed.
  const revealPage = useEffectEvent((index: number | undefined) => {
    const page = pages[index ?? -1];
    if (page) camera.reveal(boxOf(layout, page));
  });
  // Half-typed input stops the play for a moment, and its going on must not move the view.
  const [playing, setPlaying] = useState<number>();
  const open = pages.find(({ name }) => name === played?.open)?.index;
  if (open !== undefined && open !== playing) setPlaying(open);
  const height = useViewportStore((viewport) => viewport.height);
  useEffect(() => revealPage(playing), [playing]);
  useEffect(() => revealPage(shown?.index), [shown?.index, height]);

  const card = cardOf(cursor);
  const link = card?.rows[cursor.row ?? -1]?.link;
  const deletion = card?.kind === 'page' && {
    label: `Delete ${card.name}`,
    run: () => {
      focus(cursorAfter(cards, cursor, 'ArrowLeft') ?? { card: startId });
      removePage(event, card);
    },
  };
  const isImplied = link?.at.path[0] === 'start' && event.document.start === undefined;
  const unlinking = link?.to &&
    !isImplied && {
      label: 'Remove link',
      run: () => {
        focus(cursor);
        relink(event, link, undefined);
      },
    };
  const removal = (cursor.row === undefined ? deletion : unlinking) || undefined;

  const onCardClick = ({ target }: MouseEvent): void => {
    const at = cursorOf(target);
    const clicked = cardOf(at);
    if (!at || !clicked) return;
    const row = clicked.rows[at.row ?? -1];
    const opened = row?.target === undefined ? clicked : cardOf({ card: row.target });
    // A missing page's card is about to give way to the page's own.
    focus((clicked.kind === 'missing-page' && cursorAfter(cards, at, 'ArrowLeft')) || at);
    if (row?.link) setLinking(at);
    else if (opened) openCard(event, opened);
  };

  const onFocus = ({ target }: FocusEvent<HTMLElement>): void => {
    const at = cursorOf(target);
    const focused = cardOf(at);
    if (at) setCursor(at);
    if (focused && target.matches(':focus-visible')) camera.reveal(boxOf(layout, focused));
  };

  const onKeyDown = (press: KeyboardEvent): void => {
    if (!card || !cursorOf(press.target) || press.ctrlKey || press.metaKey || press.altKey) return;
    const step = press.shiftKey ? steps[press.key] : undefined;
    const next = cursorAfter(cards, cursor, press.key);
    if (step && card.kind === 'page') {
      const from = boxOf(layout, card);
      const to = { ...from, x: from.x + step[0], y: from.y + step[1] };
      if (movePage(event, card, to, `${event.path} move ${card.id}`)) camera.reveal(to);
    } else if (next) focus(next);
    else if (['Delete', 'Backspace'].includes(press.key) && !press.repeat) removal?.run();
    else return;
    press.preventDefault();
  };

  const asked = cardOf(linking)?.rows[linking?.row ?? -1];
  return (
    <section className={classes['graph']} aria-label="Graph">
      <GraphTools
        removal={removal}
        onAdd={() => makePage(event)}
        onTidy={() => freePages(event) && camera.showFirst(afresh(), shown?.id)}
        onShowAll={() => camera.showAll(layout)}
      />
      <div
        ref={box}
        role="presentation"
        className={classes['canvas']}
        onFocus={onFocus}
        onKeyDown={onKeyDown}
      >
        <Canvas event={event} showing={showing} onCardClick={onCardClick} onLinkClick={focus} />
      </div>
      {asked?.link && (
        <LinkDialog event={event} name={asked.name} link={asked.link} onClose={() => setLinking(undefined)} />
      )}
    </section>
  );
}

/** Fills the box that it is given. */
export function EventGraph({ event }: { readonly event: SoundEvent }): ReactElement {
  return (
    <ReactFlowProvider key={event.name}>
      <Graph event={event} />
    </ReactFlowProvider>
  );
}
