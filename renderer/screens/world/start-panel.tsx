import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { castVersion } from '../../../shared/cast/cast-schema.ts';
import { replaceWorld } from '../../../shared/cast/change-world.ts';
import { presets, type Preset } from '../../../shared/cast/presets/presets.ts';
import { counted } from '../../app/wording.ts';
import { editCast } from '../../previews/cast/edit-cast.ts';
import { announce } from '../../state/announce.ts';
import { Generator } from './generator.tsx';
import classes from './start.module.css';

export function StartPanel({ onDone }: { readonly onDone: () => void }): ReactElement {
  function finish(what: string): void {
    announce('history', 'news', `${what} Undo takes it back.`);
    onDone();
  }

  function adopt({ label, world }: Preset): void {
    editCast((cast) => replaceWorld(cast, { ...world, version: castVersion }), `Use “${label}”`);
    finish(`The world is now “${label}”.`);
  }

  return (
    <div className={classes.start}>
      <section aria-label="Presets">
        <h2>Presets</h2>
        <p>Each takes the place of the whole world.</p>
        <ul className={classes.presets}>
          {presets.map((preset) => (
            <li key={preset.label}>
              <h3>{preset.label}</h3>
              <Button
                size="compact-xs"
                variant="default"
                aria-label={`Use ${preset.label}`}
                onClick={() => adopt(preset)}
              >
                Use
              </Button>
              <p>
                {preset.help} {counted(preset.world.characters.length, 'character')}.
              </p>
            </li>
          ))}
        </ul>
      </section>
      <section aria-label="Generator">
        <h2>Generator</h2>
        <p>One seed always gives the same people, with factions, settlements and armies to match.</p>
        <Generator onDone={finish} />
      </section>
    </div>
  );
}
