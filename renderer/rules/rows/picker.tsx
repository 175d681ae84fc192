import { Combobox, Input, useCombobox } from '@mantine/core';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { isKey } from '../../fields/keys.ts';
import { searched, type Choice } from '../model/choices.ts';
import classes from './picker.module.css';

interface PickerProps {
  /** Lets the rows find it, to give it the focus. */
  readonly name: string;
  readonly label: string;
  readonly placeholder: string;
  readonly className: string | undefined;
  readonly value: string;
  readonly choices: readonly Choice[];
  /** Of a value that is not among the choices. */
  readonly wording?: string | undefined;
  /** What a search may stand for besides the choices. */
  readonly asTyped?: (search: string) => Choice | readonly Choice[] | undefined;
  /** Makes it a passing picker, which starts open and with the focus. */
  readonly onLeave?: (how: 'escape' | 'blur') => void;
  readonly onPick: (value: string) => void;
}

const mostShown = 80;

function optionOf({ value, label, help, unbound }: Choice, chosen: string): ReactElement {
  return (
    <Combobox.Option key={value} value={value} active={value === chosen} className={classes.option}>
      <strong>{label}</strong>
      <span>{help}</span>
      {unbound === true && <small>needs a binding</small>}
    </Combobox.Option>
  );
}

/** One of a list, found by browsing or by typing. Typing alone changes nothing. */
export function Picker(props: PickerProps): ReactElement {
  const { name, label, value, choices, onPick } = props;
  const [search, setSearch] = useState<string>();
  const store = useCombobox({
    defaultOpened: props.onLeave !== undefined,
    onDropdownClose: () => {
      store.resetSelectedOption();
      setSearch(undefined);
    },
  });
  const chosen = choices.find((choice) => choice.value === value);
  const wanted = search?.trim() ?? '';
  const matches = store.dropdownOpened ? searched(choices, wanted) : [];
  const typed = choices.some((choice) => choice.value === wanted) ? undefined : props.asTyped?.(wanted);
  // A long group must not push the later ones out of the list.
  const lots =
    wanted === ''
      ? Array.from(new Set(matches.map(({ group }) => group)), (name) =>
          matches.filter(({ group }) => group === name),
        )
      : [matches];
  const shown = lots.flatMap((lot) => lot.slice(0, mostShown));
  const found = shown.concat(typed ?? []);
  const groups = wanted === '' ? [...new Set(found.flatMap(({ group }) => group ?? []))] : [];

  function pick(picked: string): void {
    store.closeDropdown();
    onPick(picked);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isKey(event, 'Escape')) props.onLeave?.('escape');
    const isTab = event.key === 'Tab' && !event.shiftKey;
    if (wanted === '' || !(isTab || isKey(event, 'Enter'))) return;
    const marked = store.getSelectedOptionIndex();
    // The combobox itself takes a marked option on Enter.
    const best = marked < 0 ? found[0] : isTab ? found[marked] : undefined;
    if (!best) return;
    // The focus moves on at once, and the rest of this keystroke must not follow it.
    event.preventDefault();
    pick(best.value);
  }

  return (
    <Combobox
      store={store}
      size="xs"
      keepMounted={false}
      shadow="md"
      position="bottom-start"
      width={460}
      onOptionSubmit={pick}
    >
      <Combobox.Target withExpandedAttribute>
        <Input
          size="xs"
          name={name}
          className={props.className}
          aria-label={label}
          title={chosen?.help}
          placeholder={props.placeholder}
          autoComplete="off"
          spellCheck={false}
          data-own-undo={search !== undefined || undefined}
          value={search ?? chosen?.label ?? props.wording ?? value}
          rightSection={<Combobox.Chevron size="xs" />}
          onClick={(event) => {
            if (!store.dropdownOpened) event.currentTarget.select();
            store.openDropdown();
          }}
          onChange={(event) => {
            setSearch(event.currentTarget.value);
            store.resetSelectedOption();
            store.openDropdown();
          }}
          onKeyDown={onKeyDown}
          onBlur={() => {
            store.closeDropdown();
            props.onLeave?.('blur');
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown>
        <Combobox.Options className={classes.options} aria-label={label} mod={{ searching: wanted !== '' }}>
          {groups.length === 0
            ? found.map((choice) => optionOf(choice, value))
            : groups.map((group) => (
                <Combobox.Group key={group} label={group}>
                  {found.filter((choice) => choice.group === group).map((choice) => optionOf(choice, value))}
                </Combobox.Group>
              ))}
        </Combobox.Options>
        {found.length === 0 && <Combobox.Empty>Nothing here has such a name.</Combobox.Empty>}
        {matches.length > shown.length && (
          <Combobox.Empty>Type to search {matches.length - shown.length} more.</Combobox.Empty>
        )}
      </Combobox.Dropdown>
    </Combobox>
  );
}
