import { Group } from '@mantine/core';
import type { ReactElement } from 'react';
import { outputsOf } from '../../../shared/mod/events/outputs.ts';
import { isBridgePath } from '../../../shared/rules/bindings.ts';
import { isUntouched } from '../../../shared/rules/generated.ts';
import { eventOfScript } from '../../../shared/workspace/event-behind.ts';
import { fileName } from '../../../shared/workspace/file-versions.ts';
import { Notice, noticeButton } from '../../app/notice.tsx';
import { editOrExplain, useMod } from '../../state/open-mod.ts';
import { showScreen } from '../../state/screen.ts';
import { reveal, useSelection } from '../../state/selection.ts';

export function GeneratedNotice({ file }: { readonly file: string }): ReactElement {
  const mod = useMod();
  const selected = useSelection(({ selection }) => selection.file);
  const event = eventOfScript(mod, file);
  const output = outputsOf(mod).find(({ path }) => path === file);
  const label = `Discard the edits to ${fileName(file)}`;
  const actions = (
    <Group gap={6} wrap="nowrap" flex="none">
      {isBridgePath(file) && noticeButton('Go to the bindings', () => showScreen('game-api'))}
      {output?.state === 'edited' &&
        noticeButton('Discard the edits', () => editOrExplain([{ kind: 'regenerate', file }], { label }))}
      {event &&
        event.path !== selected &&
        noticeButton('Go to its event', () => reveal({ file: event.path, tab: 'form' }))}
    </Group>
  );
  if (output?.state === 'kept') {
    return (
      <Notice severity="note" action={actions}>
        This file was generated from {output.source}. It stays as it is until that can be read.
      </Notice>
    );
  }
  return isUntouched(mod.files[file]?.text ?? '') ? (
    <Notice severity="note" action={actions}>
      This file is generated. If you change it by hand, the studio stops keeping it up to date.
    </Notice>
  ) : (
    <Notice severity="warning" action={actions}>
      This generated file was changed by hand, so the studio no longer keeps it up to date.
    </Notice>
  );
}
