import type { ReactElement } from 'react';
import type { Replay } from '../../../../shared/play/playthrough.ts';
import { ViewTabs } from '../../../previews/view-tabs.tsx';
import { showPlayerTab, usePlayer } from '../player-state.ts';
import { SavesTab } from './saves-tab.tsx';
import { SetupTab } from './setup-tab.tsx';
import { StateTab } from './state-tab.tsx';
import { TestsTab } from './tests-tab.tsx';
import { TraceTab } from './trace-tab.tsx';
import { WhyTab } from './why-tab.tsx';

export function PlayerTabs({
  run,
  selected,
}: {
  readonly run: Replay;
  readonly selected: string;
}): ReactElement {
  const tab = usePlayer((state) => state.tab);
  const { play } = run.playthrough;
  const views = [
    { id: 'trace', label: 'Trace', content: <TraceTab run={run} /> },
    { id: 'state', label: 'State', content: <StateTab play={play} /> },
    { id: 'why', label: 'Why not?', content: <WhyTab key={selected} run={run} selected={selected} /> },
    { id: 'saves', label: 'Saves', content: <SavesTab play={play} /> },
    { id: 'tests', label: 'Tests', content: <TestsTab run={run} /> },
    { id: 'setup', label: 'Setup', content: <SetupTab mod={play.mod} /> },
  ] as const;
  return (
    <ViewTabs
      label="The playthrough"
      active={tab}
      views={views.map((view) => ({ ...view, show: () => showPlayerTab(view.id) }))}
    />
  );
}
