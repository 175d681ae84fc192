import { Autocomplete } from '@mantine/core';
import { type ReactElement, type ReactNode, useState } from 'react';
import { dateText, type Person, type Timeline } from '../../../shared/simulation/timeline.ts';
import { countText } from '../../../shared/simulation/wording.ts';
import { LinkButton } from '../../previews/link-button.tsx';
import { type FinishedRun, useCourt } from './court-state.ts';
import classes from './court.module.css';
import { useAnswer } from './use-answer.ts';

const findIn = (court: FinishedRun['court'], query: string): Promise<readonly Person[]> =>
  court.find(query, 30);
const timelineIn = (court: FinishedRun['court'], person: number): Promise<Timeline | undefined> =>
  court.timeline(person);

function link({ name, number }: Person): ReactElement {
  return <LinkButton onClick={() => useCourt.setState({ person: number })}>{name}</LinkButton>;
}

function row({ day, age }: Timeline['arrived'], what: ReactNode, key?: number, cause?: string): ReactElement {
  return (
    <li key={key} data-cause={cause}>
      <span>
        {dateText(day)}, aged {age}
      </span>
      <span>{what}</span>
    </li>
  );
}

function Life({ timeline }: { readonly timeline: Timeline }): ReactElement {
  const { name, number, arrived, died, parents, successor, entries, omitted } = timeline;
  const [first, second] = parents;
  const descent = first && (
    <>
      , the child of {link(first)}
      {second && <> and {link(second)}</>}
    </>
  );
  return (
    <>
      <h3>
        {name} <small>#{number}</small>
      </h3>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, so the keyboard must reach it. */}
      <ol key={number} className={classes.timeline} tabIndex={0} aria-label={`The life of ${name}`}>
        {row(arrived, <>Comes to court{descent}</>)}
        {entries.map((entry, i) => row(entry, entry.text, i, entry.cause))}
        {omitted > 0 && <li>{countText(omitted)} later changes were counted but not kept.</li>}
        {died && successor && row(died, <>Dies, and is succeeded by {link(successor)}</>)}
      </ol>
    </>
  );
}

export function LifeResults({ run: { court, result } }: { readonly run: FinishedRun }): ReactElement {
  const person = useCourt((state) => state.person);
  const [query, setQuery] = useState('');
  const found = useAnswer(findIn, court, query) ?? [];
  const timeline = useAnswer(timelineIn, court, person);
  const choices = new Map(found.map(({ name, number }) => [`${name} #${number}`, number]));

  function onChange(text: string): void {
    const chosen = choices.get(text);
    if (chosen !== undefined) useCourt.setState({ person: chosen });
    setQuery(chosen === undefined ? text : '');
  }

  return (
    <section aria-label="One life">
      <div className={classes.title}>
        <h2>One life</h2>
        <Autocomplete
          size="xs"
          w={220}
          aria-label="Find a character"
          placeholder={`Find one of ${countText(result.lives)} by name`}
          data={[...choices.keys()]}
          filter={({ options }) => options}
          value={query}
          onChange={onChange}
        />
      </div>
      {timeline && <Life timeline={timeline} />}
    </section>
  );
}
