import { Button } from '@mantine/core';
import { useEffect, useEffectEvent, type KeyboardEvent, type ReactElement } from 'react';
import { CodeEditor } from '../../code/code-editor.tsx';
import { Gesture } from '../../fields/gesture.ts';
import { isUndo } from '../../fields/keys.ts';
import { Note } from '../../fields/note.tsx';
import { useUntilChanged } from '../../fields/use-until-changed.ts';
import { useModStore } from '../../state/mod-store.ts';
import { currentMod, editOrExplain } from '../../state/open-mod.ts';
import { ownBody, parkBody, type OwnBody } from './broken-body.ts';
import classes from './methods.module.css';

interface MethodCodeProps {
  readonly className: string;
  readonly method: string;
  readonly own: OwnBody;
  readonly readOnly: boolean;
}

interface Typing {
  readonly gesture: Gesture;
  readonly text: string;
  /** Why the text is not in the file. */
  readonly fault?: string | undefined;
}

/**
 * The code view of a method's body. Each keystroke that parses is written. Text that does not parse waits
 * here, so that the preview keeps working, and goes into the file's draft when the user moves away.
 */
export function MethodCode({ className, method, own, readOnly }: MethodCodeProps): ReactElement {
  const [typing, setTyping] = useUntilChanged<Typing>(own.text);
  const label = `Change ${method}`;

  function bodyNow(): OwnBody | undefined {
    const modClass = currentMod().find(className);
    return modClass && ownBody(currentMod(), modClass, method);
  }

  function onChange(text: string): void {
    const gesture = typing?.gesture ?? new Gesture();
    const now = bodyNow();
    const result = gesture.apply(
      [
        now?.broken
          ? parkBody(currentMod(), className, method, now, text)
          : { kind: 'set-method', class: className, method, body: text },
      ],
      label,
    );
    setTyping({ gesture, text, fault: result.ok ? undefined : result.refusal.message });
  }

  function leave(): void {
    // The mod is gone by now when its closing is what takes the form away.
    const now = typing?.fault !== undefined && useModStore.getState().open ? bodyNow() : undefined;
    if (typing && now && now.text === own.text) {
      typing.gesture.apply([parkBody(currentMod(), className, method, now, typing.text)], label);
    }
    setTyping(undefined);
  }

  const onGone = useEffectEvent(leave);
  useEffect(() => {
    const onUnload = (): void => onGone();
    // Ahead of the app's own listener, which then finds the draft to save.
    window.addEventListener('beforeunload', onUnload, { capture: true });
    return () => {
      window.removeEventListener('beforeunload', onUnload, { capture: true });
      onGone();
    };
  }, []);

  // Waiting text is in no undo step. Putting it in one lets undo take it back, and redo return it.
  function onKeyDownCapture(event: KeyboardEvent): void {
    if (isUndo(event)) leave();
  }

  const { lastGood } = own;
  function restore(text: string): void {
    editOrExplain([{ kind: 'splice', file: own.file, span: own.span, text }], { label: `Restore ${method}` });
  }

  return (
    <>
      <div className={classes.editor} onBlur={leave} onKeyDownCapture={onKeyDownCapture}>
        <CodeEditor
          value={typing?.text ?? own.text}
          onChange={onChange}
          language="angelscript"
          label={`Body of ${method}`}
          readOnly={readOnly}
        />
      </div>
      {typing?.fault !== undefined && (
        <Note severity="warning">
          <p>Not written yet. {typing.fault}</p>
        </Note>
      )}
      {own.broken && (
        <Note severity="error">
          <p>This does not parse, so it is kept as a draft. Mend it here.</p>
          {lastGood !== undefined && (
            <Button size="compact-xs" variant="default" onClick={() => restore(lastGood)}>
              Go back to what last parsed
            </Button>
          )}
        </Note>
      )}
    </>
  );
}
