import { ActionIcon, Tooltip } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactElement } from 'react';

interface Props {
  readonly icon: Icon;
  readonly label: string;
  /** Shown on hover, where there is more to say than the label. */
  readonly hint?: string | undefined;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

export function IconButton({ icon: Picture, label, hint, disabled = false, onClick }: Props): ReactElement {
  return (
    <Tooltip label={hint ?? label} disabled={disabled}>
      <ActionIcon
        variant="subtle"
        color="gray"
        bg={disabled ? 'transparent' : undefined}
        aria-label={label}
        disabled={disabled}
        onClick={onClick}
      >
        <Picture size={17} stroke={1.7} />
      </ActionIcon>
    </Tooltip>
  );
}
