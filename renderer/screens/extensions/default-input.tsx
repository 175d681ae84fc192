import { TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Field } from '../../../shared/game/field.ts';
import { isList, type Value } from '../../../shared/game/value.ts';
import { parseHex, showHex } from '../../fields/text/colour-text.ts';
import { suggestionsFor } from '../../fields/text/suggestions.ts';
import { useMod } from '../../state/open-mod.ts';
import { DraftFlag, DraftText } from './draft-inputs.tsx';
import { numberFrom, useDraft } from './draft.ts';

function colourFrom(typed: string): Value | undefined {
  const parsed = parseHex(typed, [0, 0, 0, 1]);
  return 'value' in parsed ? parsed.value : typed || undefined;
}

export function DefaultInput({ field }: { readonly field: Field }): ReactElement {
  const mod = useMod();
  const { draft, faults, change } = useDraft();
  const value = draft['default'];
  if (field.kind === 'bool') return <DraftFlag at="default" label="On by default" />;
  if (field.kind !== 'int' && field.kind !== 'float' && field.kind !== 'colour') {
    const known = suggestionsFor(mod, field, undefined).map((one) => one.value);
    return <DraftText at="default" label="Default" placeholder="Not known" known={known} />;
  }
  const isColour = field.kind === 'colour';
  const isShare = draft['scale'] === 'chance' || draft['scale'] === 'fraction';
  return (
    <TextInput
      label="Default"
      placeholder={isColour ? 'Such as #8a2b2b' : isShare ? 'Such as 0.05 for 5%' : 'Not known'}
      autoComplete="off"
      defaultValue={isList(value) ? showHex(value.map(Number)) : JSON.stringify(value)}
      error={faults['default']}
      onChange={({ currentTarget }) =>
        change({ default: (isColour ? colourFrom : numberFrom)(currentTarget.value) })
      }
    />
  );
}
