import { Radio } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import classes from './dialogs.module.css';

interface Props<Value extends string> {
  readonly label: string;
  readonly choices: readonly {
    readonly value: Value;
    readonly label: string;
    readonly icon: Icon;
    readonly detail?: string;
  }[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function ChoiceCards<Value extends string>({
  label,
  choices,
  value,
  onChange,
}: Props<Value>): ReactElement {
  return (
    <Radio.Group label={label} value={value} onChange={onChange}>
      <div className={classes.choices} data-many={choices.length > 8 || undefined}>
        {choices.map((choice) => (
          <Radio.Card key={choice.value} value={choice.value} className={classes.choice}>
            <choice.icon size={20} stroke={1.5} aria-hidden />
            {choice.label}
            {choice.detail !== undefined && <small>{choice.detail}</small>}
          </Radio.Card>
        ))}
      </div>
    </Radio.Group>
  );
}
