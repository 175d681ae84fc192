import type { ReactElement } from 'react';
import type { EndingResult } from '../../../shared/campaign/event-results.ts';
import type { Results } from '../../../shared/campaign/results.ts';
import { endingText, oddsText } from '../../../shared/campaign/wording.ts';
import { countText } from '../../../shared/simulation/wording.ts';
import { exitLabel } from '../../events/player/model/names.ts';
import { useMod } from '../../state/open-mod.ts';
import court from '../court/court.module.css';
import { Bar, type Part, Swatch } from './bar.tsx';
import classes from './campaigns.module.css';
import { PlaceLink } from './place-link.tsx';

function partsOf({ odds, completed, failed }: EndingResult): Part[] {
  if (odds === null) return [{ share: 1, kind: 'Unknown' }];
  const each = odds / (completed + failed || 1);
  return [
    { share: each * completed, kind: 'Completed' },
    { share: each * failed, kind: 'Failed' },
  ];
}

export function EndingChart({ results }: { readonly results: Results }): ReactElement | undefined {
  const mod = useMod();
  const ended = results.events.filter(({ endings }) => endings.some(({ odds }) => odds !== null));
  if (ended.length === 0) return undefined;
  return (
    <section aria-label="Endings">
      <div className={court.title}>
        <h2>Endings</h2>
        <span>
          <Swatch kind="Completed" /> <Swatch kind="Failed" />
        </span>
      </div>
      <div className={court.scroller}>
        <table className={`${court.table} ${classes.chart}`}>
          <thead>
            <tr>
              <th scope="col">Ending</th>
              <th scope="col">Odds, once the event has fired</th>
              <th scope="col">Times</th>
            </tr>
          </thead>
          {ended.map(({ name, title, endings }) => (
            <tbody key={name}>
              <tr>
                <th scope="rowgroup" colSpan={3} className={classes.group}>
                  {title}
                </th>
              </tr>
              {endings.map((one) => {
                const [page, option] = one.ending.split('.');
                return (
                  <tr key={one.ending}>
                    <th scope="row">
                      <PlaceLink event={name} page={page} option={option}>
                        {exitLabel(mod, name, one.ending) || endingText(one.ending)}
                      </PlaceLink>{' '}
                      {one.failed > 0 && (
                        <small>{one.completed > 0 ? `${countText(one.failed)} failed` : 'failed'}</small>
                      )}
                    </th>
                    <td>
                      <Bar parts={partsOf(one)} />
                      <span>{oddsText(one.odds)}</span>
                    </td>
                    <td>{one.odds === null ? 'not seen' : countText(one.completed + one.failed)}</td>
                  </tr>
                );
              })}
            </tbody>
          ))}
        </table>
      </div>
    </section>
  );
}
