import { Checkbox } from '@mantine/core';
import type { ReactElement } from 'react';
import { causes, causeWording } from '../../../shared/simulation/chronicle.ts';
import type { CourtResult, TraitResult } from '../../../shared/simulation/simulate.ts';
import { countText, shareText } from '../../../shared/simulation/wording.ts';
import { useCourt } from './court-state.ts';
import classes from './court.module.css';
import { LazyChart } from './lazy-chart.tsx';

const hues = ['oxblood', 'blue', 'yellow', 'green', 'violet', 'gray', 'orange', 'teal'];
const hueAt = (slot: number): string => hues[slot % hues.length] ?? 'gray';
const colourAt = (slot: number): string => `var(--mantine-color-${hueAt(slot)}-5)`;
const peakOf = ({ holders }: TraitResult): number => Math.max(...holders);

export function TraitResults({ result }: { readonly result: CourtResult }): ReactElement {
  const { size } = result.assumptions;
  const traits = result.traits.toSorted((a, b) => peakOf(b) - peakOf(a));
  const charted = useCourt((state) => state.charted) ?? traits.slice(0, 6).map(({ name }) => name);

  function toggle(name: string): void {
    const [at, gap] = [charted.indexOf(name), charted.indexOf(undefined)];
    if (at >= 0) useCourt.setState({ charted: charted.with(at, undefined) });
    else useCourt.setState({ charted: gap >= 0 ? charted.with(gap, name) : [...charted, name] });
  }

  const lines = traits.flatMap(({ name, label, holders }) => {
    const slot = charted.indexOf(name);
    if (slot < 0) return [];
    const values = holders.map((count) => (100 * count) / size);
    return { label, values, colour: colourAt(slot), dashes: slot < hues.length ? undefined : '5 3' };
  });

  return (
    <section className={classes.wide} aria-label="How common each trait is">
      <h2>How common each trait is</h2>
      <LazyChart
        title="The share of the court with each ticked trait"
        days={result.traitDays}
        lines={lines}
        unit="%"
      />
      <div className={classes.scroller}>
        <table className={classes.table}>
          <thead>
            <tr>
              {['Trait', 'Start', 'Peak', 'End', ...causes.map((cause) => causeWording[cause])].map(
                (head) => (
                  <th key={head} scope="col">
                    {head}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {traits.map((trait) => {
              const { name, label, holders, counts, uncertain, flickers } = trait;
              const slot = charted.indexOf(name);
              return (
                <tr key={name}>
                  <th scope="row">
                    <Checkbox
                      size="xs"
                      color={colourAt(Math.max(0, slot))}
                      iconColor="var(--mantine-color-body)"
                      checked={slot >= 0}
                      onChange={() => toggle(name)}
                      label={
                        <>
                          {label}
                          {uncertain && <em className={classes.uncertain}> partly unknown</em>}
                          {flickers && <em className={classes.uncertain}>{uncertain && ','} flickers</em>}
                        </>
                      }
                    />
                  </th>
                  {[holders[0], peakOf(trait), holders.at(-1)].map((count = 0, i) => (
                    <td key={i}>{shareText(count, size)}</td>
                  ))}
                  {causes.map((cause) => (
                    <td key={cause} data-none={counts[cause] === 0 || undefined}>
                      {countText(counts[cause])}
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </section>
  );
}
