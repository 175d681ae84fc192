import { Checkbox } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { Replay } from '../../../../shared/play/playthrough.ts';
import { LinkButton } from '../../../previews/link-button.tsx';
import { Note } from '../../../previews/note.tsx';
import { steppedBack } from '../model/desk.ts';
import { titledEntry, titledInput } from '../model/titled.ts';
import { differenceOf, traceTurns } from '../model/trace-rows.ts';
import { changeDesk } from '../player-state.ts';
import { ClauseViews } from './clause-views.tsx';
import classes from './tabs.module.css';

const pageSize = 150;

export function TraceTab({ run: { playthrough } }: { readonly run: Replay }): ReactElement {
  const [withFlow, setWithFlow] = useState(false);
  const [room, setRoom] = useState(pageSize);
  const { turns, play } = playthrough;
  const shown = traceTurns(turns, withFlow, room);
  if (turns.length === 0)
    return <Note>Each step is listed here, with the before and after of its effects.</Note>;
  return (
    <>
      <ol className={classes.list} aria-label="Steps, latest first">
        {shown.map(({ index, input, entries, omitted }) => (
          <li key={index} className={classes.turn}>
            <div className={classes.row}>
              <b>
                {index + 1}. {titledInput(play.mod, input)}
              </b>
              {index < turns.length - 1 && (
                <LinkButton
                  onClick={() => changeDesk((mod, desk) => steppedBack(mod, desk, turns.length - 1 - index))}
                >
                  Back to here
                </LinkButton>
              )}
            </div>
            {omitted > 0 && <Note>{omitted} earlier lines are left out.</Note>}
            {entries.map((entry, i) => (
              <div key={i} className={classes.entry} data-kind={entry.kind}>
                <div className={classes.row}>
                  <span>
                    {input.do === 'wait' && entry.day !== entries[i - 1]?.day && <i>Day {entry.day}: </i>}
                    {titledEntry(play.mod, entry)}
                  </span>
                  <b>{differenceOf(entry)}</b>
                </div>
                {entry.kind === 'refused' && <ClauseViews clauses={entry.clauses} />}
              </div>
            ))}
          </li>
        ))}
      </ol>
      {(shown.length < turns.length || shown.some(({ omitted }) => omitted > 0)) && (
        <LinkButton onClick={() => setRoom(room * 4)}>Show earlier lines</LinkButton>
      )}
      <Checkbox
        size="xs"
        mt={8}
        label="Show every page and popup"
        checked={withFlow}
        onChange={({ currentTarget }) => setWithFlow(currentTarget.checked)}
      />
    </>
  );
}
