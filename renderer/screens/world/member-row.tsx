import { IconCopy, IconTrash } from '@tabler/icons-react';
import { memo, type ReactElement } from 'react';
import { duplicateMember, removeMember, replaceMember } from '../../../shared/cast/change-world.ts';
import type { Member } from '../../../shared/cast/facts.ts';
import type { Roster } from '../../../shared/cast/rosters.ts';
import type { Flaw } from '../../../shared/cast/world-flaws.ts';
import type { Value } from '../../../shared/game/value.ts';
import { IconButton } from '../../app/icon-button.tsx';
import { editCast } from '../../previews/cast/edit-cast.ts';
import { Cell } from './cell.tsx';
import type { Column } from './columns.ts';
import type { Option } from './select-cell.tsx';

interface Props {
  readonly roster: Roster;
  readonly columns: readonly (Column & { readonly options: readonly Option[] })[];
  readonly member: Member;
  readonly index: number;
  /** Among the rows that the search leaves. */
  readonly place: number;
  readonly flaws: readonly Flaw[];
}

function Row({ roster, columns, member, index, place, flaws }: Props): ReactElement {
  const { name } = member;
  const change = (column: Column, value: Value | undefined): void =>
    editCast(
      (cast) => replaceMember(cast, roster, index, column.write(member, value)),
      `Change ${column.label} of ${name}`,
    );
  return (
    <tr aria-rowindex={place + 2} data-index={index}>
      {columns.map((column) => (
        <td key={column.key} data-kind={column.widget.kind} data-key={column.key}>
          <Cell
            column={column}
            member={member}
            options={column.options}
            isFlawed={flaws.some((flaw) => flaw.index === index && flaw.key === column.key)}
            onChange={(value) => change(column, value)}
          />
        </td>
      ))}
      <td data-kind="actions">
        <IconButton
          icon={IconCopy}
          label={`Copy ${name}`}
          onClick={() => editCast((cast) => duplicateMember(cast, roster, index), `Copy ${name}`)}
        />
        <IconButton
          icon={IconTrash}
          label={`Remove ${name}`}
          onClick={() => editCast((cast) => removeMember(cast, roster, index), `Remove ${name}`)}
        />
      </td>
    </tr>
  );
}

/** So that scrolling draws only the rows that come into view. */
export const MemberRow = memo(Row);
