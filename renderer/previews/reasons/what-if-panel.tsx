import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Fact } from '../../../shared/cast/reasons/facts.ts';
import type { Question } from '../../../shared/cast/reasons/question.ts';
import type { Sample } from '../../../shared/cast/reasons/sample.ts';
import { FactInput } from './fact-input.tsx';
import classes from './reasons.module.css';
import type { WhatIf } from './use-what-if.ts';

interface Props {
  readonly question: Question;
  readonly whatIf: WhatIf;
  readonly facts?: readonly Fact[];
  readonly met?: Sample;
}

export function WhatIfPanel({ question, whatIf, facts = question.facts, met }: Props): ReactElement | null {
  // A change stays in sight after the rule has stopped reading its fact.
  const all = [...facts, ...whatIf.changes.map(({ fact }) => fact)];
  const shown = [...new Map(all.map((fact) => [fact.key, fact])).values()];
  const isTried = whatIf.changes.length > 0;
  if (shown.length === 0) return null;
  return (
    <fieldset aria-label="What if" className={classes.whatIf}>
      <div className={classes.line}>
        <b>What if…</b>
        <span>{isTried ? 'Only tried, not saved.' : 'Not saved unless kept.'}</span>
        <Button size="compact-xs" variant="default" disabled={!isTried} onClick={whatIf.reset}>
          Reset
        </Button>
        <Button
          size="compact-xs"
          disabled={!whatIf.keep}
          onClick={whatIf.keep}
          title="Save these changes in the sample world"
        >
          Keep
        </Button>
      </div>
      {shown.map((fact) => (
        <FactInput key={fact.key} fact={fact} question={question} whatIf={whatIf} met={met} />
      ))}
    </fieldset>
  );
}
