import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { use, type ReactElement } from 'react';
import { proposeClassName } from '../../shared/mod/class-names.ts';
import { Owner } from '../fields/owner.ts';
import { currentMod, editOrExplain } from '../state/open-mod.ts';
import { reveal } from '../state/selection.ts';

export const afflictionPath = 'AfflictionTraitClass';

function createFor(disease: string): void {
  const mod = currentMod();
  const label = `Sick with ${mod.find(disease)?.label ?? disease}`;
  const name = proposeClassName(mod, label);
  const isMade = editOrExplain(
    [
      { kind: 'add-class', type: 'trait', name, label },
      { kind: 'set', class: name, path: 'bIsTemporary', value: true },
      { kind: 'set', class: disease, path: afflictionPath, value: name },
    ],
    { label: `Add ${label}` },
  );
  if (isMade) reveal({ class: name, tab: 'form' });
}

/** Makes a trait that wears off, gives it to the disease's sick, and opens it. */
export function AfflictionOffer(): ReactElement {
  const disease = use(Owner) ?? '';
  return (
    <Button
      size="compact-xs"
      variant="default"
      ml={12}
      mb={8}
      leftSection={<IconPlus size={13} aria-hidden />}
      onClick={() => createFor(disease)}
    >
      Create its temporary trait
    </Button>
  );
}
