import type { Problem } from '../../../shared/checks/problem.ts';
import type { PlayedPath } from '../player/model/played-path.ts';
import type { Card, CardRow } from './cards.ts';

export interface Faults {
  readonly severity: 'error' | 'warning';
  readonly messages: readonly string[];
}

/** What shows on a card beside its content. */
export interface Marks {
  readonly faults: Faults | undefined;
  readonly faultyRows: readonly number[];
  readonly played: 'open' | 'passed' | undefined;
  readonly playedRows: readonly number[];
}

function isWithin(field: string | undefined, path: readonly (string | number)[]): boolean {
  return `${field}.`.startsWith(`${path.join('.')}.`);
}

function wasTaken({ name, kind }: Card, { option, link, isUnder }: CardRow, played: PlayedPath): boolean {
  if (option !== undefined && !played.options.includes(`${name}.${option}`)) return false;
  if (option !== undefined && !isUnder) return true;
  if (!link?.to) return false;
  return kind === 'start'
    ? played.pages[0] === link.to
    : played.pages.some((page, i) => page === name && played.pages[i + 1] === link.to);
}

function playedState({ kind, name }: Card, played: PlayedPath): Marks['played'] {
  if (kind === 'page' && played.open === name) return 'open';
  return kind === 'start' || (kind === 'page' && played.pages.includes(name)) ? 'passed' : undefined;
}

/** `problems` are those of the event's file. The start carries those in its settings. */
export function marksOf(card: Card, problems: readonly Problem[], played: PlayedPath | undefined): Marks {
  const own = problems.filter(
    ({ field, severity }) =>
      severity !== 'note' &&
      (card.index === undefined
        ? card.kind === 'start' && Boolean(field) && !field?.startsWith('pages.')
        : isWithin(field, ['pages', card.index])),
  );
  const rowsWhere = (holds: (row: CardRow) => boolean): number[] =>
    card.rows.flatMap((row, i) => (holds(row) ? i : []));
  const severity = own.some((problem) => problem.severity === 'error') ? 'error' : 'warning';
  return {
    faults: own.length > 0 ? { severity, messages: own.map(({ message }) => message) } : undefined,
    faultyRows: rowsWhere(({ at }) => own.some(({ field }) => at && isWithin(field, at.path))),
    played: played && playedState(card, played),
    playedRows: played ? rowsWhere((row) => wasTaken(card, row, played)) : [],
  };
}

/** Whether play went along a row's link, and did not turn off at a row under it. */
export function wasFollowed(card: Card, row: CardRow, played: PlayedPath | undefined): boolean {
  return played !== undefined && wasTaken(card, { ...row, isUnder: true }, played);
}
