import type { ReactElement } from 'react';
import { useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { TextButton } from '../text-button.tsx';
import classes from './widgets.module.css';

/** Whose class a picker holds, with a way to it where it is the mod's. */
export function ClassNote({ name }: { readonly name: string }): ReactElement {
  const mod = useMod();
  const own = mod.find(name);
  const ofGame = mod.profile.gameClasses.some((known) => known.name === name);
  return (
    <span className={classes.classNote}>
      {own ? (
        <TextButton
          aria-label={`Go to ${own.label}`}
          title={`Go to ${own.label}`}
          onClick={() => reveal({ class: name })}
        >
          {own.label}
        </TextButton>
      ) : (
        <span className={classes.tag}>{ofGame ? 'base game' : 'not known'}</span>
      )}
    </span>
  );
}
