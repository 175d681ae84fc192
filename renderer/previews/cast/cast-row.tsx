import { ActionIcon, Tooltip } from '@mantine/core';
import { IconMinus, IconPlus } from '@tabler/icons-react';
import type { ReactElement, Ref } from 'react';
import { replaceCharacter } from '../../../shared/cast/change-cast.ts';
import type { Focus, Row } from '../focus.ts';
import { showCharacter } from '../preview-state.ts';
import classes from './cast-table.module.css';
import { TallyChange } from './change.tsx';
import { editCast } from './edit-cast.ts';
import { shownName } from './shown-name.ts';
import { StatusBadge } from './status-badge.tsx';

interface Props {
  readonly ref: Ref<HTMLTableSectionElement>;
  readonly row: Row;
  readonly index: number;
  readonly selected: boolean;
  readonly focus: Focus | undefined;
}

export function CastRow({ ref, row, index, selected, focus }: Props): ReactElement {
  const { character, holdings } = row.now;
  const name = shownName(character);
  const action = focus?.action(name, row.held) ?? '';
  return (
    <tbody ref={ref} className={classes.row} data-index={index} data-selected={selected || undefined}>
      <tr>
        <th scope="rowgroup" colSpan={row.now.stats.length}>
          <div className={classes.who}>
            <button
              type="button"
              className={classes.name}
              aria-pressed={selected}
              onClick={() => showCharacter(index)}
            >
              {name}
            </button>
            {row.status ? (
              <StatusBadge status={row.status} />
            ) : (
              <span className={classes.holdings}>{holdings.map(({ label }) => label).join(', ')}</span>
            )}
            {focus && (
              <Tooltip label={action} position="left">
                <ActionIcon
                  size={20}
                  variant={row.held ? 'filled' : 'default'}
                  aria-label={action}
                  onClick={() =>
                    editCast(
                      (cast) => replaceCharacter(cast, index, focus.withHeld(character, !row.held)),
                      action,
                    )
                  }
                >
                  {row.held ? <IconMinus size={13} /> : <IconPlus size={13} />}
                </ActionIcon>
              </Tooltip>
            )}
          </div>
        </th>
      </tr>
      <tr>
        {(row.status?.refused ? row.now : row.after).stats.map((after, place) => (
          <td key={after.name} data-stat={after.name}>
            <TallyChange before={row.before.stats[place] ?? after} after={after} />
          </td>
        ))}
      </tr>
    </tbody>
  );
}
