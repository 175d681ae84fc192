import { Button, Text, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { classNameFault, proposeClassName } from '../../../shared/mod/class-names.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { edit, useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { typeIcon } from '../icons.tsx';
import { addLabel } from '../wording.ts';
import { ChoiceCards } from './choice-cards.tsx';
import { ClassNameInput } from './class-name-input.tsx';
import { DialogFrame } from './dialog-frame.tsx';

export function AddClassDialog(props: { readonly type: string | undefined }): ReactElement {
  const mod = useMod();
  const types = mod.profile.contentTypes.filter((type) => !type.handWrittenOnly);
  const [typeId, setTypeId] = useState(props.type);
  const [typedLabel, setTypedLabel] = useState('');
  // The class name follows the display name until the user types one.
  const [typedName, setTypedName] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const type = types.find(({ id }) => id === typeId) ?? types[0];
  const label = typedLabel.trim();
  const name = typedName ?? (label === '' ? '' : proposeClassName(mod, label));
  const fault = name === '' ? undefined : classNameFault(mod, name)?.message;
  const isReady = name !== '' && fault === undefined;

  function add(): void {
    if (type === undefined || !isReady) return;
    const result = edit([{ kind: 'add-class', type: type.id, name, ...(label === '' ? {} : { label }) }], {
      label: `Add ${label || name}`,
    });
    if (!result.ok) return setFailure(result.refusal.message);
    closeDialog();
    reveal({ class: name, tab: 'form' });
  }

  return (
    <DialogFrame
      title="Add content"
      onSubmit={add}
      failure={failure}
      actions={
        <Button type="submit" disabled={!isReady}>
          {type && addLabel(type)}
        </Button>
      }
    >
      <div>
        <ChoiceCards
          label="Kind"
          choices={types.map((choice) => ({ value: choice.id, label: choice.label, icon: typeIcon(choice) }))}
          value={type?.id ?? ''}
          onChange={setTypeId}
        />
        <Text size="xs" c="dimmed" mt={8} mih="2.8em">
          {type?.help}
        </Text>
      </div>
      <TextInput
        label="Display name"
        description="What players see."
        autoComplete="off"
        data-autofocus
        value={typedLabel}
        onChange={(event) => setTypedLabel(event.currentTarget.value)}
      />
      <ClassNameInput value={name} fault={fault} onChange={setTypedName} />
    </DialogFrame>
  );
}
