import type { Entry, PopupView } from '../../../../shared/play/trace.ts';

export interface PlayedPath {
  readonly event: string;
  /** In order, silent ones too. */
  readonly pages: readonly string[];
  /** As `page.option`. */
  readonly options: readonly string[];
  /** The page whose popup is open. */
  readonly open: string | undefined;
}

/** The way through an event since it last began. A snapshot may resume within one, with no beginning. */
export function pathThrough(
  event: string,
  trace: readonly Entry[],
  popup: PopupView | undefined,
): PlayedPath | undefined {
  const own = trace.filter((entry) => 'event' in entry && entry.event === event);
  const began = own.findLastIndex(({ kind }) => kind === 'begin');
  const since = own.slice(Math.max(0, began));
  const open = popup?.event === event ? popup.page : undefined;
  const entered = since.flatMap((entry) => (entry.kind === 'page' ? entry.page : []));
  const options = since.flatMap((entry) => (entry.kind === 'option' ? `${entry.page}.${entry.option}` : []));
  const resumedAt = began < 0 ? (since.find((entry) => entry.kind === 'option')?.page ?? open) : undefined;
  const pages = resumedAt === undefined ? entered : [resumedAt, ...entered];
  return pages.length > 0 ? { event, pages, options, open } : undefined;
}
