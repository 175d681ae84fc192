import { Button, Checkbox, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { fullRights, type PluginSet } from '../../../shared/plugins/plugin.ts';
import { DialogFrame } from '../../app/dialogs/dialog-frame.tsx';
import { counted } from '../../app/wording.ts';
import { host } from '../../state/host.ts';
import { changeTrust, runPluginsNow } from '../../state/plugin-sync.ts';
import classes from './plugins.module.css';

interface Props {
  readonly root: string;
  readonly set: PluginSet;
  readonly onClose: () => void;
}

export function TrustDialog({ root, set, onClose }: Props): ReactElement {
  const [whileEditing, setWhileEditing] = useState(false);
  const [failure, setFailure] = useState<string>();
  const { folder, hash, files, unreadable } = set;

  async function trust(): Promise<void> {
    const refusal = await changeTrust(host.trustPlugins({ root, folder, hash, whileEditing }));
    setFailure(refusal);
    if (refusal !== undefined) return;
    onClose();
    runPluginsNow();
  }

  return (
    <DialogFrame
      title="Trust these plugins?"
      size={560}
      onClose={onClose}
      failure={failure}
      actions={<Button onClick={() => void trust()}>Trust and run</Button>}
    >
      <Text size="sm">
        <b>{fullRights}</b> The studio does not confine it. Trust only code that you have read, or whose
        author you trust.
      </Text>
      <dl className={classes.grant}>
        <dt>Mod</dt>
        <dd>{folder}</dd>
        <dt>Covers</dt>
        <dd>{counted(Object.keys(files).length + unreadable.length, 'file')} under Studio/plugins</dd>
        <dt>Hash</dt>
        <dd>
          <code>{hash}</code>
        </dd>
      </dl>
      <Checkbox
        label="I write these plugins: keep trusting them as they change"
        description="Changes by anyone else, such as a git pull brings, then run unasked too."
        checked={whileEditing}
        onChange={(event) => setWhileEditing(event.currentTarget.checked)}
      />
    </DialogFrame>
  );
}
