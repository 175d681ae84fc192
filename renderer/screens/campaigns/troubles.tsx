import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Results } from '../../../shared/campaign/results.ts';
import { retell } from '../../../shared/campaign/retell.ts';
import type { Order } from '../../../shared/campaign/settings.ts';
import { troubleText } from '../../../shared/campaign/wording.ts';
import { eventPath } from '../../../shared/events/schema/event.ts';
import { eventsOf } from '../../../shared/mod/events/built.ts';
import { turnedTo } from '../../events/player/model/desk.ts';
import { titledPath } from '../../events/player/model/titled.ts';
import { changeDesk } from '../../events/player/player-state.ts';
import { currentMod, useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import type { FinishedBatch } from './campaigns-state.ts';
import classes from './campaigns.module.css';
import { PlaceLink } from './place-link.tsx';

/** In the mod as it is now, up to the day of the trouble, so that a mend can be seen to work. */
function replayInPlayer(order: Order, { seed, day, event }: Results['troubles'][number]): void {
  const { built } = eventsOf(currentMod());
  const opening = built.find(({ name }) => name === event) ?? built[0];
  if (!opening) return;
  const { inputs } = retell(currentMod(), order, seed, day);
  const source = { label: `the campaign of seed ${seed}`, origin: { ...order.setup, seed } };
  changeDesk((_mod, desk) => ({ ...turnedTo(desk, opening.name), session: { source, inputs } }));
  reveal({ file: eventPath(opening.name), tab: 'form' });
}

export function Troubles({ results: { troubles }, order }: FinishedBatch): ReactElement | undefined {
  const mod = useMod();
  if (troubles.length === 0) return undefined;
  return (
    <section aria-label="Trouble" className={classes.troubles}>
      <h2>Trouble</h2>
      <ul>
        {troubles.map((trouble, i) => (
          <li key={i}>
            <span>
              {troubleText({ ...trouble, path: titledPath(mod, trouble.path) })} First on day {trouble.day} of
              seed {trouble.seed}
              {trouble.event && (
                <>
                  , at <PlaceLink event={trouble.event} page={trouble.page} />
                </>
              )}
              .
            </span>
            <Button
              size="compact-xs"
              variant="default"
              aria-label={`Replay seed ${trouble.seed}`}
              onClick={() => replayInPlayer(order, trouble)}
            >
              Replay
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
