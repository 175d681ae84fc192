import type { ReactElement } from 'react';
import { builtEvent } from '../../../shared/mod/events/built.ts';
import { readStory, type SoundEvent } from '../../../shared/mod/events/sources.ts';
import { Note } from '../../fields/note.tsx';
import { ProblemNotes } from '../../fields/problem-notes.tsx';
import { TextButton } from '../../fields/text-button.tsx';
import { useMod, useProblems } from '../../state/open-mod.ts';
import { showScreen } from '../../state/screen.ts';
import classes from './event-form.module.css';

interface Props {
  readonly event: SoundEvent;
}

/** The note on bindings in short. Nearly every event has it, and above the graph there is no room to spare. */
export function UnboundLink({ event }: Props): ReactElement | null {
  const { missing = [] } = builtEvent(useMod(), event.name) ?? {};
  if (missing.length === 0) return null;
  return (
    <span className={classes.unbound} title={`Empty bindings: ${missing.join(', ')}`}>
      <TextButton onClick={() => showScreen('game-api', missing[0])}>Inactive until bound</TextButton>
    </span>
  );
}

/** Why the event does nothing in the game, and the problems that belong to no field. */
export function EventNotes({
  event,
  withBindings,
}: Props & { readonly withBindings: boolean }): ReactElement {
  const mod = useMod();
  const { missing = [], isActive = false } = builtEvent(mod, event.name) ?? {};
  const story = readStory(mod);
  const unplaced = useProblems().filter(
    ({ file, field = '', code, class: owner }) =>
      code !== 'binding-missing' &&
      (file === event.path ? field === '' || field === 'pages' : owner === event.name && field === ''),
  );
  return (
    <div className={classes.notes}>
      {story?.ok === false && (
        <Note severity="error">
          <p>
            Studio/story.json cannot be read at line {story.fault.line}, so no event’s script is kept up to
            date. {story.fault.message}
          </p>
        </Note>
      )}
      {withBindings && missing.length > 0 && (
        <Note severity="note">
          <p title={missing.join(', ')}>
            Inactive in the game until its bindings are given ({missing.length} empty).{' '}
            <TextButton onClick={() => showScreen('game-api', missing[0])}>Open the Game API page</TextButton>
          </p>
        </Note>
      )}
      {missing.length === 0 && !isActive && (
        <Note severity="warning">
          <p>Inactive in the game while it, one of its follow-ups or the story has an error.</p>
        </Note>
      )}
      <ProblemNotes problems={unplaced} />
    </div>
  );
}
