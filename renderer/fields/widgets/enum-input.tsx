import { Combobox, Input } from '@mantine/core';
import type { ReactElement } from 'react';
import { entry } from '../../../shared/game/profile.ts';
import { currentMod } from '../../state/open-mod.ts';
import { ChoiceInput } from './choice-input.tsx';
import { isAssumed, namingProps, type WidgetProps } from './widget-props.ts';
import classes from './widgets.module.css';

export function EnumInput(props: WidgetProps<'enum'>): ReactElement {
  const { field, value, port, unset } = props;
  const fact = entry(currentMod().profile.enums, field.enum);
  if (fact?.complete !== true) return <ChoiceInput {...props} />;

  const assumed = isAssumed(props);
  const chosen = fact.members.find(({ name }) => name === value && !assumed)?.name ?? '';
  return (
    <Input
      component="select"
      {...namingProps(props)}
      className={classes.select}
      mod={{ unset }}
      pointer
      rightSection={<Combobox.Chevron size="xs" />}
      value={chosen}
      onChange={(event) => port.write(event.currentTarget.value)}
    >
      {chosen === '' && (
        <option value="" disabled>
          {assumed ? 'Not set' : 'Unknown'}
        </option>
      )}
      {fact.members.map(({ name }) => (
        <option key={name}>{name}</option>
      ))}
    </Input>
  );
}
