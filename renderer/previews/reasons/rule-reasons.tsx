import type { ReactElement } from 'react';
import type { Question } from '../../../shared/cast/reasons/question.ts';
import { flipLead, reasonsFor, resultText } from '../../../shared/cast/reasons/reasons.ts';
import type { Change, Sample } from '../../../shared/cast/reasons/sample.ts';
import { LinkButton } from '../link-button.tsx';
import { Note } from '../note.tsx';
import { ClauseList } from './clause-list.tsx';
import classes from './reasons.module.css';
import { UnknownNote } from './unknown-note.tsx';

interface Props {
  readonly question: Question;
  readonly sample: Sample;
  readonly onTry: (changes: readonly Change[]) => void;
}

/** One method on one sample: its clauses, and the nearest change that turns its answer. */
export function RuleReasons({ question, sample, onTry }: Props): ReactElement {
  const { odds, clause, flip } = reasonsFor(question, sample);
  return (
    <>
      {clause && <ClauseList clause={clause} />}
      {!clause && odds.known && <Note>It is code, so it has no clauses to show. It {resultText(odds)}.</Note>}
      {!odds.known && <UnknownNote unknown={odds} />}
      {odds.known && question.facts.length > 0 && (
        <p className={classes.flip}>
          {flip ? (
            <>
              {flipLead(flip)} <LinkButton onClick={() => onTry(flip.changes)}>{flip.text}</LinkButton>
            </>
          ) : (
            `No change was found that makes it ${odds.value === 0 ? 'hold' : 'fail for certain'}.`
          )}
        </p>
      )}
    </>
  );
}
