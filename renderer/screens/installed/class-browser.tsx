import { NativeSelect, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { type OutsideClass, outsideClasses } from '../../../shared/mod/installed/outside-classes.ts';
import { matchesSearch } from '../../panels/tree/search.ts';
import { useMod } from '../../state/open-mod.ts';
import { useScreen } from '../../state/screen.ts';
import { ClassList } from './class-list.tsx';
import { ClassView } from './class-view.tsx';
import classes from './installed.module.css';
import { classOfItem, showOutsideClass } from './show-outside.ts';

function kindOf({ type }: OutsideClass): string {
  return type?.plural ?? 'Other classes';
}

function optionsOf(all: string, values: readonly string[]): { value: string; label: string }[] {
  return [{ value: '', label: all }, ...Array.from(new Set(values), (value) => ({ value, label: value }))];
}

export function ClassBrowser(): ReactElement {
  const mod = useMod();
  const [installed, { contentTypes }] = [outsideClasses(mod), mod.profile];
  const all = useMemo(() => {
    const rank = ({ type }: OutsideClass): number =>
      type ? contentTypes.indexOf(type) : contentTypes.length;
    return installed.toSorted(
      (a, b) => rank(a) - rank(b) || Number(a.name > b.name) - Number(a.name < b.name),
    );
  }, [installed, contentTypes]);
  const [filter, setFilter] = useState({ search: '', kind: '', from: '' });
  const { search, kind, from } = useDeferredValue(filter);
  const rows = useMemo(
    () =>
      all.filter(
        (one) =>
          (kind === '' || kindOf(one) === kind) &&
          (from === '' || one.from === from) &&
          // Only a search needs every label.
          (search.trim() === '' || matchesSearch(search, `${one.label} ${one.name} ${one.base} ${one.from}`)),
      ),
    [all, search, kind, from],
  );
  const asked = classOfItem(useScreen((state) => state.item));
  // A link within a class may lead to one that the filter hides.
  const chosen = all.find(({ name }) => name === asked) ?? rows[0];

  function change(part: Partial<typeof filter>): void {
    setFilter({ ...filter, ...part });
    showOutsideClass('');
  }

  if (all.length === 0)
    return (
      <p className={classes.aside}>None of it declares a class. The game may ship its script compiled.</p>
    );
  return (
    <section className={classes.browser} aria-label="Installed classes">
      <div className={classes.finder}>
        <TextInput
          size="xs"
          type="search"
          aria-label="Search installed classes"
          placeholder={`Search ${all.length.toLocaleString('en')} classes`}
          leftSection={<IconSearch size={14} aria-hidden />}
          value={filter.search}
          onChange={(event) => change({ search: event.currentTarget.value })}
        />
        <NativeSelect
          size="xs"
          aria-label="Kind of class"
          data={optionsOf('All kinds', all.map(kindOf))}
          value={filter.kind}
          onChange={(event) => change({ kind: event.currentTarget.value })}
        />
        <NativeSelect
          size="xs"
          aria-label="Whose classes"
          data={optionsOf(
            'From anywhere',
            all.map((one) => one.from),
          )}
          value={filter.from}
          onChange={(event) => change({ from: event.currentTarget.value })}
        />
        {rows.length > 0 ? (
          <ClassList rows={rows} chosen={chosen} onChoose={({ name }) => showOutsideClass(name)} />
        ) : (
          <output className={classes.nothing}>No installed class fits that search.</output>
        )}
      </div>
      {chosen && <ClassView installed={chosen} />}
    </section>
  );
}
