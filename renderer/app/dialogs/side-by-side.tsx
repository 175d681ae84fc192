import { Fragment, type ReactElement } from 'react';
import { CodeBlock } from '../../code/code-block.tsx';
import classes from './dialogs.module.css';

export interface Difference {
  readonly where: string;
  /** Undefined where that side has no such file. */
  readonly mine: string | undefined;
  readonly theirs: string | undefined;
}

function Side({ text, other }: Readonly<Record<'text' | 'other', string | undefined>>): ReactElement {
  if (text !== undefined && text.trim() !== '')
    return <CodeBlock code={text.trimEnd()} against={other?.trimEnd()} />;
  return <em className="code-block">{text === undefined ? 'No such file' : 'Nothing here'}</em>;
}

/** It takes the dialog's first focus, so that a key typed as the dialog opens presses no button. */
export function SideBySide(props: { readonly differences: readonly Difference[] }): ReactElement {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it
    <section className={classes.sides} aria-label="Differences" tabIndex={0} data-autofocus>
      <h3>Yours, in the studio</h3>
      <h3>On disk</h3>
      {props.differences.map(({ where, mine, theirs }, index) => (
        <Fragment key={index}>
          <div className={classes.where}>{where}</div>
          <Side text={mine} other={theirs} />
          <Side text={theirs} other={mine} />
        </Fragment>
      ))}
    </section>
  );
}
