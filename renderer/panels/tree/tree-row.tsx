import { ActionIcon, VisuallyHidden } from '@mantine/core';
import { IconChevronRight, IconPlus } from '@tabler/icons-react';
import { createElement, type ReactElement } from 'react';
import type { Problem } from '../../../shared/checks/problem.ts';
import { itemIcon, SeverityIcon } from '../../app/icons.tsx';
import { addLabel, counted } from '../../app/wording.ts';
import { openDialog } from '../../state/dialogs.ts';
import { ofSeverity } from '../../state/problems.ts';
import classes from './content-tree.module.css';
import type { GroupRow, ItemRow } from './tree-rows.ts';

/** Notes get no badge: they are not worth a look at the tree. */
export function ProblemBadge({
  problems,
}: {
  readonly problems: readonly Problem[];
}): ReactElement | undefined {
  const severity = ofSeverity(problems, 'error').length > 0 ? 'error' : 'warning';
  const count = ofSeverity(problems, severity).length;
  if (count === 0) return undefined;
  return (
    <span className={classes.badge}>
      <SeverityIcon severity={severity} />
      <span aria-hidden>{count}</span>
      <VisuallyHidden>{counted(count, severity)}</VisuallyHidden>
    </span>
  );
}

export function GroupContent({ row }: { readonly row: GroupRow }): ReactElement {
  const { type, items } = row;
  return (
    <>
      <IconChevronRight
        size={13}
        className={classes.chevron}
        data-open={row.open || undefined}
        visibility={items.length > 0 ? 'visible' : 'hidden'}
        aria-hidden
      />
      <span className={classes.label}>
        {row.label} <span className={classes.count}>{items.length}</span>
      </span>
      {!row.open && <ProblemBadge problems={items.flatMap((item) => item.problems)} />}
      {type && (
        <ActionIcon
          className={classes.add}
          data-always={items.length === 0 || undefined}
          size={22}
          variant="subtle"
          color="gray"
          tabIndex={-1}
          aria-label={addLabel(type)}
          title={addLabel(type)}
          onClick={(event) => {
            event.stopPropagation();
            openDialog({ kind: 'add-class', type: type.id });
          }}
        >
          <IconPlus size={14} />
        </ActionIcon>
      )}
    </>
  );
}

export function ItemContent({
  row,
  unsaved,
}: {
  readonly row: ItemRow;
  readonly unsaved: boolean;
}): ReactElement {
  return (
    <>
      {createElement(itemIcon(row.file, row.content), {
        size: 15,
        stroke: 1.6,
        className: classes.icon,
        'aria-hidden': true,
      })}
      <span className={classes.label} title={row.content?.name ?? row.file}>
        {row.label}
      </span>
      {unsaved && <span className={classes.draft}>draft</span>}
      <ProblemBadge problems={row.problems} />
    </>
  );
}
