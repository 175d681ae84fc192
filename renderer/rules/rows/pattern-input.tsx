import { useRef, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { RuleContext } from '../../../shared/rules/context.ts';
import { nameWordsIn } from '../../../shared/rules/forms/name-pattern.ts';
import type { Word } from '../../../shared/rules/word.ts';
import { examplesOf, partText, patternOf, readPattern, type PatternLine } from '../model/pattern-line.ts';
import { AddButton } from './add-button.tsx';
import { WaitingNote } from './row-notes.tsx';
import classes from './rows.module.css';
import { TypedInput, type OnChange, type Stroke } from './typed-input.tsx';

interface PatternInputProps {
  readonly line: PatternLine;
  readonly label: string;
  readonly context: RuleContext;
  readonly onChange: OnChange<PatternLine>;
}

export function PatternInput({ line, label, context, onChange }: PatternInputProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  // An input that has never had the focus has its caret at the start, where nobody wants a part.
  const visited = useRef(false);
  const reading = readPattern(line, context);
  const fault = 'fault' in reading ? reading : undefined;

  function change(text: string, stroke: Stroke): void {
    onChange({ text, held: stroke === 'next-key' ? line.held : patternOf(line, context) }, stroke);
  }

  function insert(word: Word): void {
    const { text } = line;
    const caret = visited.current ? input.current : null;
    const before = text.slice(0, caret?.selectionStart ?? text.length);
    const head = before + partText(word, before);
    flushSync(() => change(head + text.slice(caret?.selectionEnd ?? text.length), 'click'));
    input.current?.focus();
    input.current?.setSelectionRange(head.length, head.length);
  }

  return (
    <div className={classes.inputs}>
      <div className={classes.wide} onFocus={() => (visited.current = true)}>
        <TypedInput
          ref={input}
          name="pattern"
          label={label}
          className={classes.formula}
          text={line.text}
          fault={fault}
          onChange={change}
        />
      </div>
      {nameWordsIn(context).map((word) => (
        <AddButton
          key={word.name}
          title={word.help}
          aria-label={`Insert ${word.label.toLowerCase()}`}
          onClick={() => insert(word)}
        >
          {word.label}
        </AddButton>
      ))}
      <WaitingNote fault={fault} held={line.held} />
      {'value' in reading && (
        <p className={classes.hint}>
          Reads as{' '}
          {examplesOf(reading.value, context)
            .map((name) => `“${name}”`)
            .join(', or ')}
        </p>
      )}
    </div>
  );
}
