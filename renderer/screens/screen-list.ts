import {
  IconChartBar,
  IconChartLine,
  IconGridDots,
  IconPlugConnected,
  IconPuzzle,
  IconStack2,
  IconVariable,
  IconWorld,
  type Icon,
} from '@tabler/icons-react';
import type { ScreenId } from '../state/screen.ts';

export interface Screen {
  readonly id: ScreenId;
  readonly label: string;
  readonly help: string;
  readonly icon: Icon;
}

export const screens: readonly Screen[] = [
  {
    id: 'story',
    label: 'Variables and named rules',
    help: 'What the mod’s events remember and share.',
    icon: IconVariable,
  },
  {
    id: 'world',
    label: 'Sample world',
    help: 'The people and places that previews run on.',
    icon: IconWorld,
  },
  {
    id: 'grid',
    label: 'Who gets what',
    help: 'Every sample character against every trait.',
    icon: IconGridDots,
  },
  {
    id: 'court',
    label: 'Court simulation',
    help: 'What the mod’s traits do to a court over the years.',
    icon: IconChartLine,
  },
  {
    id: 'campaigns',
    label: 'Campaigns',
    help: 'How the mod’s events play out over many games.',
    icon: IconChartBar,
  },
  {
    id: 'game-api',
    label: 'Game API',
    help: 'What is known of each rule word, and its binding.',
    icon: IconPlugConnected,
  },
  {
    id: 'installed',
    label: 'Game and other mods',
    help: 'What is installed on this machine. The studio reads it, and never changes it.',
    icon: IconStack2,
  },
  {
    id: 'extensions',
    label: 'Extensions',
    help: 'Teach the studio more of the game, and add checks and commands.',
    icon: IconPuzzle,
  },
];
