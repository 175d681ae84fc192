import { createElement, type ReactElement } from 'react';
import type { ScreenId } from '../state/screen.ts';
import { CampaignsScreen } from './campaigns/campaigns-screen.tsx';
import { CourtScreen } from './court/court-screen.tsx';
import { GameApiScreen } from './game-api/game-api-screen.tsx';
import { GridScreen } from './grid/grid-screen.tsx';
import type { Screen } from './screen-list.ts';
import classes from './screens.module.css';
import { StoryScreen } from './story/story-screen.tsx';
import { ExtensionsScreen, InstalledScreen } from './tabbed-screens.tsx';
import { WorldScreen } from './world/world-screen.tsx';

const bodies: Readonly<Record<ScreenId, () => ReactElement>> = {
  story: StoryScreen,
  world: WorldScreen,
  grid: GridScreen,
  court: CourtScreen,
  campaigns: CampaignsScreen,
  'game-api': GameApiScreen,
  installed: InstalledScreen,
  extensions: ExtensionsScreen,
};

export function ScreenPane({ screen }: { readonly screen: Screen }): ReactElement {
  return (
    <section className={classes.screen} aria-label={screen.label}>
      <div className={classes.heading}>
        <h1>{screen.label}</h1>
        <p>{screen.help}</p>
      </div>
      <div className={classes.body}>{createElement(bodies[screen.id])}</div>
    </section>
  );
}
