import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { type Field, isSingle } from '../../../shared/game/field.ts';
import type { Profile } from '../../../shared/game/profile.ts';
import { hasWritableEntries } from '../../../shared/mod/value-fault.ts';
import { ListInput } from './list-input.tsx';
import { MapInput } from './map-input.tsx';
import { SingleInput } from './single-input.tsx';
import type { WidgetProps } from './widget-props.ts';

/** What has no widget is shown as code. A struct of a class has a row for each member instead. */
export function hasWidget(profile: Profile, field: Field): boolean {
  return 'of' in field ? hasWritableEntries(profile, field) : isSingle(field);
}

export function FieldInput({ field, ...props }: WidgetProps): ReactElement {
  if (!('of' in field)) return <SingleInput field={field} {...props} />;
  // An empty editor would say that there are no entries, which nobody knows.
  if (props.value === undefined) {
    return (
      <Button
        id={props.id}
        size="compact-xs"
        variant="default"
        aria-label={`Start ${props.label} afresh`}
        onClick={() => props.port.write(field.kind === 'map' ? {} : [])}
      >
        Start afresh
      </Button>
    );
  }
  return field.kind === 'map' ? (
    <MapInput field={field} {...props} />
  ) : (
    <ListInput field={field} {...props} />
  );
}
