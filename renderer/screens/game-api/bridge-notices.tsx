import type { ReactElement } from 'react';
import { bindingsFile } from '../../../shared/mod/bridge/bindings-file.ts';
import type { Bridge } from '../../../shared/mod/bridge/bridge-state.ts';
import { outputsOf } from '../../../shared/mod/events/outputs.ts';
import { findBinding } from '../../../shared/rules/bindings.ts';
import { Notice, noticeButton } from '../../app/notice.tsx';
import { revealLine } from '../../previews/cast/unknown-notes.tsx';
import { editOrExplain, useMod } from '../../state/open-mod.ts';

function regenerate(label: string, adopt = false): ReactElement {
  return noticeButton(label, () =>
    editOrExplain([{ kind: 'regenerate', adopt }], { label: 'Make the bridge anew' }),
  );
}

function FileNotice({ bridge }: { readonly bridge: Bridge }): ReactElement | undefined {
  const { fault, file, path, text } = bridge;
  if (fault) {
    return (
      <Notice
        severity="error"
        action={noticeButton('Open it', () => revealLine(bindingsFile.path, fault.line))}
      >
        {bindingsFile.path} cannot be read, at line {fault.line}: {fault.message} Until it is mended, the
        bindings below are read from the bridge and cannot be changed.
      </Notice>
    );
  }
  if (file === 'edited') {
    const actions = (
      <>
        {noticeButton('Open it', () => revealLine(path, 1))}
        {regenerate('Take its bodies as bindings', true)}
        {regenerate('Discard the edits')}
      </>
    );
    return (
      <Notice severity="warning" action={actions}>
        {path} was changed by hand, so it no longer follows these bindings. Either way of making it anew drops
        all else that was added to it.
      </Notice>
    );
  }
  if (file === 'current') return undefined;
  return (
    <Notice severity="warning" action={regenerate(text === undefined ? 'Remove it' : 'Make it anew')}>
      {path} {text === undefined ? 'is no longer needed.' : 'is missing or out of date.'}
    </Notice>
  );
}

function EditedOutputs(): ReactElement[] {
  const edited = outputsOf(useMod()).filter(({ state }) => state === 'edited');
  return edited.map(({ path, source }) => {
    const actions = (
      <>
        {noticeButton('Open it', () => revealLine(path, 1))}
        {noticeButton('Discard the edits', () =>
          editOrExplain([{ kind: 'regenerate', file: path }], { label: `Make ${path} anew` }),
        )}
      </>
    );
    return (
      <Notice key={path} severity="warning" action={actions}>
        {path} was changed by hand, so it no longer follows {source}. The preview plays the source, and the
        game this file.
      </Notice>
    );
  });
}

export function BridgeNotices({ bridge }: { readonly bridge: Bridge }): ReactElement {
  const strays = Object.keys(bridge.stored).filter((name) => !findBinding(bridge.bindings, name));
  return (
    <>
      <FileNotice bridge={bridge} />
      <EditedOutputs />
      {strays.length > 0 && (
        <Notice severity="note" action={noticeButton('Open it', () => revealLine(bindingsFile.path, 1))}>
          {bindingsFile.path} also holds {strays.join(', ')}, which this Scriptorium does not know. That is
          kept, and not used.
        </Notice>
      )}
    </>
  );
}
