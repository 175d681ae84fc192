import type { ReactElement } from 'react';
import { questionOf } from '../../../shared/cast/reasons/question.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { useMod } from '../../state/open-mod.ts';
import { StatusBadge } from '../cast/status-badge.tsx';
import { Note } from '../note.tsx';
import { InactiveNote } from '../reasons/inactive-note.tsx';
import { UnknownNote } from '../reasons/unknown-note.tsx';
import { WhatIfPanel } from '../reasons/what-if-panel.tsx';
import { SampleList } from './sample-list.tsx';

export function NameSamples({ self }: { readonly self: ContentClass }): ReactElement | null {
  const question = questionOf(useMod(), self, 'FormatPersonName');
  if (!question) return null;
  return (
    <SampleList
      label="Sample names"
      subject="character"
      result={({ scene }) => {
        const name = question.value(scene);
        if (!name.known) return <StatusBadge status={{ tone: 'unknown', text: 'Unknown', unknown: name }} />;
        return <span>“{typeof name.value === 'string' && name.value}”</span>;
      }}
      detail={(whatIf) => {
        const name = question.value(whatIf.sample.scene);
        return (
          <>
            {!name.known && <UnknownNote unknown={name} />}
            <WhatIfPanel question={question} whatIf={whatIf} />
            <InactiveNote self={self} method={question.method} />
            <Note>Each is named as if they were of this culture.</Note>
          </>
        );
      }}
    />
  );
}
