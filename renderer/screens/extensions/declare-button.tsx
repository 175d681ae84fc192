import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { offerFor } from '../../../shared/checks/extension/offers.ts';
import type { Problem } from '../../../shared/checks/problem.ts';
import { usualFile } from '../../../shared/mod/extension/changes.ts';
import { useRowButton } from '../../fields/row-buttons.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useMod } from '../../state/open-mod.ts';

/** For a problem about a name that the game may have after all. */
export function DeclareButton({ problem }: { readonly problem: Problem }): ReactElement | undefined {
  const [mod, inRow] = [useMod(), useRowButton()];
  const offer = offerFor(mod, problem);
  if (!offer) return undefined;
  const { name, section, draft } = offer;
  return (
    <Button
      {...inRow}
      size="compact-xs"
      variant="default"
      flex="none"
      aria-label={`Declare ${name}`}
      title={`Tell the studio that the game has ${name}`}
      onClick={() =>
        openDialog({ kind: 'declaration', spot: { file: usualFile(mod), section }, start: draft })
      }
    >
      Declare…
    </Button>
  );
}
