import { Group, MultiSelect, Select, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { castPath, statNames, type Character } from '../../../shared/cast/cast-schema.ts';
import { replaceCharacter, withReligion, withTraits } from '../../../shared/cast/change-cast.ts';
import { labelOf } from '../../../shared/cast/holdings.ts';
import { religion } from '../../../shared/game/types/religion.ts';
import { trait } from '../../../shared/game/types/trait.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { classesOfBase, labelWithOrigin } from '../../../shared/mod/references.ts';
import { useMod } from '../../state/open-mod.ts';
import { Note } from '../note.tsx';
import { CastActions } from './cast-actions.tsx';
import { editCast } from './edit-cast.ts';
import { shownName } from './shown-name.ts';
import { StatInput } from './stat-input.tsx';

/** What the character already has is always offered, so that a class that has gone can be seen and removed. */
function choices(mod: Mod, base: string, held: readonly string[]): { value: string; label: string }[] {
  const labels = new Map(classesOfBase(mod, base).map((one) => [one.name, labelWithOrigin(one)]));
  for (const name of held) if (!labels.has(name)) labels.set(name, `${labelOf(mod, name)} (not counted)`);
  return Array.from(labels, ([value, label]) => ({ value, label }));
}

export function CastEditor({
  character,
  index,
}: {
  readonly character: Character;
  readonly index: number;
}): ReactElement {
  const mod = useMod();
  const name = shownName(character);
  const traits = [...new Set(character.traits)];
  const change = (next: Character, label: string, mergeKey?: string): void =>
    editCast((cast) => replaceCharacter(cast, index, next), label, mergeKey && `${index}:${mergeKey}`);
  return (
    <>
      <Group gap={6} mb={6} wrap="nowrap">
        <TextInput
          size="xs"
          flex={1}
          aria-label="Character’s name"
          value={character.name}
          onChange={(event) =>
            change({ ...character, name: event.currentTarget.value }, 'Rename a character', 'name')
          }
        />
        <CastActions name={name} index={index} />
      </Group>
      {statNames.map((stat) => (
        <StatInput
          key={`${index}:${stat}`}
          name={stat}
          value={character.stats[stat] ?? 0}
          onChange={(value) =>
            change(
              { ...character, stats: { ...character.stats, [stat]: value } },
              `Change ${stat} of ${name}`,
              stat,
            )
          }
        />
      ))}
      <MultiSelect
        size="xs"
        mt={6}
        label="Traits held"
        placeholder="Add a trait"
        searchable
        hidePickedOptions
        limit={100}
        nothingFoundMessage="No such trait"
        data={choices(mod, trait.base, traits)}
        value={traits}
        onChange={(names) => change(withTraits(character, names), `Change the traits of ${name}`)}
      />
      <Select
        size="xs"
        mt={6}
        label="Religion followed"
        placeholder="None"
        searchable
        clearable
        clearButtonProps={{ 'aria-label': 'Follow no religion' }}
        limit={100}
        nothingFoundMessage="No such religion"
        data={choices(mod, religion.base, character.religion ? [character.religion] : [])}
        value={character.religion || null}
        onChange={(chosen) => change(withReligion(character, chosen), `Change the religion of ${name}`)}
      />
      <Note>
        {mod.files[castPath]
          ? `The cast is saved in ${castPath}.`
          : `Your first change saves this cast in ${castPath}.`}{' '}
        It is only for previews, and adds nobody to the game.
      </Note>
    </>
  );
}
