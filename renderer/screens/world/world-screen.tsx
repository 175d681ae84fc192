import { Tabs, VisuallyHidden } from '@mantine/core';
import { IconDice5 } from '@tabler/icons-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Cast } from '../../../shared/cast/cast-schema.ts';
import { readCast } from '../../../shared/cast/read-cast.ts';
import { characterRoster, rosters } from '../../../shared/cast/rosters.ts';
import { flawsOf } from '../../../shared/cast/world-flaws.ts';
import { lexiconOf } from '../../../shared/rules/lexicon.ts';
import { SeverityIcon } from '../../app/icons.tsx';
import { CastFault } from '../../previews/cast/cast-fault.tsx';
import { useMod } from '../../state/open-mod.ts';
import { useScreen } from '../../state/screen.ts';
import { DateInput } from './date-input.tsx';
import { RosterPanel } from './roster-panel.tsx';
import { StartPanel } from './start-panel.tsx';
import classes from './world.module.css';

/** `first` is the list to open on, such as `armies`, or a cell of it, such as `characters.2.traits`. */
function World({ cast, first }: { readonly cast: Cast; readonly first: string | undefined }): ReactElement {
  const [list, index, column] = first?.split('.') ?? [];
  const [tab, setTab] = useState<string | null>(
    (rosters.find(({ key }) => key === list) ?? characterRoster).key,
  );
  const lexicon = lexiconOf(useMod().profile);
  const flaws = useMemo(() => flawsOf(cast, lexicon), [cast, lexicon]);
  return (
    <Tabs
      value={tab}
      onChange={setTab}
      keepMounted={false}
      classNames={{ root: classes.world, panel: classes.panel }}
    >
      <div className={classes.bar}>
        <Tabs.List aria-label="Parts of the world">
          {rosters.map((roster) => (
            <Tabs.Tab key={roster.key} value={roster.key}>
              <span className={classes.tab}>
                {roster.label} <small>{roster.members(cast).length}</small>
                {flaws.some((flaw) => flaw.roster === roster) && (
                  <>
                    <SeverityIcon severity="warning" />
                    <VisuallyHidden>with warnings</VisuallyHidden>
                  </>
                )}
              </span>
            </Tabs.Tab>
          ))}
          <Tabs.Tab value="start" leftSection={<IconDice5 size={15} stroke={1.6} aria-hidden />}>
            Presets and generator
          </Tabs.Tab>
        </Tabs.List>
        <DateInput day={cast.day ?? 0} />
      </div>
      {rosters.map((roster) => (
        <Tabs.Panel key={roster.key} value={roster.key}>
          <RosterPanel
            cast={cast}
            roster={roster}
            flaws={flaws.filter((flaw) => flaw.roster === roster)}
            first={roster.key === list && column ? { index: Number(index), key: column } : undefined}
          />
        </Tabs.Panel>
      ))}
      <Tabs.Panel value="start">
        <StartPanel onDone={() => setTab(characterRoster.key)} />
      </Tabs.Panel>
    </Tabs>
  );
}

export function WorldScreen(): ReactElement {
  const reading = readCast(useMod());
  const item = useScreen((state) => state.item);
  return reading.ok ? (
    <World key={item} cast={reading.cast} first={item} />
  ) : (
    <CastFault fault={reading.fault} />
  );
}
