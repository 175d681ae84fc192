import { IconGripVertical, IconX } from '@tabler/icons-react';
import { useMemo, type KeyboardEvent, type ReactElement } from 'react';
import { IconButton } from '../../fields/icon-button.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { wordChoices, type Place } from '../model/choices.ts';
import { blankClause } from '../model/clause.ts';
import { blankGroup, newId, type Group, type Joint, type Row } from '../model/group.ts';
import { inserted, moved, nudged, replaced, type Slot } from '../model/moves.ts';
import { AddButton } from './add-button.tsx';
import { ClauseInputs } from './clause-inputs.tsx';
import classes from './rows.module.css';
import { Select } from './select.tsx';
import type { OnChange } from './typed-input.tsx';
import { useRowDrag } from './use-row-drag.ts';

const jointWordings: readonly (readonly [Joint, string])[] = [
  ['all', 'All of these'],
  ['any', 'Any of these'],
  ['none', 'None of these'],
  ['not-all', 'Not all of these'],
];

interface RuleRowsProps {
  /** From `groupOf(rule)`; `ruleOf` gives the rule back. The caller keeps it, so that it outlives the rows. */
  readonly root: Group;
  readonly place: Place;
  /** Leaves out the joint of a single row. */
  readonly compact?: boolean;
  readonly onChange: OnChange<Group>;
}

const within = (id: string | undefined, part: string): string => `[data-row="${id}"] ${part}`;

/** A condition as nested rows. It knows nothing of mods or classes. */
export function RuleRows({ root, place, compact, onChange }: RuleRowsProps): ReactElement {
  const [element, focusNext] = useFocusNext();
  const words = useMemo(() => wordChoices(place), [place]);
  const drag = useRowDrag(dropAt);

  function dropAt(id: string, slot: Slot): void {
    rearrange(moved(root, id, slot), within(id, '[name="grip"]'));
  }

  function rearrange(next: Group, ...focus: readonly string[]): void {
    if (next === root) return;
    onChange(next, 'click');
    focusNext(...focus);
  }

  function onGripKey(event: KeyboardEvent, id: string): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    rearrange(nudged(root, id, event.key === 'ArrowUp' ? -1 : 1), within(id, '[name="grip"]'));
  }

  function rowItem(group: Group, row: Row, index: number, number: string): ReactElement {
    const label = `${row.kind === 'group' ? 'group' : 'row'} ${number}`;
    const next = group.rows[index + 1]?.id;
    const [above, below] = [
      { group: group.id, before: row.id },
      { group: group.id, before: next },
    ];
    return (
      <li
        key={row.id}
        className={classes.row}
        data-row={row.id}
        data-drop={drag.isOver(above) || undefined}
        data-dragged={drag.dragged === row.id || undefined}
        {...drag.targetProps(above, below)}
      >
        <button
          type="button"
          name="grip"
          className={classes.grip}
          aria-label={`Move ${label}`}
          aria-keyshortcuts="ArrowUp ArrowDown"
          title="Drag, or press Up or Down"
          onKeyDown={(event) => onGripKey(event, row.id)}
          {...drag.gripProps(row.id)}
        >
          <IconGripVertical size={14} aria-hidden />
        </button>
        {row.kind === 'group' ? (
          groupBox(row, number)
        ) : (
          <ClauseInputs
            clause={row}
            label={label}
            place={place}
            words={words}
            onChange={(clause, stroke) => onChange(replaced(root, row.id, clause), stroke)}
            onWordPicked={() =>
              focusNext(...['formula', 'value', 'word'].map((name) => within(row.id, `[name="${name}"]`)))
            }
          />
        )}
        <IconButton
          icon={IconX}
          label={`Remove ${label}`}
          onClick={() =>
            rearrange(replaced(root, row.id), within(next, '[name="grip"]'), `[data-adds="${group.id}"]`)
          }
        />
      </li>
    );
  }

  function groupBox(group: Group, number: string): ReactElement {
    const label = number === '' ? 'the rule' : `group ${number}`;
    const end = { group: group.id, before: undefined };
    const add = (row: Row): void => rearrange(inserted(root, end, row), within(row.id, '[name="word"]'));
    const isLone = compact && group === root && group.rows.length < 2 && group.joint === 'all';
    return (
      <div className={classes.group} data-nested={group !== root || undefined}>
        {!isLone && (
          <Select
            label={`Joint of ${label}`}
            className={classes.joint}
            value={group.joint}
            options={jointWordings}
            onChange={(joint) =>
              onChange(
                group === root ? { ...root, joint } : replaced(root, group.id, { ...group, joint }),
                'click',
              )
            }
          />
        )}
        <ul>{group.rows.map((row, i) => rowItem(group, row, i, `${number}${number && '.'}${i + 1}`))}</ul>
        <div
          className={classes.adders}
          data-drop={drag.isOver(end) || undefined}
          {...drag.targetProps(end, end)}
        >
          <AddButton
            data-adds={group.id}
            aria-label={`Add a condition to ${label}`}
            onClick={() => add(blankClause(newId()))}
          >
            Condition
          </AddButton>
          <AddButton
            aria-label={`Add a group to ${label}`}
            onClick={() => add(blankGroup(newId(), group.joint === 'all' ? 'any' : 'all'))}
          >
            Group
          </AddButton>
        </div>
      </div>
    );
  }

  return <div ref={element}>{groupBox(root, '')}</div>;
}
