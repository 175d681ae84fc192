import { Textarea } from '@mantine/core';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { entry } from '../../../shared/game/profile.ts';
import type { Bridge } from '../../../shared/mod/bridge/bridge-state.ts';
import { bindingFault } from '../../../shared/rules/binding-code.ts';
import type { Binding } from '../../../shared/rules/bindings.ts';
import { useModStore } from '../../state/mod-store.ts';
import { editOrExplain } from '../../state/open-mod.ts';
import { entryProps } from '../entry-props.ts';
import classes from './game-api.module.css';

/** Text that could not be written yet, so that a look at another page does not lose it. */
const useDrafts = create<
  Readonly<Record<string, { readonly text: string; readonly over: string } | undefined>>
>(() => ({}));

useModStore.subscribe(({ open }, { open: before }) => {
  if (open?.root !== before?.root) useDrafts.setState({}, true);
});

function placeholderOf(binding: Binding): string {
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
  const draft = useDrafts((drafts) => drafts[name]);
  const typed = draft?.over === shown ? draft.text : undefined;
  const text = typed ?? shown;
  const fault = text.trim() === '' ? undefined : bindingFault(binding, text);

  function write(code: string): boolean {
    const label = `${code.trim() === '' ? 'Unbind' : 'Bind'} ${name}`;
    return (
      fault === undefined && editOrExplain([{ kind: 'set-binding', name, code: code.trim() }], { label })
    );
  }

  function setTyped(next: string | undefined): void {
    useDrafts.setState({ [name]: next === undefined ? undefined : { text: next, over: shown } });
  }

  return (
    <Textarea
      {...entryProps({ shown, typed, setTyped, write })}
      size="xs"
      autosize
      classNames={{ input: classes.code }}
      aria-label={`Binding of ${name}`}
      placeholder={placeholderOf(binding)}
      readOnly={bridge.fault !== undefined}
      error={
        fault &&
        `${text === shown ? 'Not counted as bound' : 'Not written yet'}. ${fault.replace(/\.?$/, '.')}`
      }
      errorProps={{ role: 'alert', fz: 'xs' }}
    />
  );
}
