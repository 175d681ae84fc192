import { Checkbox, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { useId, type ReactElement } from 'react';
import { isList } from '../../../shared/game/value.ts';
import { textAt, useDraft } from './draft.ts';

interface Props {
  /** The declaration's key. */
  readonly at: string;
  readonly label: string;
  readonly description?: string;
}

interface TextProps extends Props {
  readonly placeholder?: string;
  /** Offered while typing. Any other is taken too. */
  readonly known?: readonly string[];
  readonly isFirst?: boolean;
}

export function DraftText({ at, known, isFirst, ...rest }: TextProps): ReactElement {
  const { draft, faults, change } = useDraft();
  const id = useId();
  return (
    <>
      <TextInput
        {...rest}
        list={known && id}
        data-autofocus={isFirst}
        autoComplete="off"
        spellCheck={at === 'help'}
        value={textAt(draft, at)}
        error={faults[at]}
        onChange={({ currentTarget }) => change({ [at]: currentTarget.value || undefined })}
      />
      {known && (
        <datalist id={id}>
          {known.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </datalist>
      )}
    </>
  );
}

export type Option = string | { readonly value: string; readonly label: string };

/** A value that the file holds and that is not among them is shown, and not taken for the first. */
export function including(options: readonly Option[], value: string): Option[] {
  const isListed = options.some((one) => (typeof one === 'string' ? one : one.value) === value);
  return isListed ? [...options] : [value, ...options];
}

export function DraftChoice({
  at,
  options,
  ...rest
}: Props & { readonly options: readonly Option[] }): ReactElement {
  const { draft, faults, change } = useDraft();
  const value = textAt(draft, at);
  return (
    <NativeSelect
      {...rest}
      data={including(options, value)}
      value={value}
      error={faults[at]}
      onChange={({ currentTarget }) => change({ [at]: currentTarget.value || undefined })}
    />
  );
}

export function DraftFlag({ at, ...rest }: Props): ReactElement {
  const { draft, faults, change } = useDraft();
  return (
    <Checkbox
      {...rest}
      checked={draft[at] === true}
      error={faults[at]}
      onChange={({ currentTarget }) => change({ [at]: currentTarget.checked || undefined })}
    />
  );
}

export function DraftNames({ at, label }: Props): ReactElement {
  const { draft, faults, change } = useDraft();
  const names = draft[at];
  return (
    <Textarea
      label={label}
      description="One on each line, or with commas between."
      rows={5}
      spellCheck={false}
      defaultValue={isList(names) ? names.map(String).join('\n') : ''}
      error={faults[at]}
      onChange={({ currentTarget }) =>
        change({ [at]: currentTarget.value.split(/[\n,]/).flatMap((name) => name.trim() || []) })
      }
    />
  );
}
