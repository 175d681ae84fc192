import { Text } from '@mantine/core';
import { useEffect, type ReactElement } from 'react';
import { neighbourName, neighbourOf } from '../../../shared/mod/installed/neighbours.ts';
import { fileName } from '../../../shared/workspace/file-versions.ts';
import { DialogFrame } from '../../app/dialogs/dialog-frame.tsx';
import { useMod } from '../../state/open-mod.ts';
import classes from './installed.module.css';
import { OutsideScript } from './outside-script.tsx';
import { hideOutside, useOutsidePlace } from './show-outside.ts';

function FileDialog({ file, line }: { readonly file: string; readonly line: number }): ReactElement {
  const owner = neighbourOf(useMod(), file);
  const path = owner ? file.slice(owner.home.length + 1) : file;
  const text = owner?.files[path]?.text;
  const unread = owner?.unreadable.find((one) => one.path === path)?.reason;
  return (
    <DialogFrame
      title={`${fileName(file)}, line ${line}`}
      size={920}
      dismiss="Close"
      onTop
      onClose={hideOutside}
      failure={text === undefined ? (unread ?? `${file} is no longer installed.`) : undefined}
    >
      {owner && (
        <Text size="sm" c="dimmed" className={classes.path}>
          <code>{path}</code> belongs to {neighbourName(owner)}, in <code>{owner.folder}</code>. It is
          read-only.
        </Text>
      )}
      {text !== undefined && (
        <div className={classes.viewer}>
          <OutsideScript file={file} text={text} line={line} />
        </div>
      )}
    </DialogFrame>
  );
}

/** Shows what `showOutside` asks for. */
export function OutsideDialog(): ReactElement | undefined {
  const place = useOutsidePlace((state) => state.place);
  useEffect(() => hideOutside, []);
  return place && <FileDialog {...place} />;
}
