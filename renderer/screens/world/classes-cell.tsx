import { MultiSelect, Popover } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { Option } from './select-cell.tsx';
import classes from './table.module.css';

interface Props {
  readonly label: string;
  readonly names: readonly string[];
  readonly options: readonly Option[];
  readonly onChange: (names: readonly string[]) => void;
}

export function ClassesCell({ label, names, options, onChange }: Props): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const held = [...new Set(names)];
  // What is already held is always offered, so that a class that has gone can be seen and removed.
  const strays = held.filter((name) => !options.some(({ value }) => value === name));
  const data = [...options, ...strays.map((value) => ({ value, label: `${value} (not in the mod)` }))];
  const summary = held.map((name) => data.find(({ value }) => value === name)?.label).join(', ');
  return (
    <Popover
      opened={isOpen}
      onChange={setOpen}
      width={320}
      position="bottom-start"
      shadow="md"
      trapFocus
      returnFocus
    >
      <Popover.Target>
        <button
          type="button"
          className={classes.summary}
          aria-label={`${label}: ${summary || 'None'}`}
          title={summary}
          data-empty={summary === '' || undefined}
          onClick={() => setOpen(!isOpen)}
        >
          {summary || 'None'}
        </button>
      </Popover.Target>
      <Popover.Dropdown p="xs">
        <MultiSelect
          size="xs"
          label={label}
          placeholder="Add one"
          searchable
          hidePickedOptions
          limit={100}
          nothingFoundMessage="None to add"
          comboboxProps={{ withinPortal: false }}
          data={data}
          value={held}
          onChange={onChange}
        />
      </Popover.Dropdown>
    </Popover>
  );
}
