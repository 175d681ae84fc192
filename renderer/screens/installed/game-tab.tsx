import type { ReactElement } from 'react';
import { useOpenMod } from '../../state/mod-store.ts';
import { ClassBrowser } from './class-browser.tsx';
import { GameFolder } from './game-folder.tsx';
import classes from './installed.module.css';
import { WhatWasRead } from './what-was-read.tsx';

export function GameTab(): ReactElement {
  const isAnyRead = useOpenMod(({ mod }) => mod.outside.neighbours.length > 0);
  return (
    <div className={classes.page}>
      <GameFolder />
      {isAnyRead && <WhatWasRead />}
      {isAnyRead && <ClassBrowser />}
    </div>
  );
}
