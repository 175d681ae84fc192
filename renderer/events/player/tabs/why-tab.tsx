import { NativeSelect } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { Replay } from '../../../../shared/play/playthrough.ts';
import { whyNot } from '../../../../shared/play/why-not.ts';
import { LinkButton } from '../../../previews/link-button.tsx';
import { Note } from '../../../previews/note.tsx';
import { eventLabel } from '../model/names.ts';
import { eventToExplain } from '../model/related.ts';
import { titledReason } from '../model/titled.ts';
import { changeDesk } from '../player-state.ts';
import { ClauseViews } from './clause-views.tsx';
import classes from './tabs.module.css';

interface Props {
  readonly run: Replay;
  readonly selected: string;
}

export function WhyTab({ run: { playthrough }, selected }: Props): ReactElement {
  const { play, inputs } = playthrough;
  const names = play.program.events.map(({ name }) => name);
  const [asked, setAsked] = useState(() => eventToExplain(playthrough, selected));
  const name = names.includes(asked) ? asked : selected;
  return (
    <>
      <NativeSelect
        size="xs"
        label="Why didn’t this fire?"
        value={name}
        data={names.map((value) => ({ value, label: eventLabel(play.mod, value) }))}
        onChange={({ currentTarget }) => setAsked(currentTarget.value)}
      />
      <ul className={`${classes.list} ${classes.cards}`} aria-label="Reasons">
        {whyNot(playthrough, name).map(({ text, clauses }, index) => (
          <li key={index}>
            {titledReason(play.mod, text)}
            <ClauseViews clauses={clauses} />
          </li>
        ))}
      </ul>
      {inputs.some((input) => input.do === 'start' && input.event === name) && (
        <Note>
          The player fired it for you, whatever its trigger and condition.{' '}
          <LinkButton
            onClick={() =>
              changeDesk((_mod, desk) => ({ ...desk, session: { ...desk.session, inputs: [] } }))
            }
          >
            See whether it fires by itself
          </LinkButton>
        </Note>
      )}
    </>
  );
}
