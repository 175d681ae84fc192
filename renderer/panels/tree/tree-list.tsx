import { useEffect, useState, type KeyboardEvent, type ReactElement } from 'react';
import { manifestPath } from '../../../shared/mod/files.ts';
import { openDialog } from '../../state/dialogs.ts';
import { renameContent } from '../../state/names.ts';
import { useSavePlan } from '../../state/saving.ts';
import { useScreen } from '../../state/screen.ts';
import { select, selectContent, useSelectedClass, useSelection } from '../../state/selection.ts';
import { useVirtualRows } from '../use-virtual-rows.ts';
import classes from './content-tree.module.css';
import { GroupContent, ItemContent } from './tree-row.tsx';
import { rowId, type GroupRow, type ItemRow, type Row } from './tree-rows.ts';

export const treeId = 'content-tree';
const rowHeight = 26;

export function openItem({ content, file }: ItemRow): void {
  if (content) selectContent(content);
  else select({ file });
}

interface Props {
  readonly rows: readonly Row[];
  readonly onToggle: (group: GroupRow) => void;
}

/** Only the rows in view exist, so the tree itself holds the focus and points at its active row. */
export function TreeList({ rows, onToggle }: Props): ReactElement {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { held } = useSavePlan();
  const file = useSelection((state) => state.selection.file);
  const classId = rowId(file, useSelectedClass());
  // A generated class has no row of its own, but its file has.
  const selectedId = rows.some(({ id }) => id === classId) ? classId : file;
  const onScreen = useScreen(({ screen }) => screen !== undefined);
  // The keyboard can rest on a group, which is never selected. Any new selection takes it away.
  const [rest, setRest] = useState<{ readonly on: string; readonly from: string }>();
  const activeId = rest?.from === selectedId ? rest.on : selectedId;
  const activeIndex = rows.findIndex((row) => row.id === activeId);
  const list = useVirtualRows(scroller, rows.length, rowHeight);
  useEffect(() => {
    if (activeIndex >= 0) list.scrollToIndex(activeIndex);
  }, [list, activeIndex]);

  function moveTo(row: Row | undefined): void {
    if (row?.kind === 'item') openItem(row);
    if (row) setRest(row.kind === 'group' ? { on: row.id, from: selectedId } : undefined);
  }

  function activate(row: Row | undefined): void {
    moveTo(row);
    if (row?.kind !== 'group') return;
    if (row.items.length > 0) onToggle(row);
    else openDialog({ kind: 'add-class', type: row.type?.id });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[activeIndex];
    const group = row?.kind === 'group' && row.items.length > 0 ? row : undefined;
    const content = row?.kind === 'item' ? row.content : undefined;
    const actions: Readonly<Record<string, () => void>> = {
      ArrowDown: () => moveTo(rows[activeIndex + 1]),
      ArrowUp: () => moveTo(rows[activeIndex - 1]),
      Home: () => moveTo(rows[0]),
      End: () => moveTo(rows.at(-1)),
      ArrowRight: () => (group?.open ? moveTo(group.items[0]) : group && onToggle(group)),
      ArrowLeft: () =>
        group?.open
          ? onToggle(group)
          : moveTo(rows.findLast((other, i) => i <= activeIndex && other.kind === 'group')),
      Enter: () => activate(row),
      ' ': () => activate(row),
      F2: () => content && renameContent(content),
      Delete: () => content && openDialog({ kind: 'delete-class', content }),
    };
    const action = actions[event.key];
    if (action === undefined) return;
    event.preventDefault();
    action();
  }

  const shown = list.getVirtualItems();
  return (
    <div
      ref={setScroller}
      id={treeId}
      className={classes.scroller}
      role="tree"
      aria-label="Content"
      aria-activedescendant={
        shown.some(({ index }) => index === activeIndex) ? `${treeId}-${activeIndex}` : undefined
      }
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div className={classes.rows} style={{ height: list.getTotalSize() }}>
        {shown.map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- the tree takes the keys
              <div
                key={index}
                id={`${treeId}-${index}`}
                className={classes[row.kind]}
                style={{ top: start, height: rowHeight }}
                role="treeitem"
                aria-level={row.kind === 'group' || row.file === manifestPath ? 1 : 2}
                aria-expanded={row.kind === 'group' && row.items.length > 0 ? row.open : undefined}
                aria-selected={row.id === selectedId && !onScreen}
                data-active={index === activeIndex || undefined}
                onClick={() => activate(row)}
              >
                {row.kind === 'group' ? (
                  <GroupContent row={row} />
                ) : (
                  <ItemContent row={row} unsaved={held.has(row.file)} />
                )}
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
