import type { ReactElement } from 'react';
import type { Results } from '../../../shared/campaign/results.ts';
import {
  bestText,
  comparisonText,
  findingsOf,
  optionAt,
  unjudgedText,
} from '../../../shared/campaign/wording.ts';
import classes from './campaigns.module.css';
import { PlaceLink } from './place-link.tsx';

export function Findings({ results }: { readonly results: Results }): ReactElement {
  const { alwaysBest, settings } = results;
  const [first, ...more] = comparisonText(results);
  return (
    <>
      <section aria-label="Options that are always best" className={classes.finding}>
        <h2>Options that are always best</h2>
        {alwaysBest.length > 0 && (
          <ul>
            {alwaysBest.map((place, i) => {
              const option = optionAt(results, place);
              return (
                <li key={i}>
                  <PlaceLink {...place} /> {option && bestText(option)}
                </li>
              );
            })}
          </ul>
        )}
        {settings.compareEvery === 0 ? (
          <p>{first}</p>
        ) : (
          <>
            <p>
              {alwaysBest.length === 0 && 'None was found.'} {unjudgedText(results)}
            </p>
            <details>
              <summary>What was measured</summary>
              {[first, ...more].map((text) => (
                <p key={text}>{text}</p>
              ))}
            </details>
          </>
        )}
      </section>
      <div>
        {findingsOf(results).map(({ heading, places }) => (
          <section key={heading} aria-label={heading} className={classes.finding}>
            <h2>{heading}</h2>
            {places.length === 0 ? (
              <p>None.</p>
            ) : (
              <ul>
                {places.map((place, i) => (
                  <li key={i}>
                    <PlaceLink {...place} />
                  </li>
                ))}
              </ul>
            )}
          </section>
        ))}
      </div>
    </>
  );
}
