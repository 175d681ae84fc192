import { VisuallyHidden } from '@mantine/core';
import { IconCheck, IconQuestionMark, IconX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { ClauseView } from '../../../../shared/play/trace.ts';
import classes from '../../../previews/reasons/reasons.module.css';

const marks = {
  true: { Icon: IconCheck, word: 'True' },
  false: { Icon: IconX, word: 'False' },
  unknown: { Icon: IconQuestionMark, word: 'Left to chance, or unknown' },
};

export function ClauseViews({ clauses }: { readonly clauses: readonly ClauseView[] }): ReactElement | null {
  if (clauses.length === 0) return null;
  return (
    <ul className={classes.clauses} aria-label="Clauses">
      {clauses.map(({ text, holds, values }, index) => {
        const state = holds === undefined ? 'unknown' : holds ? 'true' : 'false';
        const { Icon, word } = marks[state];
        return (
          <li key={index} className={classes.clause} data-state={state}>
            <Icon size={14} stroke={2.5} aria-hidden />
            <VisuallyHidden>{word}: </VisuallyHidden>
            <span>
              {text} {values.length > 0 && <b>({values.join(', ')})</b>}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
