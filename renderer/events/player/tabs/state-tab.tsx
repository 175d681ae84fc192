import { NativeSelect } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { factsOf, queueOf, variablesIn } from '../../../../shared/play/inspect.ts';
import type { Play } from '../../../../shared/play/state.ts';
import { valueText } from '../../../../shared/play/wording.ts';
import { Note } from '../../../previews/note.tsx';
import { eventLabel } from '../model/names.ts';
import { titledQueued } from '../model/titled.ts';
import classes from './tabs.module.css';

export function StateTab({ play }: { readonly play: Play }): ReactElement {
  const { world } = play;
  const [id, setId] = useState<string>();
  const thing = world.things.find((one) => one.id === id) ?? world.ruler;
  const [variables, queue] = [variablesIn(play), queueOf(play).sort((a, b) => a.due - b.due)];
  const groups = Object.entries({
    Characters: world.characters,
    Factions: world.factions,
    Settlements: world.settlements,
    Armies: world.armies,
  });
  return (
    <div className={classes.sections}>
      <section aria-label="Variables">
        <h2>Variables</h2>
        {variables.length === 0 && <Note>The mod declares none.</Note>}
        <dl className={classes.facts}>
          {variables.map(({ variable, owner, value, isSet }, index) => (
            <div key={index}>
              <dt title={variable.help}>
                {variable.name} <i>{owner ?? variable.scope ?? 'global'}</i>
              </dt>
              <dd>{isSet ? valueText(value) : <i>unset, reads as {valueText(value)}</i>}</dd>
            </div>
          ))}
        </dl>
      </section>
      <section aria-label="Queue">
        <h2>Queue</h2>
        {queue.length === 0 && play.popups.length === 0 && <Note>Nothing is queued.</Note>}
        <ul className={classes.list}>
          {play.popups.map(({ event }, index) => (
            <li key={`popup ${index}`}>A popup of {eventLabel(play.mod, event.name)} waits for its turn.</li>
          ))}
          {queue.map((queued, index) => (
            <li key={index}>{titledQueued(play.mod, queued)}</li>
          ))}
        </ul>
      </section>
      <section aria-label="World">
        <div className={classes.row}>
          <h2>World</h2>
          <NativeSelect
            size="xs"
            aria-label="Facts of"
            value={thing.id}
            data={groups
              .filter(([, things]) => things.length > 0)
              .map(([group, things]) => ({
                group,
                items: things.map((one) => ({ value: one.id, label: one.name })),
              }))}
            onChange={({ currentTarget }) => setId(currentTarget.value)}
          />
        </div>
        <dl className={classes.facts}>
          {Object.entries(factsOf(play, thing)).map(([fact, value]) => (
            <div key={fact}>
              <dt>{fact}</dt>
              <dd>{valueText(value === '' ? null : value)}</dd>
            </div>
          ))}
        </dl>
      </section>
    </div>
  );
}
