import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { addShipped, type ShippedExtension } from '../../../shared/mod/extension/shipped.ts';
import { currentMod, editOrExplain } from '../../state/open-mod.ts';

interface Props {
  readonly shipped: ShippedExtension;
  readonly onAdded?: () => void;
}

export function ShippedButton({ shipped, onAdded }: Props): ReactElement {
  const label = `Add ${shipped.label.toLowerCase()}`;
  return (
    <Button
      size="xs"
      flex="none"
      onClick={() => editOrExplain([addShipped(currentMod(), shipped)], { label }) && onAdded?.()}
    >
      {label}
    </Button>
  );
}
