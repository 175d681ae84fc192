import { Button, Group, Text } from '@mantine/core';
import { createElement, type ReactElement } from 'react';
import { typeIcon } from '../../app/icons.tsx';
import { openDialog } from '../../state/dialogs.ts';
import { useMod } from '../../state/open-mod.ts';
import classes from './editor-pane.module.css';

export function FirstSteps(): ReactElement {
  const types = useMod().profile.contentTypes;
  return (
    <div className={classes.firstSteps}>
      <Text fw={600} size="sm">
        This mod has no content yet. What will you add first?
      </Text>
      <Group gap={6} mt="xs">
        {types.map((type) => (
          <Button
            key={type.id}
            size="xs"
            variant="default"
            leftSection={createElement(typeIcon(type), { size: 15, stroke: 1.6 })}
            onClick={() => openDialog({ kind: 'add-class', type: type.id })}
          >
            {type.label}
          </Button>
        ))}
      </Group>
    </div>
  );
}
