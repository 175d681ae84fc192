import type { ReactElement } from 'react';
import { eventsOf } from '../../../shared/mod/events/built.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { LinkButton } from '../../previews/link-button.tsx';
import { reveal } from '../../state/selection.ts';
import { fieldOf } from '../../../shared/mod/events/spot.ts';
import { titledReason } from './model/titled.ts';
import { Notice } from './notice.tsx';

export function StopNotice({ mod, reason }: { readonly mod: Mod; readonly reason: string }): ReactElement {
  const fault = eventsOf(mod).faults.find(({ message }) => reason.includes(message));
  return (
    <Notice tone="error" title="The playthrough has stopped.">
      {fault ? reason : titledReason(mod, reason)}{' '}
      {fault && (
        <LinkButton onClick={() => reveal({ file: fault.file, field: fieldOf(fault) })}>
          Go to the error
        </LinkButton>
      )}
      <p>Your steps are kept, and it goes on as soon as this is mended.</p>
    </Notice>
  );
}
