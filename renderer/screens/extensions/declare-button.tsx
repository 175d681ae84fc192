import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { type Offer, offerFor } from '../../../shared/checks/extension/offers.ts';
import type { Problem } from '../../../shared/checks/problem.ts';
import { usualFile } from '../../../shared/mod/extension/changes.ts';
import { useRowButton } from '../../fields/row-buttons.ts';
import { currentMod, useMod } from '../../state/open-mod.ts';
import { openDialog } from '../../state/dialogs.ts';

export function OfferButton({ offer: { name, section, draft } }: { readonly offer: Offer }): ReactElement {
  return (
    <Button
      {...useRowButton()}
      size="compact-xs"
      variant="default"
      flex="none"
      aria-label={`Declare ${name}`}
      title={`Tell the studio that the game has ${name}`}
      onClick={() =>
        openDialog({ kind: 'declaration', spot: { file: usualFile(currentMod()), section }, start: draft })
      }
    >
      Declare…
    </Button>
  );
}

/** For a problem about a name that the game may have after all. */
export function DeclareButton({ problem }: { readonly problem: Problem }): ReactElement | undefined {
  const offer = offerFor(useMod(), problem);
  return offer && <OfferButton offer={offer} />;
}
