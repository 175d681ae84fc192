import { ActionIcon, Tooltip } from '@mantine/core';
import { IconCopy, IconTrash, IconUserPlus } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { addCharacter, duplicateCharacter, removeCharacter } from '../../../shared/cast/change-cast.ts';
import { showCharacter, showCharacterTab } from '../preview-state.ts';
import { editCast } from './edit-cast.ts';

export function addToCast(): void {
  editCast((cast) => {
    showCharacter(cast.characters.length);
    return addCharacter(cast);
  }, 'Add a character');
  showCharacterTab('edit');
}

export function CastActions({
  name,
  index,
}: {
  readonly name: string;
  readonly index: number;
}): ReactElement {
  const duplicate = (): void => {
    editCast((cast) => duplicateCharacter(cast, index), `Duplicate ${name}`);
    showCharacter(index + 1);
  };
  const remove = (): void => editCast((cast) => removeCharacter(cast, index), `Remove ${name}`);
  const actions = [
    { id: 'add', label: 'Add a character', Icon: IconUserPlus, run: addToCast },
    { id: 'duplicate', label: `Duplicate ${name}`, Icon: IconCopy, run: duplicate },
    { id: 'remove', label: `Remove ${name} from the cast`, Icon: IconTrash, run: remove },
  ];
  return (
    <ActionIcon.Group>
      {actions.map(({ id, label, Icon, run }) => (
        <Tooltip key={id} label={label}>
          <ActionIcon variant="default" size={30} aria-label={label} onClick={run}>
            <Icon size={15} />
          </ActionIcon>
        </Tooltip>
      ))}
    </ActionIcon.Group>
  );
}
