import { Checkbox, Input } from '@mantine/core';
import { IconArrowRight, IconFilePlus } from '@tabler/icons-react';
import type { KeyboardEvent, ReactElement } from 'react';
import type { At } from '../../../shared/events/graph.ts';
import { namePattern } from '../../../shared/events/schema/parts.ts';
import { storyPath } from '../../../shared/events/schema/story.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import { IconButton } from '../../fields/icon-button.tsx';
import { isKey, isUndo } from '../../fields/keys.ts';
import { parseNumber } from '../../fields/text/number-text.ts';
import { Select } from '../../rules/rows/select.tsx';
import { currentMod, edit } from '../../state/open-mod.ts';
import { showPage } from '../event-view.ts';
import { editAt } from '../../../shared/mod/events/spot.ts';
import { Field, type PlainProps } from './field.tsx';
import classes from './inputs.module.css';
import { forget, keep, useKept } from './kept.ts';
import { useStretch, useValueAt, writeAt } from './writing.ts';

interface Typed {
  readonly text: string;
  readonly refusal?: string | undefined;
  /** For a number: what the file said before this stretch of typing. */
  readonly before?: number | null;
}

const plainInput = { size: 'xs', autoComplete: 'off', spellCheck: false, className: classes.input } as const;

/** Text that is not in the file is in no undo step either, so undo takes it back first. */
function givesUp(event: KeyboardEvent): boolean {
  if (!isKey(event, 'Escape') && !isUndo(event)) return false;
  event.preventDefault();
  return true;
}

interface NameFieldProps extends PlainProps {
  /** It may be left empty. */
  readonly optional?: boolean;
  readonly placeholder?: string;
  /** Why a well-formed name will not do. */
  readonly faultOf?: (name: string) => string | undefined;
  /** The edits of a new name, where other places must follow it. */
  readonly rename?: (name: string) => readonly Edit[];
}

/** It is written on Enter or on leaving, so that nothing that names it sees half a name. */
export function NameField(props: NameFieldProps): ReactElement {
  const { at, label, help, optional, placeholder, faultOf, rename } = props;
  const stored = useValueAt<string>(at) ?? '';
  const typed = useKept<Typed>(at, stored);

  function refusalOf(name: string): string | undefined {
    if (name === stored || (name === '' && optional)) return undefined;
    if (namePattern.test(name)) return faultOf?.(name);
    return 'A name starts with a letter, and has up to 64 of A to Z, digits and _.';
  }

  function finish(): void {
    if (!typed) return;
    const name = typed.text.trim();
    let refusal = refusalOf(name);
    if (refusal === undefined && name !== stored) {
      const result = edit(rename?.(name) ?? [editAt(currentMod(), at, name)], { label: `Change ${label}` });
      refusal = result.ok ? undefined : result.refusal.message;
    }
    if (refusal === undefined) forget(at);
    else keep(at, stored, { ...typed, refusal }, true);
  }

  return (
    <Field
      {...{ at, label, help }}
      size="medium"
      refusal={typed?.refusal && `Not written yet. ${typed.refusal}`}
    >
      <Input
        {...plainInput}
        aria-label={label}
        placeholder={placeholder}
        value={typed?.text ?? stored}
        error={typed?.refusal !== undefined}
        onChange={({ currentTarget: { value: text } }) =>
          keep(at, stored, { text, refusal: text === '' ? undefined : refusalOf(text.trim()) }, true)
        }
        onBlur={finish}
        onKeyDown={(event) => {
          if (typed && givesUp(event)) forget(at);
          else if (isKey(event, 'Enter')) finish();
        }}
      />
    </Field>
  );
}

/** The file's schema judges its range. Empty leaves it out. */
export function NumberField(props: PlainProps & { readonly placeholder?: string }): ReactElement {
  const { at, label, help, placeholder } = props;
  const stored = useValueAt<number>(at);
  const typed = useKept<Typed>(at, String(stored));
  const stretch = useStretch();

  function write(value: number | undefined): string | undefined {
    const result = edit([editAt(currentMod(), at, value)], {
      label: `Change ${label}`,
      mergeKey: stretch.key(),
    });
    return result.ok ? undefined : result.refusal.message;
  }

  function type(text: string): void {
    const before = typed?.before === undefined ? (stored ?? null) : typed.before;
    const parsed = text.trim() === '' ? { value: undefined } : parseNumber({ kind: 'float' }, text);
    const value = 'value' in parsed ? parsed.value : undefined;
    const refusal =
      'value' in parsed ? write(value) : 'fault' in parsed ? parsed.fault : 'Type a plain number.';
    // The 2 of a refused 2.5 must not stay in the file.
    if (refusal !== undefined) write(before ?? undefined);
    const basis = String(refusal === undefined ? value : (before ?? undefined));
    keep(at, basis, { text, refusal, before }, refusal !== undefined);
  }

  function finish(): void {
    stretch.end();
    if (typed?.refusal === undefined) forget(at);
  }

  return (
    <Field
      {...{ at, label, help }}
      size="short"
      refusal={typed?.refusal && `Not written yet. ${typed.refusal}`}
    >
      <Input
        {...plainInput}
        aria-label={label}
        inputMode="decimal"
        placeholder={placeholder}
        value={typed?.text ?? stored ?? ''}
        error={typed?.refusal !== undefined}
        onChange={(event) => type(event.currentTarget.value)}
        onBlur={finish}
        onKeyDown={(event) => {
          if (typed?.refusal !== undefined && givesUp(event)) forget(at);
          else if (isKey(event, 'Enter')) finish();
        }}
      />
    </Field>
  );
}

/** Words with no tokens in them, such as a help text. */
export function WordsField(props: PlainProps & { readonly placeholder?: string }): ReactElement {
  const { at, label, help, placeholder } = props;
  const [text = '', stretch] = [useValueAt<string>(at), useStretch()];
  return (
    <Field {...{ at, label, help }} size="long">
      <Input
        {...plainInput}
        aria-label={label}
        placeholder={placeholder}
        value={text}
        onChange={(event) => writeAt(at, event.currentTarget.value, `Change ${label}`, stretch.key())}
        onBlur={stretch.end}
      />
    </Field>
  );
}

export function FlagField({ at, label, help }: PlainProps): ReactElement {
  return (
    <Field {...{ at, label, help }} size="flag">
      <Checkbox
        size="xs"
        label={label}
        checked={useValueAt<boolean>(at) ?? false}
        onChange={(event) => writeAt(at, event.currentTarget.checked, `Change ${label}`)}
      />
    </Field>
  );
}

export type Wordings = readonly (readonly [value: string, wording: string])[];

/** With the stored value too, where a hand edit or a deletion has left one that is not on offer. */
function including(options: Wordings, value: string): Wordings {
  const isListed = value === '' || options.some(([option]) => option === value);
  return isListed ? options : [...options, [value, value]];
}

interface ChoiceFieldProps extends PlainProps {
  /** The empty value leaves the key out. */
  readonly options: Wordings;
  /** What it means to leave the key out. */
  readonly fallback?: string;
  /** Takes the place of the plain write, where other keys must follow. */
  readonly onPick?: (value: string) => void;
}

export function ChoiceField({
  at,
  label,
  help,
  options,
  fallback = '',
  onPick,
}: ChoiceFieldProps): ReactElement {
  const value = useValueAt<string>(at) ?? fallback;
  return (
    <Field {...{ at, label, help }} size="medium">
      <Select
        label={label}
        className={classes.input}
        value={value}
        options={including(options, value)}
        onChange={
          onPick ?? ((picked) => writeAt(at, picked === fallback ? undefined : picked, `Change ${label}`))
        }
      />
    </Field>
  );
}

export const outcomes: Wordings = [
  ['completed', 'Completed'],
  ['failed', 'Failed'],
];

export interface PageLinks {
  readonly pages: readonly string[];
  /** Makes a page, and points the link at it. */
  readonly onNewPage?: ((link: At) => void) | undefined;
}

/** `none` words the choice of no page. */
export function PageField(props: PlainProps & PageLinks & { readonly none?: string }): ReactElement {
  const { at, label, help, pages, onNewPage, none = 'The end' } = props;
  const value = useValueAt<string>(at) ?? '';
  return (
    <Field {...{ at, label, help }} size="medium">
      <Select
        label={label}
        className={classes.input}
        value={value}
        options={including([['', none], ...pages.map((page) => [page, page] as const)], value)}
        onChange={(picked) => writeAt(at, picked || undefined, `Change ${label}`)}
      />
      {at.file !== storyPath && pages.includes(value) && (
        <IconButton icon={IconArrowRight} label={`Open page ${value}`} onClick={() => showPage(value)} />
      )}
      {onNewPage && (
        <IconButton icon={IconFilePlus} label={`${label}: a new page`} onClick={() => onNewPage(at)} />
      )}
    </Field>
  );
}
