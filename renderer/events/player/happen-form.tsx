import { Button, NativeSelect } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { happeningKinds, type Input } from '../../../shared/play/inputs.ts';
import type { Play } from '../../../shared/play/state.ts';
import { Note } from '../../previews/note.tsx';
import { useSelectedEvent } from '../event-view.ts';
import { classesFor, happeningLabels, type HappeningKind, targetsFor } from './model/happenings.ts';
import { eventLabel } from './model/names.ts';
import classes from './player.module.css';

interface Props {
  readonly play: Play;
  readonly act: (input: Input) => void;
}

function among(all: readonly string[], ...wanted: (string | undefined)[]): string | undefined {
  return wanted.find((name) => name !== undefined && all.includes(name)) ?? all[0];
}

export function HappenForm({ play, act }: Props): ReactElement {
  const selected = useSelectedEvent()?.name;
  const [kind, setKind] = useState<HappeningKind>();
  const [picked, setPicked] = useState<{ what?: string; who?: string }>({});
  const labels = kind && happeningLabels[kind];
  const whats = kind ? classesFor(play, kind) : play.program.events.map(({ name }) => name);
  const what = among(whats, picked.what, selected);
  const whos = kind && what !== undefined ? targetsFor(play, kind, what) : [];
  const who = among(whos, picked.who);

  function submit(): void {
    if (what === undefined) return;
    if (!kind) act({ do: 'start', event: what });
    else if (who !== undefined) act({ do: kind, who, class: what });
  }

  return (
    <div className={classes.happen}>
      <NativeSelect
        size="xs"
        aria-label="Make something happen"
        value={kind ?? ''}
        data={[
          { value: '', label: 'Fire an event' },
          ...happeningKinds.map((value) => ({ value, label: happeningLabels[value].action })),
        ]}
        onChange={({ currentTarget: { value } }) => setKind(happeningKinds.find((one) => one === value))}
      />
      {what === undefined ? (
        <Note>The mod has no {labels?.what.toLowerCase()}.</Note>
      ) : (
        <NativeSelect
          size="xs"
          aria-label={labels?.what ?? 'Event to fire'}
          value={what}
          data={whats.map((value) => ({ value, label: eventLabel(play.mod, value) }))}
          onChange={({ currentTarget: { value } }) => setPicked({ ...picked, what: value })}
        />
      )}
      {labels && who !== undefined ? (
        <NativeSelect
          size="xs"
          aria-label={labels.who}
          value={who}
          data={whos}
          onChange={({ currentTarget: { value } }) => setPicked({ ...picked, who: value })}
        />
      ) : (
        <Note>
          {!labels && 'Whatever its trigger and condition.'}
          {labels && what !== undefined && `It would change no ${labels.who.toLowerCase()}.`}
        </Note>
      )}
      <Button size="xs" variant="default" disabled={(kind ? who : what) === undefined} onClick={submit}>
        {kind ? 'Make it happen' : 'Fire it now'}
      </Button>
    </div>
  );
}
