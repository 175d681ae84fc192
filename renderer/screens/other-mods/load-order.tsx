import { NativeSelect } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Severity } from '../../../shared/checks/problem.ts';
import { changeIds, type IdList } from '../../../shared/mod/other-mods/id-lists.ts';
import { hasId } from '../../../shared/mod/other-mods/lineup.ts';
import type { ModRow } from '../../../shared/mod/other-mods/overview.ts';
import type { Trouble } from '../../../shared/mod/other-mods/troubles.ts';
import { Note } from '../../fields/note.tsx';
import { ProblemNotes } from '../../fields/problem-notes.tsx';
import { currentMod, editOrExplain, useProblems } from '../../state/open-mod.ts';
import classes from './other-mods.module.css';

const severities: Readonly<Record<Trouble['kind'], Severity>> = {
  broken: 'error',
  cycle: 'error',
  incompatible: 'error',
  'same-id': 'warning',
  missing: 'warning',
  order: 'warning',
  excludes: 'note',
};

const lists: readonly IdList[] = ['dependencies', 'incompatible'];

interface RowProps {
  readonly row: ModRow;
  readonly own: ModRow;
}

function Relation({ row: { id, name, relation }, own }: RowProps): ReactElement {
  if (relation === 'this') return <strong>This mod</strong>;
  const choices = [
    { value: '', label: relation === 'needed' ? 'Needs it through another' : 'Does not need it' },
    { value: 'dependencies', label: 'Needs it' },
    { value: 'incompatible', label: 'Cannot run with it' },
  ];
  function choose(chosen: string): void {
    const edits = lists.flatMap((key) =>
      hasId(own[key], id) === (key === chosen)
        ? []
        : changeIds(currentMod(), key, key === chosen ? { in: id } : { out: id }),
    );
    editOrExplain(edits, { label: `Change how this mod stands to ${name}` });
  }
  return (
    <NativeSelect
      size="xs"
      aria-label={`This mod and ${name}`}
      disabled={id === undefined}
      data={choices}
      value={lists.find((key) => hasId(own[key], id)) ?? ''}
      onChange={(event) => choose(event.currentTarget.value)}
    />
  );
}

/** The open mod's own are its problems, which come with fixes. */
function Troubles({ row }: Pick<RowProps, 'row'>): ReactElement {
  const problems = useProblems();
  const isOwn = row.relation === 'this';
  return (
    <>
      {isOwn && <ProblemNotes problems={problems.filter(({ code }) => code.startsWith('dep-'))} />}
      {row.troubles
        .filter(({ kind }) => !isOwn || kind === 'excludes')
        .map(({ kind, message }) => (
          <Note key={message} severity={severities[kind]}>
            <p>{message}</p>
          </Note>
        ))}
    </>
  );
}

function Rows({ row, own }: RowProps): ReactElement {
  const { loadOrder, name, id, version, folder, dependencies } = row;
  return (
    <tbody data-relation={row.relation}>
      <tr>
        <td>{loadOrder}</td>
        <th scope="row" title={folder}>
          {name} <small>{[id, version].filter(Boolean).join(' ')}</small>
        </th>
        <td>{dependencies.join(', ')}</td>
        <td>
          <Relation row={row} own={own} />
        </td>
      </tr>
      <tr className={classes.troubles}>
        <td colSpan={4}>
          <Troubles row={row} />
        </td>
      </tr>
    </tbody>
  );
}

export function LoadOrder({ mods }: { readonly mods: readonly ModRow[] }): ReactElement {
  const own = mods.find(({ relation }) => relation === 'this');
  return (
    <section>
      <header>
        <h2>Load order</h2>
      </header>
      <p>
        Small numbers load first. Which mods a player has switched on is not known, so all that are installed
        count.
      </p>
      <table className={classes.order} aria-label="Load order">
        <thead>
          <tr>
            {['Order', 'Mod', 'Needs', 'This mod…'].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        {own && mods.map((row) => <Rows key={row.folder ?? ''} row={row} own={own} />)}
      </table>
    </section>
  );
}
