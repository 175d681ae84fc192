import type { Group, Row } from './group.ts';

/** A place between rows: in this group, ahead of this row or else at the end. */
export interface Slot {
  readonly group: string;
  readonly before: string | undefined;
}

function rowsWithin(row: Row): Row[] {
  return row.kind === 'group' ? [row, ...row.rows.flatMap(rowsWithin)] : [row];
}

/** Puts any number of rows in the place of one. */
export function replaced(group: Group, id: string, ...others: readonly Row[]): Group {
  const rows = group.rows.flatMap((row) =>
    row.id === id ? others : row.kind === 'group' ? replaced(row, id, ...others) : row,
  );
  return { ...group, rows };
}

export function inserted(group: Group, slot: Slot, row: Row): Group {
  if (group.id !== slot.group)
    return {
      ...group,
      rows: group.rows.map((one) => (one.kind === 'group' ? inserted(one, slot, row) : one)),
    };
  const at = group.rows.findIndex(({ id }) => id === slot.before);
  return { ...group, rows: group.rows.toSpliced(at < 0 ? group.rows.length : at, 0, row) };
}

/** Gives the same root where the row cannot go there, as a group cannot go into itself. */
export function moved(root: Group, id: string, slot: Slot): Group {
  const row = rowsWithin(root).find((one) => one.id === id);
  if (!row || slot.before === id || rowsWithin(row).some((one) => one.id === slot.group)) return root;
  return inserted(replaced(root, id), slot, row);
}

/** From top to bottom, leaving out those within the row `skipped`. */
function slotsOf(group: Group, skipped: string): Slot[] {
  return [
    ...group.rows.flatMap((row) => [
      { group: group.id, before: row.id },
      ...(row.kind === 'group' && row.id !== skipped ? slotsOf(row, skipped) : []),
    ]),
    { group: group.id, before: undefined },
  ];
}

/** One step up or down the screen, which leads into and out of groups. */
export function nudged(root: Group, id: string, direction: 1 | -1): Group {
  const slots = slotsOf(root, id);
  const slot = slots[slots.findIndex(({ before }) => before === id) + (direction > 0 ? 2 : -1)];
  return slot ? moved(root, id, slot) : root;
}
