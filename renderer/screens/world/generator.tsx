import { Button, NumberInput, Slider } from '@mantine/core';
import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { create } from 'zustand';
import { addMembers, replaceWorld } from '../../../shared/cast/change-world.ts';
import { generateCharacters, generateWorld, usualMean, usualSpread } from '../../../shared/cast/generate.ts';
import { characterRoster } from '../../../shared/cast/rosters.ts';
import { spreadOf } from '../../../shared/cast/spread.ts';
import { counted } from '../../app/wording.ts';
import { editCast } from '../../previews/cast/edit-cast.ts';
import { SpreadCharts } from './spread-charts.tsx';
import classes from './start.module.css';

/** Every preview runs on the whole world at each keystroke. Larger courts are for the simulation. */
const mostCharacters = 1000;
const lastSeed = 2 ** 32 - 1;

interface Typed {
  readonly count: number | string;
  readonly seed: number | string;
  readonly mean: number;
  readonly spread: number;
}

// Outlives the tab, so that a world can be looked at and then made again with one thing changed.
const useTyped = create<Typed>(() => ({ count: 60, seed: 1, mean: usualMean, spread: usualSpread }));

function rangeFault(typed: number | string, least: number, most: number): string | undefined {
  return typed !== '' && Number(typed) >= least && Number(typed) <= most
    ? undefined
    : `From ${least} to ${most}.`;
}

export function Generator({ onDone }: { readonly onDone: (what: string) => void }): ReactElement {
  const typed = useTyped();
  const faults = {
    count: rangeFault(typed.count, 1, mostCharacters),
    seed: rangeFault(typed.seed, 0, lastSeed),
  };
  const isSound = !faults.count && !faults.seed;
  const recipe = useMemo(
    () => ({ ...typed, count: isSound ? Number(typed.count) : 0, seed: Number(typed.seed) }),
    [typed, isSound],
  );
  const charted = useDeferredValue(recipe);
  const spreads = useMemo(() => spreadOf({ characters: generateCharacters(charted) }), [charted]);
  const people = counted(recipe.count, 'character');

  function replace(): void {
    editCast((cast) => replaceWorld(cast, generateWorld(recipe)), 'Generate a world');
    onDone(`The world now has ${people}, from seed ${recipe.seed}.`);
  }

  function add(): void {
    editCast((cast) => addMembers(cast, characterRoster, generateCharacters(recipe)), `Add ${people}`);
    onDone(`Added ${people}, from seed ${recipe.seed}.`);
  }

  return (
    <>
      <div className={classes.recipe}>
        {(['count', 'seed'] as const).map((key) => (
          <NumberInput
            key={key}
            size="xs"
            label={key === 'count' ? 'How many characters' : 'Seed'}
            data-own-undo
            allowDecimal={false}
            allowNegative={false}
            error={faults[key]}
            value={typed[key]}
            onChange={(value) => useTyped.setState({ [key]: value })}
          />
        ))}
        <div className={classes.slider}>
          Mean of each stat: {typed.mean}
          <Slider
            size="sm"
            label={null}
            thumbLabel="Mean"
            value={typed.mean}
            onChange={(mean) => useTyped.setState({ mean })}
          />
        </div>
        <div className={classes.slider}>
          Spread: ± {typed.spread}
          <Slider
            size="sm"
            label={null}
            thumbLabel="Spread"
            max={40}
            value={typed.spread}
            onChange={(spread) => useTyped.setState({ spread })}
          />
        </div>
      </div>
      <SpreadCharts spreads={spreads} />
      <div className={classes.actions}>
        <Button size="xs" disabled={!isSound} onClick={replace}>
          Replace the world
        </Button>
        <Button size="xs" variant="default" disabled={!isSound} onClick={add}>
          Only add the characters
        </Button>
        <p>About two in three lie within one spread of the mean.</p>
      </div>
    </>
  );
}
