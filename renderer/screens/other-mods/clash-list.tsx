import { Button } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { Overview } from '../../../shared/mod/other-mods/overview.ts';
import { TextButton } from '../../fields/text-button.tsx';
import { revealLine } from '../../previews/cast/unknown-notes.tsx';
import classes from './other-mods.module.css';

/** A mod and a renamed copy of it clash in every name. */
const shownAtOnce = 50;

export function ClashList({ clashes }: Pick<Overview, 'clashes'>): ReactElement {
  const [shown, setShown] = useState(shownAtOnce);
  return (
    <section aria-label="Clashing names">
      <header>
        <h2>Clashing names</h2>
      </header>
      <p>
        {clashes.length === 0
          ? 'None: no two of these mods, or the game, declare the same name.'
          : 'The game compiles all script together, and will not start with two of one name. Case and the U or A in front do not tell classes apart.'}
      </p>
      <ul className={classes.clashes}>
        {clashes.slice(0, shown).map((places, i) => (
          <li key={i}>
            {places.map(({ name, mod, file, line }) => (
              <div key={file}>
                <code>{name}</code> in {mod}:{' '}
                <TextButton onClick={() => revealLine(file, line)}>
                  {file}, line {line}
                </TextButton>
              </div>
            ))}
          </li>
        ))}
      </ul>
      {clashes.length > shown && (
        <Button size="xs" variant="default" onClick={() => setShown(shown + shownAtOnce)}>
          Show more of {clashes.length}
        </Button>
      )}
    </section>
  );
}
