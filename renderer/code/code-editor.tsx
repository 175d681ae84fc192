import { useEffectEvent, useLayoutEffect, useRef, type ReactElement } from 'react';
import type { EditorOptions } from './editor-setup.ts';
import { FileView, type Mark, type Typed } from './file-view.ts';
import type { NameAction } from './name-keys.ts';

export interface CodeEditorProps {
  /** With its own line ends, which every change keeps. Offsets refer to this text. */
  readonly value: string;
  readonly onChange?: (value: string) => void;
  /** The same change in detail. Giving false turns it down. */
  readonly onTyped?: (typed: Typed) => boolean;
  /** Go to definition, find uses or rename has been asked of the word there. */
  readonly onName?: ((action: NameAction, offset: number) => void) | undefined;
  readonly language: EditorOptions['language'];
  readonly label: string;
  readonly readOnly?: boolean;
  readonly marks?: readonly Mark[];
  /** Takes its parent's height, and has line numbers and search. Otherwise it grows with its content. */
  readonly fill?: boolean;
  /** Each new object moves the cursor there. */
  readonly goTo?: { readonly offset: number; readonly focus: boolean } | undefined;
}

export function CodeEditor(props: CodeEditorProps): ReactElement {
  const { value, language, label, readOnly = false, fill = false, marks, goTo } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<FileView>(null);

  const firstText = useEffectEvent(() => value);
  const onTyped = useEffectEvent((typed: Typed) => {
    if (props.onTyped?.(typed) === false) return false;
    props.onChange?.(typed.text);
    return true;
  });

  const onName = useEffectEvent((action: NameAction, offset: number) => {
    props.onName?.(action, offset);
    return props.onName !== undefined;
  });

  useLayoutEffect(() => {
    if (parent.current === null) return undefined;
    const created = new FileView(
      parent.current,
      firstText(),
      (typed) => onTyped(typed),
      (action, offset) => onName(action, offset),
    );
    view.current = created;
    return () => created.destroy();
  }, []);
  useLayoutEffect(
    () => view.current?.configure({ language, label, readOnly, fill }),
    [language, label, readOnly, fill],
  );
  useLayoutEffect(() => view.current?.setText(value), [value]);
  useLayoutEffect(() => view.current?.setMarks(marks ?? []), [marks]);
  useLayoutEffect(() => {
    if (goTo) view.current?.goTo(goTo.offset, goTo.focus);
  }, [goTo]);

  return <div ref={parent} className="code-editor" data-fill={fill || undefined} />;
}
