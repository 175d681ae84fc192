import { Button, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { memo, useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import type { Cast } from '../../../shared/cast/cast-schema.ts';
import { readCast } from '../../../shared/cast/read-cast.ts';
import { verdictGrid } from '../../../shared/cast/reasons/verdict-grid.ts';
import { byLabel } from '../../../shared/workspace/content-order.ts';
import { AssumptionsNote } from '../../previews/cast/assumptions-note.tsx';
import { CastFault } from '../../previews/cast/cast-fault.tsx';
import { LinkButton } from '../../previews/link-button.tsx';
import { TraitReasons } from '../../previews/reasons/trait-reasons.tsx';
import { useMod } from '../../state/open-mod.ts';
import { showScreen } from '../../state/screen.ts';
import { reveal } from '../../state/selection.ts';
import classes from './grid.module.css';
import { Totals } from './totals.tsx';
import { useCounted } from './use-counted.ts';
import { VerdictTable } from './verdict-table.tsx';

function placesMatching(names: readonly string[], filter: string): number[] {
  const wanted = filter.trim().toLowerCase();
  return names.flatMap((name, place) => (name.toLowerCase().includes(wanted) ? place : []));
}

const unnamed = { label: '' };
const Reasons = memo(TraitReasons);

function Grid({ cast }: { readonly cast: Cast }): ReactElement {
  const mod = useMod();
  const grid = useMemo(() => verdictGrid(mod, cast), [mod, cast]);
  const counted = useCounted(grid, cast.characters.length);
  const [filters, setFilters] = useState({ characters: '', traits: '' });
  const [wanted, setWanted] = useState({ character: -1, trait: -1 });
  const rows = useMemo(
    () =>
      placesMatching(
        cast.characters.map(({ name }) => name),
        filters.characters,
      ),
    [cast, filters.characters],
  );
  const columns = useMemo(
    () =>
      placesMatching(
        grid.traits.map(({ name, label }) => `${label}\n${name}`),
        filters.traits,
      ).sort((a, b) => byLabel(grid.traits[a] ?? unnamed, grid.traits[b] ?? unnamed)),
    [grid, filters.traits],
  );
  const chosen = {
    row: Math.max(rows.indexOf(wanted.character), 0),
    column: Math.max(columns.indexOf(wanted.trait), 0),
  };
  // The reasons take a search, which must not hold up a key that is held down.
  const index = useDeferredValue(rows[chosen.row]);
  const trait = grid.traits[useDeferredValue(columns[chosen.column]) ?? -1];

  if (grid.traits.length === 0)
    return <p className={classes.empty}>This mod has no traits yet. Add one to see who would get it.</p>;
  if (cast.characters.length === 0) {
    return (
      <p className={classes.empty}>
        The sample world has no characters.{' '}
        <Button size="compact-sm" variant="default" onClick={() => showScreen('world')}>
          Add some
        </Button>
      </p>
    );
  }

  return (
    <div className={classes.page}>
      <div className={classes.tools}>
        {(['characters', 'traits'] as const).map((kind) => (
          <TextInput
            key={kind}
            size="xs"
            aria-label={`Filter ${kind}`}
            placeholder={`Filter ${kind}`}
            leftSection={<IconSearch size={14} aria-hidden />}
            value={filters[kind]}
            onChange={(event) => setFilters({ ...filters, [kind]: event.currentTarget.value })}
          />
        ))}
        <output aria-label="Totals">
          All shown: <Totals grid={counted ? grid : undefined} rows={rows} columns={columns} />
        </output>
      </div>
      {rows.length === 0 || columns.length === 0 ? (
        <p className={classes.empty}>Nothing matches the filter.</p>
      ) : (
        <VerdictTable
          cast={cast}
          grid={grid}
          rows={rows}
          columns={columns}
          counted={counted}
          chosen={chosen}
          onChoose={({ row, column }) =>
            setWanted({ character: rows[row] ?? 0, trait: columns[column] ?? 0 })
          }
        />
      )}
      {index !== undefined && trait && (
        <aside className={classes.side} aria-label="The chosen cell">
          <h2>
            <LinkButton onClick={() => reveal({ class: trait.name })}>{trait.label}</LinkButton>
          </h2>
          <Reasons key={`${trait.name}:${index}`} trait={trait} cast={cast} index={index} />
          <AssumptionsNote cast={cast} />
        </aside>
      )}
    </div>
  );
}

export function GridScreen(): ReactElement {
  const reading = readCast(useMod());
  return reading.ok ? <Grid cast={reading.cast} /> : <CastFault fault={reading.fault} />;
}
