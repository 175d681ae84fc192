import type { ReactElement } from 'react';
import { fieldLabel } from '../../../shared/game/field.ts';
import { entry } from '../../../shared/game/profile.ts';
import { isRecord } from '../../../shared/game/value.ts';
import { currentMod } from '../../state/open-mod.ts';
import { memberPort } from '../port.ts';
import { structFields } from '../text/value-text.ts';
import { SingleInput } from './single-input.tsx';
import type { WidgetProps } from './widget-props.ts';
import classes from './widgets.module.css';

/** An entry of a list or map: one value, or a struct with its members side by side. */
export function EntryInput(props: WidgetProps): ReactElement {
  const { field, value, port, label } = props;
  if (field.kind !== 'struct') return <SingleInput {...props} />;
  return (
    <div className={classes.members}>
      {structFields(currentMod().profile, field).map(([name, member]) => (
        <div key={name} className={classes.member}>
          <span title={member.help} aria-hidden>
            {fieldLabel(name, member)}
          </span>
          <div className={classes.line}>
            <SingleInput
              field={member}
              value={isRecord(value) ? entry(value, name) : undefined}
              port={memberPort(port, name)}
              label={`${label}: ${fieldLabel(name, member)}`}
            />
          </div>
        </div>
      ))}
    </div>
  );
}
