import { Button, NativeSelect } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { Link, NamedEvent } from '../../../shared/events/graph.ts';
import { DialogFrame } from '../../app/dialogs/dialog-frame.tsx';
import { makePage } from '../page-edits.ts';
import { relink } from './actions.ts';

interface Props {
  readonly event: NamedEvent;
  readonly name: string;
  readonly link: Link;
  readonly onClose: () => void;
}

// No page's id starts with either.
const [newPage, noPage] = ['+', '-'];

function withoutPage({ kind, from }: Link): string {
  if (kind === 'poor') return 'No page: the option is greyed';
  return from === undefined && kind === 'next' ? 'Whichever page is first' : 'No page: the event ends';
}

/** Does what dragging a link does. */
export function LinkDialog({ event, name, link, onClose }: Props): ReactElement {
  const pages = [...new Set(event.document.pages.map(({ id }) => id))];
  const [choice, setChoice] = useState(pages.find((id) => id === link.to) ?? newPage);
  const submit = (): void => {
    onClose();
    if (choice === newPage) makePage(event, link.at);
    else relink(event, link, choice === noPage ? undefined : choice);
  };
  return (
    <DialogFrame
      title="Link to a page"
      size={420}
      onSubmit={submit}
      onClose={onClose}
      actions={<Button type="submit">Link</Button>}
    >
      <NativeSelect
        data-autofocus
        label="Leads to"
        description={name}
        value={choice}
        data={[
          { value: newPage, label: 'A new page' },
          { value: noPage, label: withoutPage(link) },
          ...pages,
        ]}
        onChange={({ currentTarget }) => setChoice(currentTarget.value)}
      />
    </DialogFrame>
  );
}
