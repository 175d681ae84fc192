import type { ReactElement } from 'react';
import type { EventSource } from '../../../shared/mod/events/sources.ts';
import { BrokenEventNote } from './broken-event.tsx';
import { EventForm } from './event-form.tsx';

export function EventTab({ source }: { readonly source: EventSource }): ReactElement {
  return 'document' in source ? <EventForm event={source} /> : <BrokenEventNote source={source} />;
}
