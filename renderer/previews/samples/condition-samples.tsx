import type { ReactElement } from 'react';
import { questionOf } from '../../../shared/cast/reasons/question.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { subjectOfType } from '../../../shared/rules/vocabulary.ts';
import type { Subject } from '../../../shared/rules/word.ts';
import { useMod } from '../../state/open-mod.ts';
import { StatusBadge } from '../cast/status-badge.tsx';
import type { PlayerView } from '../player-views.ts';
import { InactiveNote } from '../reasons/inactive-note.tsx';
import { RuleReasons } from '../reasons/rule-reasons.tsx';
import { WhatIfPanel } from '../reasons/what-if-panel.tsx';
import { answerStatus } from './answer-status.ts';
import { SampleList } from './sample-list.tsx';

interface Props {
  readonly self: ContentClass;
  readonly method: string;
  readonly subject: Subject;
}

function ConditionSamples({ self, method, subject }: Props): ReactElement | null {
  const question = questionOf(useMod(), self, method);
  if (!question) return null;
  return (
    <SampleList
      label={subject === 'army' ? 'Sample armies' : `Sample ${subject}s`}
      subject={subject}
      result={({ scene }) => <StatusBadge status={answerStatus(question.odds(scene), 'Yes', 'No')} />}
      detail={(whatIf) => (
        <>
          <RuleReasons question={question} sample={whatIf.sample} onTry={whatIf.change} />
          <WhatIfPanel question={question} whatIf={whatIf} />
          <InactiveNote self={self} method={method} />
        </>
      )}
    />
  );
}

/** One for each condition from an extension that the class overrides, run on the samples that it takes first. */
export function conditionViews(self: ContentClass): PlayerView[] {
  return Object.entries(self.type.methods).flatMap(([method, { evidence, form, label, parameters }]) => {
    const [subject, body] = [subjectOfType(parameters[0]?.type ?? ''), self.methods[method]?.body];
    if (evidence !== 'declared' || form !== 'condition' || !subject || body === undefined) return [];
    const content = <ConditionSamples key={self.name} {...{ self, method, subject }} />;
    return { id: `method ${method}`, label, content, follows: body, hidesCast: true };
  });
}
