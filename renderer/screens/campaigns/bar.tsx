import type { ReactElement } from 'react';
import classes from './campaigns.module.css';

export interface Part {
  /** Of the bar's whole width. */
  readonly share: number;
  /** A state, which gives its colour. */
  readonly kind?: string;
}

/** Its figures stand beside it, so it is only for the eye. */
export function Bar({ parts }: { readonly parts: readonly Part[] }): ReactElement {
  return (
    <span className={classes.bar} aria-hidden>
      {parts.map(
        ({ share, kind }, i) =>
          share > 0 && <span key={i} data-kind={kind} style={{ width: `${100 * share}%` }} />,
      )}
    </span>
  );
}

export function Swatch({ kind }: { readonly kind: string }): ReactElement {
  return (
    <span className={classes.key}>
      <Bar parts={[{ share: 1, kind }]} />
      {kind}
    </span>
  );
}
