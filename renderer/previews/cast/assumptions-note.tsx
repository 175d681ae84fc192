import { Checkbox, Tooltip } from '@mantine/core';
import type { ReactElement } from 'react';
import { assumptionsOf, type Cast } from '../../../shared/cast/cast-schema.ts';
import classes from './cast-table.module.css';
import { editCast } from './edit-cast.ts';

function assume(gettersIncludeBonuses: boolean): void {
  editCast(
    (cast) => ({ ...cast, assumptions: { ...cast.assumptions, gettersIncludeBonuses } }),
    'Change an assumption',
  );
}

export function AssumptionsNote({ cast }: { readonly cast: Cast }): ReactElement {
  return (
    <Tooltip
      multiline
      w={280}
      refProp="rootRef"
      label="The game does not say whether GetTactics() and its kin count traits and religion. Untick this to run rules on base stats. It changes the preview only."
    >
      <Checkbox
        size="14px"
        radius={3}
        color="gray"
        classNames={{ root: classes.assumption, label: classes.assumptionLabel }}
        label="Assume that rules see stats with their bonuses"
        checked={assumptionsOf(cast).gettersIncludeBonuses}
        onChange={(event) => assume(event.currentTarget.checked)}
      />
    </Tooltip>
  );
}
