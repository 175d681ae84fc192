import { Alert, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { PackageReport } from '../../../shared/host/contract.ts';
import { counted } from '../wording.ts';
import { DialogFrame } from './dialog-frame.tsx';
import classes from './dialogs.module.css';
import { InactiveList } from './inactive-list.tsx';

function shownSize(bytes: number): string {
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function PackageReportDialog({ report }: { readonly report: PackageReport }): ReactElement {
  const { path, bytes, entries, leftOut, inactive, previewOnly } = report;
  const room = inactive.length > 0 ? { maxHeight: previewOnly.length > 0 ? '14vh' : '20vh' } : undefined;
  return (
    <DialogFrame title="The mod is packaged" size={640} dismiss="Done">
      <Alert
        color="green"
        p="xs"
        icon={<IconCircleCheck />}
        title={`${counted(entries.length, 'file')}, ${shownSize(bytes)}`}
      >
        <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
          {path}
        </Text>
      </Alert>
      {inactive.length > 0 && <InactiveList inactive={inactive} />}
      {previewOnly.map(({ feature, label, events }) => (
        <Text key={feature} size="sm" lineClamp={2} title={events.join(', ')}>
          <b>Preview only.</b> {label} is not shown in the game, whatever is bound: {events.join(', ')}.
        </Text>
      ))}
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it */}
      <ul className={classes.box} style={room} aria-label="Files" tabIndex={0}>
        {leftOut.map((file) => (
          <li key={file.path} className={classes.line}>
            <s>{file.path}</s>
            <span className={classes.aside}>Left out: {file.reason}</span>
          </li>
        ))}
        {entries.map((entry) => (
          <li key={entry} className={classes.line}>
            {entry}
          </li>
        ))}
      </ul>
      <Text size="xs" c="dimmed">
        The studio’s checks are not the game’s. Start the game with the mod once before you share it.
      </Text>
    </DialogFrame>
  );
}
