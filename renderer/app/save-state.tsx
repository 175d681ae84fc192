import { Group, Text, Tooltip } from '@mantine/core';
import { IconAlertCircle, IconCheck, IconDots, IconPencil, type Icon } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Failure } from '../../shared/host/contract.ts';
import type { Hold, SavePlan } from '../../shared/workspace/save-plan.ts';
import { useSavePlan, useSaving } from '../state/saving.ts';

const holdReasons: Readonly<Record<Hold, string>> = {
  unparsable: 'does not parse, so it is kept as a draft',
  conflict: 'was also changed outside the studio',
  unreadable: 'cannot be read on disk, so it is not overwritten',
  tied: 'waits for a file that was changed with it',
};

export function describeHolds(held: SavePlan['held']): string[] {
  return Array.from(held, ([path, hold]) => `${path} ${holdReasons[hold]}.`);
}

interface Shown {
  readonly icon: Icon;
  readonly colour: string;
  readonly text: string;
  readonly hint: string;
}

function shownFor({ changes, held }: SavePlan, failure: Failure | undefined): Shown {
  const holds = describeHolds(held).join(' ');
  if (failure && changes.length + held.size > 0) {
    return { icon: IconAlertCircle, colour: 'red', text: 'Not saved', hint: failure.message };
  }
  if ([...held.values()].includes('conflict')) {
    return { icon: IconAlertCircle, colour: 'red', text: 'Conflict', hint: holds };
  }
  if (changes.length > 0)
    return { icon: IconDots, colour: 'dimmed', text: 'Saving', hint: 'Writing to disk.' };
  if (held.size > 0) return { icon: IconPencil, colour: 'yellow', text: 'Draft', hint: holds };
  return { icon: IconCheck, colour: 'dimmed', text: 'Saved', hint: 'Edits are saved as you make them.' };
}

export function SaveState(): ReactElement {
  const failure = useSaving((state) => state.failure);
  const { icon: Picture, colour, text, hint } = shownFor(useSavePlan(), failure);
  return (
    <Tooltip label={hint} multiline maw={360}>
      <Group gap={4} wrap="nowrap" flex="none" c={colour}>
        <Picture size={14} aria-hidden />
        <Text component="output" size="xs" fw={500} aria-label="Save state" aria-live="off">
          {text}
        </Text>
      </Group>
    </Tooltip>
  );
}
