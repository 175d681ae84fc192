import { Button, Group, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { host } from '../../state/host.ts';
import { chooseFolder } from '../../state/session.ts';

interface FolderChoice {
  readonly path: string;
  readonly browse: () => void;
  /** The host writes only where the user chose, so a mere proposal is put to it first. Null is a refusal. */
  readonly confirm: () => Promise<string | null>;
}

export function useFolderChoice(
  title: string,
  proposal: string,
  onFailure: (message: string) => void,
): FolderChoice {
  const [chosen, setChosen] = useState<string>();
  const path = chosen ?? proposal;

  async function take(asked: ReturnType<typeof chooseFolder>): Promise<string | null> {
    const result = await asked;
    if (!result.ok) onFailure(result.failure.message);
    else if (result.value !== null) setChosen(result.value);
    return result.ok ? result.value : null;
  }

  return {
    path,
    browse: () => void take(chooseFolder({ title, start: path })),
    confirm: async () => chosen ?? take(host.chooseFolder({ title, path })),
  };
}

interface Props {
  readonly label: string;
  readonly description?: string;
  readonly choice: FolderChoice;
}

export function FolderField({ label, description, choice }: Props): ReactElement {
  const { browse } = choice;
  return (
    <Group gap="xs" align="flex-end" wrap="nowrap">
      <TextInput
        flex={1}
        label={label}
        description={description}
        value={choice.path}
        title={choice.path}
        readOnly
        pointer
        onClick={browse}
      />
      <Button variant="default" onClick={browse}>
        Change…
      </Button>
    </Group>
  );
}
