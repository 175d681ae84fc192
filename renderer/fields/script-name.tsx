import { Fragment, type ReactElement } from 'react';

/** A name of the script, which may wrap between its words. */
export function ScriptName({ name }: { readonly name: string }): ReactElement {
  return (
    <code>
      {name.split(/(?<=[a-z.]{2})(?=[A-Z])/).map((word, index) => (
        <Fragment key={index}>
          {index > 0 && <wbr />}
          {word}
        </Fragment>
      ))}
    </code>
  );
}
