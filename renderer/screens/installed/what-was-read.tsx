import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { lessonsOf } from '../../../shared/mod/installed/learned-profile.ts';
import {
  effectWords,
  inOrderOfNews,
  lessonSubject,
  tallyOf,
  unreadIn,
} from '../../../shared/mod/installed/survey.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { counted } from '../../app/wording.ts';
import { useMod } from '../../state/open-mod.ts';
import classes from './installed.module.css';
import { OutsideLink, SeenLine } from './seen-line.tsx';

function summaryOf(mod: Mod): string {
  const { neighbours } = mod.outside;
  const [game, mods] = [
    neighbours.filter(({ kind }) => kind === 'game'),
    neighbours.filter(({ kind }) => kind !== 'game'),
  ];
  const tally = (owners: typeof neighbours): string => {
    const { scripts, classes: count } = tallyOf(mod, owners);
    return `${counted(scripts, 'script')} with ${count} ${count === 1 ? 'class' : 'classes'}`;
  };
  const parts = [
    ...(game.length > 0 ? [`${tally(game)} of the game`] : []),
    ...(mods.length > 0 ? [`${tally(mods)} of ${counted(mods.length, 'other mod')}`] : []),
  ];
  return `Read ${parts.join(', and ')}.`;
}

/** Its rows may be many, so they are drawn only while it is open. */
function Fold({ title, rows }: { readonly title: string; readonly rows: () => ReactNode }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className={classes.fold} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && (
        <table aria-label={title}>
          <tbody>{rows()}</tbody>
        </table>
      )}
    </details>
  );
}

export function WhatWasRead(): ReactElement {
  const mod = useMod();
  const { outside, profile } = mod;
  const unread = useMemo(() => outside.neighbours.flatMap(unreadIn), [outside]);
  const lessons = useMemo(() => inOrderOfNews(lessonsOf(profile)), [profile]);
  return (
    <section className={classes.read} aria-label="What was read">
      <p>{summaryOf(mod)}</p>
      {lessons.length > 0 && (
        <Fold
          title={`${counted(lessons.length, 'fact')} learned or confirmed`}
          rows={() =>
            lessons.map((lesson, i) => (
              <tr key={i}>
                <th scope="row">{lessonSubject(lesson)}</th>
                <td>{effectWords[lesson.effect]}</td>
                <td>
                  <SeenLine seen={lesson.seen} />
                </td>
              </tr>
            ))
          }
        />
      )}
      {unread.length > 0 && (
        <Fold
          title={`${counted(unread.length, 'file')} not read in full`}
          rows={() =>
            unread.map(({ file, line, message }) => (
              <tr key={file}>
                <th scope="row">{file}</th>
                <td>{line === undefined ? 'Not read' : <OutsideLink file={file} line={line} />}</td>
                <td>{message}</td>
              </tr>
            ))
          }
        />
      )}
    </section>
  );
}
