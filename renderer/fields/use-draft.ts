import { useId, type ChangeEvent, type KeyboardEvent } from 'react';
import { sameValue, type Value } from '../../shared/game/value.ts';
import { Gesture } from './gesture.ts';
import { isKey, isUndo } from './keys.ts';
import type { Port } from './port.ts';
import type { Fault, Parsed } from './text/parsed.ts';
import { useUntilChanged } from './use-until-changed.ts';

interface Typing {
  readonly gesture: Gesture;
  readonly before: { readonly value: Value | undefined; readonly text: string };
  readonly text: string;
  /** False while the mod does not hold what the text says. */
  readonly written: boolean;
  readonly fault?: Fault | undefined;
}

type TextElement = HTMLInputElement | HTMLTextAreaElement;

export interface Draft {
  readonly text: string;
  readonly written: boolean;
  readonly fault: Fault | undefined;
  readonly faultId: string;
  readonly type: (text: string) => void;
  /** Types the text, and ends the undo step there. */
  readonly choose: (text: string) => void;
  readonly inputProps: {
    readonly value: string;
    readonly error: boolean;
    readonly 'data-own-undo': true | undefined;
    readonly 'aria-errormessage': string | undefined;
    readonly onChange: (event: ChangeEvent<TextElement>) => void;
    readonly onBlur: () => void;
    readonly onKeyDown: (event: KeyboardEvent<TextElement>) => void;
  };
}

/**
 * Text being typed for a value that reads `shown`. Each valid keystroke is written. An invalid one takes
 * back the whole stretch of typing, so that the `2` of a refused `2.5` is not left in the file.
 */
export function useDraft(
  port: Port,
  shown: string,
  parse: (text: string) => Parsed<Value> | { readonly code: string },
  onCleared?: () => void,
): Draft {
  const [typing, setTyping] = useUntilChanged<Typing>(shown);
  const faultId = useId();

  function takeBack({ gesture, before }: Pick<Typing, 'gesture' | 'before'>): void {
    if (!gesture.takeBack() && before.value !== undefined) port.write(before.value, gesture);
  }

  function enter(text: string): Typing {
    const { gesture, before } = typing ?? {
      gesture: new Gesture(),
      before: { value: port.read(), text: shown },
    };
    const next = { gesture, before, text };
    const parsed = parse(text);
    port.dismiss();
    const asBefore = 'value' in parsed ? sameValue(parsed.value, before.value) : text === before.text;
    if (asBefore && (gesture.wrote || !('value' in parsed))) {
      takeBack(next);
      return { ...next, written: true };
    }
    // A number is written in the style of the one it replaces, which must not be a half-typed one.
    if ('value' in parsed && typeof parsed.value === 'number' && gesture.wrote) gesture.takeBack();
    const written =
      'value' in parsed
        ? port.write(parsed.value, gesture)
        : 'code' in parsed && port.writeCode?.(parsed.code, gesture) === true;
    if (!written) takeBack(next);
    return { ...next, written, fault: 'fault' in parsed ? parsed : undefined };
  }

  function finish(ended: Typing | undefined): void {
    const cleared = ended?.fault !== undefined && ended.text.trim() === '';
    // Turning to another window is not leaving the field.
    if (cleared && document.hasFocus()) onCleared?.();
    if (ended === undefined || ended.written || cleared) setTyping(undefined);
    else setTyping({ ...ended, fault: ended.fault && { ...ended.fault, unfinished: false } });
  }

  function onKeyDown(event: KeyboardEvent<TextElement>): void {
    if (typing === undefined) return;
    // Refused text is in no undo step, so undo would reach past it to some earlier change.
    if (isKey(event, 'Escape') || (isUndo(event) && !typing.written)) {
      event.preventDefault();
      takeBack(typing);
      port.dismiss();
      setTyping(undefined);
    } else if (isKey(event, 'Enter') && event.currentTarget instanceof HTMLInputElement) finish(typing);
  }

  const text = typing?.text ?? shown;
  const unwritten = typing?.written === false;
  return {
    text,
    written: !unwritten,
    fault: typing?.fault,
    faultId,
    type: (typed) => setTyping(enter(typed)),
    choose: (typed) => finish(enter(typed)),
    inputProps: {
      value: text,
      error: unwritten && typing.fault?.unfinished !== true,
      'data-own-undo': unwritten || undefined,
      'aria-errormessage': typing?.fault && faultId,
      onChange: (event) => setTyping(enter(event.currentTarget.value)),
      onBlur: () => finish(typing),
      onKeyDown,
    },
  };
}
