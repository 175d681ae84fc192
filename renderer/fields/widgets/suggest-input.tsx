import { Combobox, Input, useCombobox } from '@mantine/core';
import { use, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Field } from '../../../shared/game/field.ts';
import { currentMod } from '../../state/open-mod.ts';
import { isKey } from '../keys.ts';
import { Owner } from '../owner.ts';
import { withClassPrefix } from '../text/entry-text.ts';
import { matching, suggestionsFor, type Suggestion } from '../text/suggestions.ts';
import type { Draft } from '../use-draft.ts';
import { SuggestionList } from './suggestion-list.tsx';
import type { namingProps } from './widget-props.ts';
import classes from './widgets.module.css';

interface SuggestInputProps {
  readonly field: Field;
  readonly input: Draft['inputProps'] &
    ReturnType<typeof namingProps> & {
      readonly placeholder?: string | undefined;
    };
  /** Values that are not to be offered, in lower case. */
  readonly taken?: (() => ReadonlySet<string>) | undefined;
  readonly onPick: (value: string) => void;
}

/** An input with a searchable list. The list is gathered as it opens, so a closed one costs nothing. */
export function SuggestInput({ field, input, taken, onPick }: SuggestInputProps): ReactElement {
  const owner = use(Owner);
  const [offered, setOffered] = useState<readonly Suggestion[]>();
  const [searching, setSearching] = useState(false);
  const store = useCombobox({
    onDropdownOpen: () => {
      const left = taken?.();
      setOffered(
        suggestionsFor(currentMod(), field, owner).filter(({ value }) => !left?.has(value.toLowerCase())),
      );
    },
    onDropdownClose: () => {
      store.resetSelectedOption();
      setOffered(undefined);
      setSearching(false);
    },
  });

  const search = searching ? input.value.trim() : '';
  const found = matching(offered ?? [], search);
  // A name is complete as typed. Part of a class or member is a search, so Enter takes the best match.
  const seeks = search !== '' && (field.kind === 'class' || field.kind === 'enum');
  const whole = field.kind === 'class' ? withClassPrefix(currentMod(), field.base, search) : search;
  const asTyped = seeks && !found.some(({ value }) => value === whole) ? whole : undefined;
  const listed = found.length > 0 || asTyped !== undefined;

  function pick(value: string): void {
    store.closeDropdown();
    onPick(value);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (isKey(event, 'Enter')) {
      if (store.dropdownOpened && store.getSelectedOptionIndex() >= 0) return;
      if (seeks && found[0]) return pick(found[0].value);
      store.closeDropdown();
    }
    return input.onKeyDown(event);
  }

  return (
    <Combobox
      store={store}
      size="xs"
      keepMounted={false}
      shadow="md"
      position="bottom-start"
      width="max-content"
      onOptionSubmit={pick}
    >
      <Combobox.Target withExpandedAttribute>
        <Input
          {...input}
          className={classes.picker}
          spellCheck={false}
          rightSection={<Combobox.Chevron size="xs" />}
          onClick={() => store.openDropdown()}
          onKeyDown={onKeyDown}
          onChange={(event) => {
            input.onChange(event);
            setSearching(true);
            store.resetSelectedOption();
            store.openDropdown();
          }}
          onBlur={() => {
            store.closeDropdown();
            input.onBlur();
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown className={classes.dropdown} hidden={!listed && search !== ''}>
        <SuggestionList label={input['aria-label']} found={found} asTyped={asTyped} enterPicks={seeks} />
      </Combobox.Dropdown>
    </Combobox>
  );
}
