import type { ReactElement } from 'react';
import type { SoundEvent } from '../../../shared/mod/events/sources.ts';

export function EventForm({ event }: { readonly event: SoundEvent }): ReactElement {
  return <div style={{ height: 260 }}>{event.name}</div>;
}
