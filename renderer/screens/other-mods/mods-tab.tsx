import type { ReactElement } from 'react';
import { useMemo } from 'react';
import { overviewOf } from '../../../shared/mod/other-mods/overview.ts';
import { useMod } from '../../state/open-mod.ts';
import { ClashList } from './clash-list.tsx';
import { LoadOrder } from './load-order.tsx';
import { ModFolders } from './mod-folders.tsx';
import classes from './other-mods.module.css';

export function ModsTab(): ReactElement {
  const mod = useMod();
  const { mods, clashes } = useMemo(() => overviewOf(mod), [mod]);
  return (
    <div className={classes.page}>
      <ModFolders />
      <LoadOrder mods={mods} />
      {(mods.length > 1 || clashes.length > 0) && <ClashList clashes={clashes} />}
    </div>
  );
}
