import { Button, TextInput } from '@mantine/core';
import { IconBook2, IconFile } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import type { Template } from '../../../shared/host/contract.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { host } from '../../state/host.ts';
import { homeFolder, openMod } from '../../state/session.ts';
import { ChoiceCards } from './choice-cards.tsx';
import { DialogFrame } from './dialog-frame.tsx';
import { FolderField, useFolderChoice } from './folder-field.tsx';

const templates = [
  { value: 'blank', label: 'Blank', icon: IconFile, detail: 'No content yet.' },
  { value: 'example', label: 'Example', icon: IconBook2, detail: 'A small mod to take apart.' },
] as const;

export function NewModDialog(props: { readonly template: Template }): ReactElement {
  const [template, setTemplate] = useState(props.template);
  const [name, setName] = useState(props.template === 'example' ? 'The Lantern Coast' : '');
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const folder = useFolderChoice('Where should the mod go?', homeFolder(), setFailure);

  async function create(): Promise<void> {
    const parent = await folder.confirm();
    if (parent === null) return;
    const result = await host.createMod({ parent, name: name.trim(), template });
    if (!result.ok) return setFailure(result.failure.message);
    closeDialog();
    await openMod(result.value);
  }

  return (
    <DialogFrame
      title="New mod"
      failure={failure}
      onSubmit={() => {
        setBusy(true);
        void create().finally(() => setBusy(false));
      }}
      actions={
        <Button type="submit" disabled={name.trim() === ''} loading={isBusy}>
          Create
        </Button>
      }
    >
      <TextInput
        label="Name"
        autoComplete="off"
        data-autofocus
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <ChoiceCards<Template> label="Start from" choices={templates} value={template} onChange={setTemplate} />
      <FolderField
        label="Location"
        description="The mod gets its own folder here. The game reads its Mods folder."
        choice={folder}
      />
    </DialogFrame>
  );
}
