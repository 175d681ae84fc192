import { Stack, Text } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  readonly icon: Icon;
  readonly title: string;
  /** What to do next. */
  readonly text: string;
  readonly children?: ReactNode;
}

export function EmptyPane({ icon: Picture, title, text, children }: Props): ReactElement {
  return (
    <Stack align="center" justify="center" gap={6} p="lg" mih="100%" ta="center">
      <Picture size={26} stroke={1.4} color="var(--mantine-color-dimmed)" aria-hidden />
      <Text fw={600} size="sm">
        {title}
      </Text>
      <Text size="sm" c="dimmed" maw={380} mb={4} style={{ overflowWrap: 'anywhere' }}>
        {text}
      </Text>
      {children}
    </Stack>
  );
}
