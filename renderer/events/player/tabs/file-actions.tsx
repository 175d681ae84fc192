import { ActionIcon, Button } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { NamedFile } from '../../../../shared/play/saved/named-files.ts';
import { announce } from '../../../state/announce.ts';
import { editOrExplain } from '../../../state/open-mod.ts';

interface Props {
  readonly file: NamedFile;
  readonly verb: string;
  /** Undefined where the file cannot be played. */
  readonly onUse: (() => void) | undefined;
}

export function FileActions({ file: { name, path }, verb, onUse }: Props): ReactElement {
  function remove(): void {
    if (editOrExplain([{ kind: 'delete-file', file: path }], { label: `Delete ${name}` }))
      announce('play', 'news', `“${name}” is deleted. Undo brings it back.`);
  }

  return (
    <>
      {onUse && (
        <Button size="compact-xs" variant="default" aria-label={`${verb} ${name}`} onClick={onUse}>
          {verb}
        </Button>
      )}
      <ActionIcon size="sm" variant="subtle" color="gray" aria-label={`Delete ${name}`} onClick={remove}>
        <IconTrash size={14} />
      </ActionIcon>
    </>
  );
}
