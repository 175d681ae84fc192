import { Input, NativeSelect, Switch } from '@mantine/core';
import type { ReactElement } from 'react';
import { optionsOf } from '../../../shared/cast/reasons/candidates.ts';
import { type Fact, type FactValue, valueText } from '../../../shared/cast/reasons/facts.ts';
import type { Question } from '../../../shared/cast/reasons/question.ts';
import { statedLabel } from '../../../shared/cast/reasons/reasons.ts';
import type { Sample } from '../../../shared/cast/reasons/sample.ts';
import { NumberFact } from './number-fact.tsx';
import classes from './reasons.module.css';
import type { WhatIf } from './use-what-if.ts';

interface Props {
  readonly fact: Fact;
  readonly question: Question;
  readonly whatIf: WhatIf;
  /** The sample as the method meets it, where that differs from the what-if’s own. */
  readonly met?: Sample | undefined;
}

function Widget({ fact, question, whatIf }: Props): ReactElement {
  const { gives } = fact.word;
  const value = whatIf.sample.stated(fact);
  const set = (to: FactValue): void => whatIf.change([{ fact, to }]);
  const shared = { size: 'xs', 'aria-label': `What if ${fact.label}` };
  if (gives.kind === 'number') {
    const original = Number(whatIf.original.stated(fact));
    return (
      <NumberFact label={fact.label} type={gives} value={Number(value)} original={original} onChange={set} />
    );
  }
  if (gives.kind === 'truth')
    return (
      <Switch {...shared} checked={value === true} onChange={(event) => set(event.currentTarget.checked)} />
    );
  if (gives.kind === 'text')
    return (
      <Input {...shared} value={String(value ?? '')} onChange={(event) => set(event.currentTarget.value)} />
    );
  const data = [...new Set([...optionsOf(fact, question), value])].map((option) => ({
    value: String(option ?? ''),
    label: valueText(option, gives, question.context),
  }));
  return (
    <NativeSelect
      {...shared}
      data={data}
      value={String(value ?? '')}
      onChange={(event) => set(event.currentTarget.value || null)}
    />
  );
}

/** One fact, with the widget that its word's type calls for. */
export function FactInput(props: Props): ReactElement {
  const { fact, whatIf } = props;
  const isTried = whatIf.changes.some((change) => change.fact.key === fact.key);
  return (
    <div className={classes.fact} data-kind={fact.word.gives.kind} data-tried={isTried || undefined}>
      <span title={fact.word.help}>{statedLabel(fact, props.met ?? whatIf.sample)}</span>
      <Widget {...props} />
    </div>
  );
}
