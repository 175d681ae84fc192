import { Textarea } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { entry } from '../../../shared/game/profile.ts';
import type { Bridge } from '../../../shared/mod/bridge/bridge-state.ts';
import { bindingFault } from '../../../shared/rules/binding-code.ts';
import type { Binding } from '../../../shared/rules/binding.ts';
import { editOrExplain } from '../../state/open-mod.ts';
import { entryProps } from '../entry-props.ts';
import { dropInput, setInput, useInput } from '../../state/inputs.ts';
import classes from './game-api.module.css';

/** Text that could not be written yet, and the binding that it was typed over. */
interface Draft {
  readonly text: string;
  readonly over: string;
}

export function draftKey(binding: string): string {
  return `binding-1 ${binding}`;
}

function placeholderOf(binding: Binding): string {
  if (binding.kind === 'scaffold') return 'A class, with holes. It is written on leaving, or on Ctrl+Enter.';
  if (binding.kind === 'type') return 'The class’s name in the game';
  return binding.returns === 'void' ? 'One or more statements' : 'An expression, or statements that return';
}

export function BindingInput({
  binding,
  bridge,
}: {
  readonly binding: Binding;
  readonly bridge: Bridge;
}): ReactElement {
  const { name } = binding;
  const shown = entry(bridge.stored, name) ?? '';
  const isLong = binding.kind === 'scaffold';
  const key = draftKey(name);
  const draft = useInput<Draft>(key);
  const [isFocused, setFocused] = useState(false);
  const typed = draft?.over === shown ? draft.text : undefined;
  const text = typed ?? shown;
  const fault = text.trim() === '' ? undefined : bindingFault(binding, text);
  // Sound text is left waiting by a crash or a refusal, and must not pass for bound.
  const remark =
    fault ??
    (text !== shown && !isFocused ? `Press ${isLong ? 'Ctrl+' : ''}Enter in it to write it.` : undefined);

  function write(code: string): boolean {
    const label = `${code.trim() === '' ? 'Unbind' : 'Bind'} ${name}`;
    return (
      fault === undefined && editOrExplain([{ kind: 'set-binding', name, code: code.trim() }], { label })
    );
  }

  function setTyped(next: string | undefined): void {
    if (next === undefined) dropInput(key);
    else setInput({ key, owner: null, value: { text: next, over: shown }, unwritten: next !== shown });
  }

  return (
    <Textarea
      {...entryProps({ shown, typed, setTyped, write, isLong })}
      onFocusCapture={() => setFocused(true)}
      onBlurCapture={() => setFocused(false)}
      size="xs"
      autosize
      minRows={isLong ? binding.example.split('\n').length : 1}
      maxRows={isLong ? 32 : undefined}
      classNames={{ input: classes.code }}
      aria-label={`Binding of ${name}`}
      placeholder={placeholderOf(binding)}
      readOnly={bridge.fault !== undefined}
      error={
        remark &&
        `${text === shown ? 'Not counted as bound' : 'Not written yet'}. ${remark.replace(/\.?$/, '.')}`
      }
      errorProps={{ role: 'alert', fz: 'xs' }}
    />
  );
}
