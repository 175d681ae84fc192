import type { ReactElement } from 'react';
import { neighbourOf } from '../../../shared/mod/installed/neighbours.ts';
import { originTag } from '../../../shared/mod/installed/outside-classes.ts';
import { labelWithOrigin } from '../../../shared/mod/references.ts';
import { useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { TextButton } from '../text-button.tsx';
import classes from './widgets.module.css';

/** Whose class a picker holds, with a way to it where its script is at hand. */
export function ClassNote({ name }: { readonly name: string }): ReactElement {
  const mod = useMod();
  const found = mod.find(name);
  const owner = found && neighbourOf(mod, found.file);
  const ofGame = mod.profile.gameClasses.some((known) => known.name === name);
  return (
    <span className={classes.classNote}>
      {found ? (
        <TextButton
          aria-label={`Go to ${found.label}`}
          title={`Go to ${found.label}. In the field, F12 does so too, and Shift+F12 lists its uses.`}
          onClick={() => reveal({ class: name })}
        >
          {labelWithOrigin({ ...found, from: owner && originTag(owner) })}
        </TextButton>
      ) : (
        <span className={classes.tag}>{ofGame ? 'base game' : 'not known'}</span>
      )}
    </span>
  );
}
