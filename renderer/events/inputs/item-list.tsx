import { IconGripVertical, IconX } from '@tabler/icons-react';
import { useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { within, type At } from '../../../shared/events/graph.ts';
import { IconButton } from '../../fields/icon-button.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import type { Slot } from '../../rules/model/moves.ts';
import rowClasses from '../../rules/rows/rows.module.css';
import { useRowDrag } from '../../rules/rows/use-row-drag.ts';
import { fieldOf } from '../../../shared/mod/events/spot.ts';
import { arrangeList } from './arranging.ts';
import { Field, FieldLayout, NotesAt, type PlainProps } from './field.tsx';
import classes from './inputs.module.css';
import { useValueAt, writeAt } from './writing.ts';

/** Selectors for the inputs at a place, best first. */
export function inputsAt(at: At): string[] {
  const field = `[data-field="${fieldOf(at)}"]`;
  return [':is(input, textarea, select, .cm-content)', '[name="begin"]', 'button'].map(
    (one) => `${field} ${one}`,
  );
}

interface ItemListProps<Item> extends PlainProps {
  /** Such as "effect". */
  readonly noun: string;
  /** Each item stands in a frame. */
  readonly framed?: boolean;
  /** The button that adds an item. `focus` is the key whose input then takes the focus. */
  readonly adder: (add: (item: Item, focus?: string) => void, items: readonly Item[]) => ReactNode;
  readonly children: (item: Item, at: At, index: number) => ReactNode;
}

/** A list in an event or in the story, whose items can be added, removed and moved. */
export function ItemList<Item>(props: ItemListProps<Item>): ReactElement {
  const { at, label, help, noun, framed, adder, children } = props;
  const items = useValueAt<readonly Item[]>(at) ?? [];
  const [element, focusNext] = useFocusNext();
  // Items have no ids, so their inputs start afresh after a move.
  const [moves, setMoves] = useState(0);
  const [field, indexes] = [fieldOf(at), items.map((_item, i) => i)];
  const drag = useRowDrag((id, { before }) => {
    const [from, gap] = [Number(id), Number(before ?? items.length)];
    move(from, gap > from ? gap - 1 : gap);
  });
  const gripOf = (index: number): string => `[data-field="${field}.${index}"] > [name="grip"]`;
  const gapAt = (index: number): Slot => ({
    group: field,
    before: index < items.length ? String(index) : undefined,
  });

  function arrange(order: readonly number[], step: string, ...focus: readonly string[]): void {
    if (!arrangeList(at, order, step)) return;
    setMoves(moves + 1);
    focusNext(...focus);
  }

  function move(from: number, to: number): void {
    if (to !== from && to in items)
      arrange(indexes.toSpliced(from, 1).toSpliced(to, 0, from), `Move ${noun}`, gripOf(to));
  }

  function onGripKey(event: KeyboardEvent, index: number): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    move(index, index + (event.key === 'ArrowUp' ? -1 : 1));
  }

  function add(item: Item, focus?: string): void {
    const here = within(at, items.length);
    if (!writeAt(here, item, `Add ${noun}`)) return;
    focusNext(...(focus === undefined ? [] : inputsAt(within(here, focus))), ...inputsAt(here));
  }

  const addsBelow = framed === true && items.length > 0;
  const adding = <div data-adds={field}>{adder(add, items)}</div>;
  return (
    <div ref={element} className={classes.block}>
      <Field
        {...{ at, label }}
        help={items.length > 0 ? help : undefined}
        size="block"
        tools={!addsBelow && adding}
      >
        {items.length > 0 && (
          <div className={classes.stack}>
            <ol className={classes.items} aria-label={label} data-framed={framed || undefined}>
              {items.map((item, i) => (
                <li
                  key={`${at.file} ${field} ${moves} ${i}`}
                  data-field={`${field}.${i}`}
                  data-drop={
                    drag.isOver(gapAt(i))
                      ? 'above'
                      : i === items.length - 1 && drag.isOver(gapAt(i + 1))
                        ? 'below'
                        : undefined
                  }
                  {...drag.targetProps(gapAt(i), gapAt(i + 1))}
                >
                  <button
                    type="button"
                    name="grip"
                    className={rowClasses.grip}
                    aria-label={`Move ${noun} ${i + 1}`}
                    aria-keyshortcuts="ArrowUp ArrowDown"
                    title="Drag, or press Up or Down"
                    onKeyDown={(event) => onGripKey(event, i)}
                    {...drag.gripProps(String(i))}
                  >
                    <IconGripVertical size={14} aria-hidden />
                  </button>
                  <div className={classes.stack}>
                    <FieldLayout value="stack">{children(item, within(at, i), i)}</FieldLayout>
                    <NotesAt at={within(at, i)} />
                  </div>
                  <IconButton
                    icon={IconX}
                    label={`Remove ${noun} ${i + 1}`}
                    onClick={() =>
                      arrange(
                        indexes.toSpliced(i, 1),
                        `Remove ${noun}`,
                        gripOf(i),
                        `[data-adds="${field}"] button`,
                      )
                    }
                  />
                </li>
              ))}
            </ol>
            {addsBelow && adding}
          </div>
        )}
      </Field>
    </div>
  );
}
