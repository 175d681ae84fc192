import { memo, type ReactElement } from 'react';
import type { Doubt } from '../../../shared/simulation/doubts.ts';
import { countText, doubtText, unboundText } from '../../../shared/simulation/wording.ts';
import { counted } from '../../app/wording.ts';
import type { FinishedRun } from './court-state.ts';
import classes from './court.module.css';
import { FileLink } from './file-link.tsx';
import { LifeResults } from './life-results.tsx';
import { StatResults } from './stat-results.tsx';
import { TraitResults } from './trait-results.tsx';

function Doubts({ doubts }: { readonly doubts: readonly Doubt[] }): ReactElement {
  return (
    <details className={classes.doubts} open={doubts.length <= 3}>
      <summary>
        {counted(doubts.length, 'thing')} could not be worked out, so figures that depend on{' '}
        {doubts.length === 1 ? 'it' : 'them'} may be wrong
      </summary>
      <ul>
        {doubts.map((doubt, i) => (
          <li key={i}>
            {doubtText(doubt)} {doubt.file && doubt.line && <FileLink file={doubt.file} line={doubt.line} />}
          </li>
        ))}
      </ul>
    </details>
  );
}

function Results({ run }: { readonly run: FinishedRun }): ReactElement {
  const { result } = run;
  const { size, years, seed } = result.assumptions;
  return (
    <div className={classes.results}>
      <output className={classes.summary}>
        A court of {countText(size)} for {counted(years, 'year')}, from seed {seed}. Characters who lived:{' '}
        {countText(result.lives)}. {unboundText(result)}
      </output>
      {result.unknown.length > 0 && <Doubts doubts={result.unknown} />}
      {result.traits.length > 0 ? (
        <TraitResults result={result} />
      ) : (
        <p className={classes.summary}>This mod has no traits yet.</p>
      )}
      <StatResults result={result} />
      <LifeResults run={run} />
    </div>
  );
}

/** Typing an assumption does not draw the charts again. */
export const CourtResults = memo(Results);
