import { Button, Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import { removalOf } from '../../../shared/checks/extension/removal.ts';
import type { Spot } from '../../../shared/mod/extension/changes.ts';
import { DialogFrame } from '../../app/dialogs/dialog-frame.tsx';
import classes from '../../app/dialogs/dialogs.module.css';
import { PlaceLine } from '../../app/dialogs/place-line.tsx';
import { counted } from '../../app/wording.ts';
import { editOrExplain, useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';

interface Props {
  readonly spot: Spot;
  readonly name: string;
  readonly onClose: (isRemoved: boolean) => void;
}

const mostListed = 200;

export function RemoveDialog({ spot, name, onClose }: Props): ReactElement {
  const mod = useMod();
  const [opened] = useState(mod.files[spot.file]?.text);
  const isCurrent = mod.files[spot.file]?.text === opened;
  const removal = useMemo(() => (isCurrent ? removalOf(mod, spot) : undefined), [mod, spot, isCurrent]);
  const { uses = [], members = 0 } = removal ?? {};

  function remove(): void {
    if (removal && editOrExplain([removal.edit], { label: `Remove ${name}` })) onClose(true);
  }

  return (
    <DialogFrame
      title={`Remove ${name}?`}
      size={uses.length > 0 ? 660 : 480}
      onClose={() => onClose(false)}
      onSubmit={remove}
      failure={removal ? undefined : `${spot.file} has changed since this was opened. Cancel, and try again.`}
      actions={
        <Button type="submit" color="red" disabled={!removal}>
          {uses.length > 0 ? 'Remove anyway' : 'Remove'}
        </Button>
      }
    >
      <Text size="sm">
        {uses.length === 0
          ? 'Nothing in this mod relies on it.'
          : `It is relied on in ${counted(uses.length, 'place')}. Your script is kept as it is, but the studio will no longer know the name.`}
        {members > 0 &&
          ` The ${members === 1 ? 'declaration of its member goes' : `declarations of its ${members} members go`} with it.`}
      </Text>
      {uses.length > 0 && (
        <ul className={classes.box} aria-label="Uses">
          {uses.slice(0, mostListed).map((use, index) => (
            <PlaceLine
              key={index}
              place={use}
              onGo={() => {
                onClose(false);
                reveal(use);
              }}
            >
              {use.message}
            </PlaceLine>
          ))}
        </ul>
      )}
    </DialogFrame>
  );
}
