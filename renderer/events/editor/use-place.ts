import { type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { SoundEvent } from '../../../shared/mod/events/sources.ts';
import { jumpToField } from '../../panels/editor/jump-to-field.ts';
import { useSelection } from '../../state/selection.ts';
import { showPage, useEventView } from '../event-view.ts';

export type View = 'pages' | 'settings';

interface Place {
  readonly view: View;
  readonly setView: (view: View) => void;
  /** Of the page in the form. */
  readonly index: number;
}

/** A link far down one page leads to the top of the next, and its button is gone with the page that it was on. */
function arriveAtPage(form: HTMLElement, index: number): void {
  const page = form.querySelector<HTMLElement>(`[data-field="pages.${index}"]`);
  if (!page) return;
  form.scrollTop = 0;
  if (document.activeElement === document.body)
    (page.querySelector('textarea') ?? page.querySelector('input'))?.focus();
}

/** The half of the form and the page that are shown. They follow the graph, the player and jumps to a field. */
export function usePlace({ document: { pages } }: SoundEvent, form: RefObject<HTMLElement | null>): Place {
  const [view, setView] = useState<View>('pages');
  const jump = useSelection((state) => state.jump);
  const wanted = useEventView(({ page }) => page);
  // Two pages may share an id, and the problem that says so is at the second.
  const [jumpedTo, setJumpedTo] = useState(-1);

  const turnTo = useEffectEvent((field: string) => {
    const [key, step] = field.split('.');
    const page = key === 'pages' ? pages[Number(step)] : undefined;
    if (page) showPage(page.id);
    setJumpedTo(page ? Number(step) : -1);
    setView(key === 'pages' ? 'pages' : 'settings');
  });

  useEffect(() => useEventView.subscribe(({ page }, before) => page !== before.page && setView('pages')), []);
  useEffect(() => {
    const { field, isQuiet } = jump;
    if (!field) return undefined;
    const frame = requestAnimationFrame(() => {
      flushSync(() => turnTo(field));
      if (form.current && !isQuiet) jumpToField(form.current, field);
    });
    return () => cancelAnimationFrame(frame);
  }, [jump, form]);

  const found = pages[jumpedTo]?.id === wanted ? jumpedTo : pages.findIndex(({ id }) => id === wanted);
  const index = Math.max(found, 0);

  const shown = useRef(index);
  useEffect(() => {
    if (shown.current !== index && form.current) arriveAtPage(form.current, index);
    shown.current = index;
  }, [index, form]);
  return { view, setView, index };
}
