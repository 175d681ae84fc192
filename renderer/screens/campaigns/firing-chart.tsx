import { NativeSelect } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { EventResult } from '../../../shared/campaign/event-results.ts';
import type { Results } from '../../../shared/campaign/results.ts';
import { rangeText, rateText } from '../../../shared/campaign/wording.ts';
import court from '../court/court.module.css';
import { Bar } from './bar.tsx';
import classes from './campaigns.module.css';
import { PlaceLink } from './place-link.tsx';

export function FiringChart({ results: { events, settings } }: { readonly results: Results }): ReactElement {
  const [chosen, setChosen] = useState(-1);
  const decades = Math.ceil(settings.years / 10);
  const decade = chosen < decades ? chosen : -1;
  const rateOf = ({ perDecade, byDecade }: EventResult): number | null =>
    decade < 0 ? perDecade : (byDecade[decade] ?? null);
  const sorted = events.toSorted((a, b) => (rateOf(b) ?? 0) - (rateOf(a) ?? 0));
  const most = (sorted[0] && rateOf(sorted[0])) || 1;
  const spans = Array.from(
    { length: decades },
    (_, i) => `Years ${10 * i + 1} to ${Math.min(10 * i + 10, settings.years)}`,
  );
  return (
    <section aria-label="Firings">
      <div className={court.title}>
        <h2>Firings</h2>
        {decades > 1 && (
          <NativeSelect
            size="xs"
            aria-label="Years counted"
            data={['All years', ...spans]}
            value={spans[decade] ?? 'All years'}
            onChange={(event) => setChosen(event.currentTarget.selectedIndex - 1)}
          />
        )}
      </div>
      <div className={court.scroller}>
        <table className={`${court.table} ${classes.chart}`}>
          <thead>
            <tr>
              <th scope="col">Event</th>
              <th scope="col">Firings a decade</th>
              <th scope="col">Campaigns with it</th>
            </tr>
          </thead>
          <tbody>
            {sorted.map((event) => {
              const { least = 0, most: atMost = 0 } = event.share ?? {};
              return (
                <tr key={event.name}>
                  <th scope="row">
                    <PlaceLink event={event.name}>{event.title}</PlaceLink>{' '}
                    {event.isDisabled && <small>disabled</small>}
                  </th>
                  <td>
                    <Bar
                      parts={[
                        rateOf(event) === null
                          ? { share: 1, kind: 'Unknown' }
                          : { share: (rateOf(event) ?? 0) / most },
                      ]}
                    />
                    <span>{rateText(rateOf(event))}</span>
                  </td>
                  <td>
                    <Bar
                      parts={[{ share: least }, { share: event.share ? atMost - least : 1, kind: 'Unknown' }]}
                    />
                    <span>{rangeText(event.share)}</span>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </section>
  );
}
