import { VisuallyHidden } from '@mantine/core';
import { IconCheck, IconDice5, IconMinus, IconQuestionMark, IconX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { type Clause, stateOf } from '../../../shared/cast/reasons/clauses.ts';
import classes from './reasons.module.css';

const marks = {
  true: { Icon: IconCheck, text: 'True' },
  false: { Icon: IconX, text: 'False' },
  chance: { Icon: IconDice5, text: 'Left to chance' },
  unknown: { Icon: IconQuestionMark, text: 'Unknown' },
  'not-reached': { Icon: IconMinus, text: 'Not reached' },
};

function ClauseItem({ clause }: { readonly clause: Clause }): ReactElement {
  const { label, actual, needs, parts, odds } = clause;
  const state = stateOf(clause);
  const { Icon, text } = marks[state];
  const decides = clause.decides && parts.length === 0;
  return (
    <li>
      <div className={classes.clause} data-state={state} data-decides={decides || undefined}>
        <Icon size={14} stroke={2.5} aria-hidden />
        <VisuallyHidden>{text}: </VisuallyHidden>
        <span title={odds.known ? undefined : odds.reason}>
          {label} {actual !== undefined && <b>{actual}</b>}
          {needs !== undefined && `, needs ${needs}`}
        </span>
        {decides && <em> decides</em>}
        {state === 'not-reached' && <i aria-hidden> not reached</i>}
      </div>
      {parts.length > 0 && <Clauses clauses={parts} />}
    </li>
  );
}

function Clauses({
  clauses,
  label,
}: {
  readonly clauses: readonly Clause[];
  readonly label?: string;
}): ReactElement {
  return (
    <ul className={classes.clauses} aria-label={label}>
      {clauses.map((clause, index) => (
        <ClauseItem key={index} clause={clause} />
      ))}
    </ul>
  );
}

/** An outermost "all of" is left out, since a plain list reads as that. */
export function ClauseList({ clause }: { readonly clause: Clause }): ReactElement {
  return <Clauses label="Clauses" clauses={clause.rule.kind === 'all' ? clause.parts : [clause]} />;
}
