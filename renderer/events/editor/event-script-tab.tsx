import { IconFileAlert } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { outputsOf } from '../../../shared/mod/events/outputs.ts';
import type { EventSource } from '../../../shared/mod/events/sources.ts';
import { EmptyPane } from '../../app/empty-pane.tsx';
import { Notice, noticeButton } from '../../app/notice.tsx';
import { CodeEditor } from '../../code/code-editor.tsx';
import { GeneratedNotice } from '../../panels/editor/generated-notice.tsx';
import { editOrExplain, useMod } from '../../state/open-mod.ts';

/** The script that ships for an event. */
export function EventScriptTab({ source }: { readonly source: EventSource }): ReactElement {
  const mod = useMod();
  const output = outputsOf(mod).find((one) => one.source === source.path);
  const text = output && (output.state === 'stale' ? output.text : mod.files[output.path]?.text);
  if (output === undefined || text === undefined) {
    return (
      <EmptyPane
        icon={IconFileAlert}
        title="There is no script yet"
        text="It is written as soon as the event’s file and Studio/story.json can both be read."
      />
    );
  }
  const { path, state } = output;
  const write = (): boolean =>
    editOrExplain([{ kind: 'regenerate', file: path }], { label: `Write ${path}` });
  return (
    <>
      {state === 'current' && (
        <Notice severity="note">The studio writes {path} from this event. To change it, use the form.</Notice>
      )}
      {state === 'stale' && (
        <Notice severity="warning" action={noticeButton('Write it now', write)}>
          {path} is behind the event. The next edit writes it as shown here.
        </Notice>
      )}
      {(state === 'edited' || state === 'kept') && <GeneratedNotice file={path} />}
      <CodeEditor fill readOnly value={text} language="angelscript" label="Generated script" />
    </>
  );
}
