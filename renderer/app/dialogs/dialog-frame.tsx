import { Alert, Button, Group, Modal, Stack } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { closeDialog } from '../../state/dialogs.ts';
import { useFolderQuestion } from '../../state/folder-choice.ts';
import classes from './dialogs.module.css';

interface Props {
  readonly title: string;
  readonly size?: number;
  /** What Enter and a button of type `submit` do. */
  readonly onSubmit?: () => void;
  readonly onClose?: () => void;
  /** Names the button that closes it. With false it has to be answered. */
  readonly dismiss?: string | false;
  /** It opens over another dialog. */
  readonly onTop?: boolean;
  readonly failure?: string | undefined;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** Mantine gives the focus back when a modal is shut, but not when it is unmounted, as these are. */
function useFocusBack(): void {
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () => {
      // A dialog that led somewhere has put the focus there.
      const isLost = document.activeElement === document.body;
      if (isLost && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    },
    [opener],
  );
}

export function DialogFrame(props: Props): ReactElement {
  const { title, size = 520, onSubmit, onClose = closeDialog, dismiss = 'Cancel', onTop = false } = props;
  const isCovered = useFolderQuestion((state) => state.question !== undefined) && !onTop;
  useFocusBack();
  return (
    <Modal
      opened
      title={title}
      size={size}
      zIndex={onTop ? 220 : 200}
      onClose={onClose}
      withCloseButton={false}
      closeOnClickOutside={false}
      closeOnEscape={dismiss !== false && !isCovered}
      trapFocus={!isCovered}
      returnFocus={false}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
        }}
      >
        <Stack gap="md">
          {props.children}
          {props.failure !== undefined && (
            <Alert color="red" p="xs" style={{ whiteSpace: 'pre-line' }} icon={<IconAlertCircle size={18} />}>
              {props.failure}
            </Alert>
          )}
          <Group justify="flex-end" gap="xs" className={classes.actions}>
            {dismiss !== false && (
              <Button
                variant="default"
                data-autofocus={props.actions === undefined || undefined}
                onClick={onClose}
              >
                {dismiss}
              </Button>
            )}
            {props.actions}
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
