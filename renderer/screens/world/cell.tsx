import type { ReactElement } from 'react';
import type { Member } from '../../../shared/cast/facts.ts';
import { isList, type Value } from '../../../shared/game/value.ts';
import type { Parsed } from '../../fields/text/parsed.ts';
import { ClassesCell } from './classes-cell.tsx';
import type { Column } from './columns.ts';
import { numberShown, numberTyped } from './number-entry.ts';
import { SelectCell, type Option } from './select-cell.tsx';
import { TextCell } from './text-cell.tsx';

interface Props {
  readonly column: Column;
  readonly member: Member;
  /** What it may be set to. For a name, those that are taken. */
  readonly options: readonly Option[];
  readonly isFlawed: boolean;
  readonly onChange: (value: Value | undefined) => void;
}

function textOf(value: Value | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function nameTyped(text: string, own: string, taken: readonly Option[]): Parsed<string> {
  const name = text.trim();
  if (name === '') return { fault: 'It needs a name.', unfinished: true };
  const isTaken = name !== own && taken.some(({ value }) => value === name);
  return isTaken ? { fault: `Another is already called ${name}.` } : { value: name };
}

export function Cell({ column, member, options, isFlawed, onChange }: Props): ReactElement {
  const { widget } = column;
  const [value, fallback] = [column.read(member), column.fallback(member)];
  const common = { label: `${column.label} of ${member.name}`, isFlawed, onChange };
  switch (widget.kind) {
    case 'name':
      return (
        <TextCell {...common} shown={member.name} parse={(text) => nameTyped(text, member.name, options)} />
      );
    case 'number':
      return (
        <TextCell
          {...common}
          isNumber
          shown={numberShown(widget, value)}
          placeholder={numberShown(widget, fallback)}
          parse={(text) => numberTyped(widget, text)}
        />
      );
    case 'text':
      return (
        <TextCell
          {...common}
          shown={textOf(value) ?? ''}
          placeholder={textOf(fallback)}
          parse={(text) => ({ value: text.trim() || undefined })}
        />
      );
    case 'truth':
      return (
        <input
          type="checkbox"
          aria-label={common.label}
          checked={(value ?? fallback) === true}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
      );
    case 'choice':
      return <SelectCell {...common} options={options} value={textOf(value ?? fallback)} />;
    case 'class':
      return (
        <SelectCell {...common} options={options} value={textOf(value)} none="None" stray="not in the mod" />
      );
    case 'link':
      return <SelectCell {...common} options={options} value={textOf(value)} none="None" stray="missing" />;
    case 'classes':
      return (
        <ClassesCell
          label={common.label}
          options={options}
          names={isList(value) ? value.flatMap((name) => textOf(name) ?? []) : []}
          onChange={(names) => onChange(names.length > 0 ? names : undefined)}
        />
      );
  }
}
