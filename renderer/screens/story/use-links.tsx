import { useState, type ReactElement } from 'react';
import { eventNameOf } from '../../../shared/events/schema/event.ts';
import type { Use } from '../../../shared/events/script/pen.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { fieldOf, valueAt } from '../../../shared/mod/events/spot.ts';
import { TextButton } from '../../fields/text-button.tsx';
import { useMod } from '../../state/open-mod.ts';
import { showScreen } from '../../state/screen.ts';
import { reveal } from '../../state/selection.ts';
import classes from './story.module.css';

const fewest = 4;

function wording(mod: Mod, { file, path, kind }: Use): string {
  const textAt = (length: number, key: string): unknown =>
    valueAt(mod, { file, path: [...path.slice(0, length), key] });
  const event = eventNameOf(file);
  const steps = [
    event === undefined ? textAt(2, 'name') : (textAt(0, 'title') ?? event),
    path[0] === 'pages' && textAt(2, 'id'),
    path[2] === 'options' && textAt(4, 'id'),
  ];
  return `${kind === 'sets' ? 'Set in ' : kind === 'reads' ? 'Read in ' : ''}${steps.filter(Boolean).join(' › ')}`;
}

function open(use: Use): void {
  const [event, field] = [eventNameOf(use.file), fieldOf(use)];
  if (event === undefined) showScreen('story', field);
  else reveal({ class: event, file: use.file, field });
}

export function UseLinks({ uses }: { readonly uses: readonly Use[] }): ReactElement {
  const mod = useMod();
  const [isWhole, setWhole] = useState(false);
  if (uses.length === 0) return <span className={classes.quiet}>Not used yet</span>;
  const shown = isWhole || uses.length <= fewest ? uses : uses.slice(0, fewest - 1);
  return (
    <ul className={classes.uses}>
      {shown.map((use) => (
        <li key={`${use.kind} ${use.file} ${fieldOf(use)}`}>
          <TextButton onClick={() => open(use)}>{wording(mod, use)}</TextButton>
        </li>
      ))}
      {uses.length > fewest && (
        <li>
          <TextButton aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
            {isWhole ? 'Fewer' : `${uses.length - shown.length} more`}
          </TextButton>
        </li>
      )}
    </ul>
  );
}
