import { Switch } from '@mantine/core';
import type { ReactElement } from 'react';
import type { WidgetProps } from './widget-props.ts';
import classes from './widgets.module.css';

export function SwitchInput({ value, port, label, id, helpId }: WidgetProps): ReactElement {
  return (
    <>
      <Switch
        id={id}
        size="sm"
        aria-label={label}
        aria-describedby={helpId}
        withThumbIndicator={false}
        checked={value === true}
        onChange={(event) => port.write(event.currentTarget.checked)}
      />
      <span className={classes.aside} aria-hidden>
        {value === undefined ? 'Unknown' : value === true ? 'On' : 'Off'}
      </span>
    </>
  );
}
