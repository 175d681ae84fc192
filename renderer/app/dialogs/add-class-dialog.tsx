import { Button, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { propertyWithRole } from '../../../shared/game/content-type.ts';
import { findEvent } from '../../../shared/mod/events/sources.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { edit, useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { typeIcon } from '../icons.tsx';
import { addLabel } from '../wording.ts';
import { ChoiceCards } from './choice-cards.tsx';
import { DialogFrame } from './dialog-frame.tsx';
import { ClassNameInput, DisplayNameInput, useNames } from './name-inputs.tsx';

export function AddClassDialog(props: { readonly type: string | undefined }): ReactElement {
  const types = useMod().profile.contentTypes;
  const [typeId, setTypeId] = useState(props.type);
  const names = useNames();
  const [failure, setFailure] = useState<string>();
  const type = types.find(({ id }) => id === typeId) ?? types[0];
  const { label, name, isReady } = names;

  function add(): void {
    if (type === undefined || !isReady) return;
    const result = edit([{ kind: 'add-class', type: type.id, name, ...(label === '' ? {} : { label }) }], {
      label: `Add ${label || name}`,
    });
    if (!result.ok) return setFailure(result.refusal.message);
    closeDialog();
    reveal({ class: name, tab: 'form', field: findEvent(result.mod, name) && 'pages.0.text' });
  }

  return (
    <DialogFrame
      title="Add content"
      size={types.length > 8 ? 840 : undefined}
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
      <DisplayNameInput
        names={names}
        isStored={!type || !!type.handWrittenOnly || propertyWithRole(type, 'name') !== undefined}
      />
      <ClassNameInput names={names} />
    </DialogFrame>
  );
}
