import type { ReactElement, ReactNode } from 'react';
import { effectsOf, effectText } from '../../../shared/cast/reasons/effects.ts';
import type { Question } from '../../../shared/cast/reasons/question.ts';
import { methodOf } from '../../../shared/mod/rules.ts';
import type { Scene } from '../../../shared/mod/run-method.ts';
import { Note } from '../note.tsx';
import classes from './reasons.module.css';
import { UnknownNote } from './unknown-note.tsx';

/** One of several methods that are run on a sample, under its name in the form. */
export function MethodPart({
  question,
  children,
}: {
  readonly question: Question;
  readonly children: ReactNode;
}): ReactElement {
  const { self, method } = question;
  return (
    <div className={classes.part} data-method={method}>
      <h4>{methodOf(self, method)?.label}</h4>
      {children}
    </div>
  );
}

export function Effects({
  question,
  scene,
}: {
  readonly question: Question;
  readonly scene: Scene;
}): ReactElement {
  const effects = effectsOf(question, scene);
  if (!effects.known) return <UnknownNote unknown={effects} />;
  if (effects.value.length === 0) return <Note>It changes nothing that the preview follows.</Note>;
  return (
    <ul className={classes.effects}>
      {effects.value.map((effect) => (
        <li key={effect.fact.key}>{effectText(effect, question)}</li>
      ))}
    </ul>
  );
}
