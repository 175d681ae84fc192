import type { KeyboardEvent, UIEvent } from 'react';

export function focusCell(row: Element | null | undefined, key: string | undefined): void {
  const control = row?.querySelector(`[data-key="${key}"] > :first-child`);
  if (control instanceof HTMLElement) control.focus();
  if (control instanceof HTMLInputElement) control.select();
}

/** The arrows walk a column of inputs, as in a spreadsheet. */
export function stepRows(event: KeyboardEvent): void {
  const cell = event.target instanceof HTMLInputElement ? event.target.closest('td') : null;
  if (!cell || event.nativeEvent.isComposing || !['ArrowUp', 'ArrowDown'].includes(event.key)) return;
  event.preventDefault();
  const row = cell.parentElement;
  focusCell(
    event.key === 'ArrowUp' ? row?.previousElementSibling : row?.nextElementSibling,
    cell.dataset['key'],
  );
}

/** A row that scrolls away is no longer drawn, so what was typed in it must be written first. */
export function leaveHiddenCell({ currentTarget: scroller }: UIEvent): void {
  const focused = document.activeElement;
  if (!(focused instanceof HTMLInputElement) || !scroller.contains(focused)) return;
  const [cell, view] = [focused.getBoundingClientRect(), scroller.getBoundingClientRect()];
  if (cell.bottom < view.top || cell.top > view.bottom) focused.blur();
}
