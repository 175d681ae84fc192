import { Button, VisuallyHidden } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { freeId } from '../../../shared/events/changes.ts';
import { within } from '../../../shared/events/graph.ts';
import { storyPath } from '../../../shared/events/schema/story.ts';
import { arrangeList } from '../../events/inputs/arranging.ts';
import { inputsAt } from '../../events/inputs/item-list.tsx';
import { useValueAt, writeAt } from '../../events/inputs/writing.ts';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { headingsOf, ItemRows } from './item-rows.tsx';
import type { Section } from './sections.ts';
import classes from './story.module.css';

interface SectionTableProps {
  readonly section: Section;
  /** The item whose contents show. */
  readonly open: number | undefined;
  readonly onOpen: (index: number | undefined) => void;
}

export function SectionTable({ section, open, onOpen }: SectionTableProps): ReactElement {
  const { key, label, noun, help, fresh } = section;
  const at = { file: storyPath, path: [key] };
  const names = (useValueAt<readonly { readonly name: string }[]>(at) ?? []).map(({ name }) => name);
  const [element, focusNext] = useFocusNext();
  // Rows go by their place, so none may take over the question of a deleted one.
  const [deleted, setDeleted] = useState(0);

  function add(): void {
    const here = within(at, names.length);
    if (!writeAt(here, { ...fresh, name: freeId(fresh.name, names) }, `Add ${noun}`)) return;
    onOpen(names.length);
    focusNext(...inputsAt(within(here, 'name')));
  }

  function remove(index: number): void {
    const left = names.map((_name, i) => i).toSpliced(index, 1);
    if (!arrangeList(at, left, `Delete ${names[index]}`)) return;
    onOpen(open === undefined ? open : left.indexOf(open));
    setDeleted(deleted + 1);
    focusNext('[name="add-item"]');
  }

  return (
    <div ref={element} className={classes.section} data-field={key}>
      <div className={classes.lead}>
        <p>
          {names.length === 0 && <strong>No {label.toLowerCase()} yet. </strong>}
          {help}
        </p>
        <Button
          name="add-item"
          size="xs"
          variant={names.length === 0 ? 'filled' : 'default'}
          leftSection={<IconPlus size={14} aria-hidden />}
          onClick={add}
        >
          New {noun}
        </Button>
      </div>
      {names.length > 0 && (
        <table className={classes.table} aria-label={label}>
          <thead>
            <tr>
              {headingsOf(section).map((heading) => (
                <th key={heading} scope="col" data-column={heading}>
                  {heading}
                </th>
              ))}
              <th scope="col" data-column="Delete">
                <VisuallyHidden>Delete</VisuallyHidden>
              </th>
            </tr>
          </thead>
          {names.map((name, index) => (
            <ItemRows
              key={`${deleted} ${index}`}
              {...{ section, index, name }}
              at={within(at, index)}
              isOpen={open === index}
              onTurn={() => onOpen(open === index ? undefined : index)}
              onDelete={() => remove(index)}
            />
          ))}
        </table>
      )}
    </div>
  );
}
