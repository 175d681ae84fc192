import type { ReactElement } from 'react';
import { chainStates, type Results } from '../../../shared/campaign/results.ts';
import { chainText } from '../../../shared/campaign/wording.ts';
import court from '../court/court.module.css';
import { Bar, Swatch } from './bar.tsx';
import classes from './campaigns.module.css';

export function ChainChart({ results }: { readonly results: Results }): ReactElement | undefined {
  const { chains, campaigns, endedEarly } = results;
  const shown = chainStates.filter((state) => state !== 'Unknown' || endedEarly > 0);
  if (chains.length === 0) return undefined;
  return (
    <section aria-label="Chains">
      <h2>Chains</h2>
      <table className={`${court.table} ${classes.chains}`}>
        <thead>
          <tr>
            <th scope="col">How it stands when a campaign ends</th>
            {shown.map((state) => (
              <th key={state} scope="col">
                <Swatch kind={state} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {chains.map(({ name, states }) => (
            <tr key={name}>
              <th scope="row">
                {name}
                <Bar parts={shown.map((kind) => ({ kind, share: (states[kind] ?? 0) / campaigns }))} />
              </th>
              {shown.map((state) => (
                <td key={state}>{chainText(states[state] ?? 0, results)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
