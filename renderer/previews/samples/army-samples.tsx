import type { ReactElement } from 'react';
import { questionOf } from '../../../shared/cast/reasons/question.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { useMod } from '../../state/open-mod.ts';
import { StatusBadge } from '../cast/status-badge.tsx';
import { Note } from '../note.tsx';
import { InactiveNote } from '../reasons/inactive-note.tsx';
import { RuleReasons } from '../reasons/rule-reasons.tsx';
import { WhatIfPanel } from '../reasons/what-if-panel.tsx';
import { answerStatus } from './answer-status.ts';
import { SampleList } from './sample-list.tsx';

export function ArmySamples({ self }: { readonly self: ContentClass }): ReactElement | null {
  const question = questionOf(useMod(), self, 'CanUseAction');
  if (!question) return null;
  return (
    <SampleList
      label="Sample armies"
      subject="army"
      result={({ scene }) => (
        <StatusBadge status={answerStatus(question.odds(scene), 'Condition met', 'Condition not met')} />
      )}
      detail={(whatIf) => {
        const commander = whatIf.sample.member['commander'];
        return (
          <>
            {typeof commander === 'string' && <Note>Led by {commander}.</Note>}
            <RuleReasons question={question} sample={whatIf.sample} onTry={whatIf.change} />
            <WhatIfPanel question={question} whatIf={whatIf} />
            <InactiveNote self={self} method={question.method} />
            <Note>The stats that the action requires of a commander are asked besides this.</Note>
          </>
        );
      }}
    />
  );
}
