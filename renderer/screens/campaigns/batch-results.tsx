import { memo, type ReactElement } from 'react';
import { dormantText, summaryText } from '../../../shared/campaign/wording.ts';
import { doubtText } from '../../../shared/simulation/wording.ts';
import { counted } from '../../app/wording.ts';
import court from '../court/court.module.css';
import { FileLink } from '../court/file-link.tsx';
import type { FinishedBatch } from './campaigns-state.ts';
import classes from './campaigns.module.css';
import { ChainChart } from './chain-chart.tsx';
import { EndingChart } from './ending-chart.tsx';
import { Findings } from './findings.tsx';
import { FiringChart } from './firing-chart.tsx';
import { Troubles } from './troubles.tsx';

function Results({ batch }: { readonly batch: FinishedBatch }): ReactElement {
  const { results } = batch;
  const unknown = [
    ...results.gaps,
    ...results.unknown.map((doubt) => ({ ...doubt, message: doubtText(doubt) })),
  ];
  return (
    <div className={classes.results}>
      <output className={court.summary}>
        {summaryText(results)} {dormantText(results)}
      </output>
      {unknown.length > 0 && (
        <details className={court.doubts} open={results.gaps.length > 0}>
          <summary>{counted(unknown.length, 'thing')} could not be worked out</summary>
          <ul>
            {unknown.map(({ message, file, line = 1 }, i) => (
              <li key={i}>
                {message} {file && <FileLink file={file} line={line} />}
              </li>
            ))}
          </ul>
        </details>
      )}
      <Troubles {...batch} />
      <FiringChart results={results} />
      <EndingChart results={results} />
      <ChainChart results={results} />
      <Findings results={results} />
    </div>
  );
}

/** Neither progress nor typing draws the charts again. */
export const BatchResults = memo(Results);
