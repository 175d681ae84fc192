import { createContext, use, type KeyboardEvent } from 'react';

/** True within a row that has an input, from which F2 leads to the row's small buttons. */
export const BesideInput = createContext(false);

const besideInput = { tabIndex: -1, 'aria-keyshortcuts': 'F2' } as const;

/** Props for a small button. Such buttons come and go with typing, so Tab must pass them by. */
export function useRowButton(): Partial<typeof besideInput> {
  return use(BesideInput) ? besideInput : {};
}

/** F2 goes on to the row's next small button, and from the last to its input. With Shift it goes backwards. */
export function onRowKeyDown(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'F2') return;
  const stops = [
    ...event.currentTarget.querySelectorAll<HTMLElement>(':is(input, textarea, select, button):enabled'),
  ];
  if (event.shiftKey) stops.reverse();
  const at = stops.findIndex((stop) => stop === event.target);
  const next = stops.slice(at + 1).find((stop) => stop.matches('[aria-keyshortcuts="F2"]')) ?? stops[0];
  event.preventDefault();
  next?.focus();
}
