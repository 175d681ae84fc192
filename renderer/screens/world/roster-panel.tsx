import { Button, TextInput } from '@mantine/core';
import { IconPlus, IconSearch } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import type { Cast } from '../../../shared/cast/cast-schema.ts';
import { addMembers } from '../../../shared/cast/change-world.ts';
import type { Member } from '../../../shared/cast/facts.ts';
import type { Roster } from '../../../shared/cast/rosters.ts';
import type { Flaw } from '../../../shared/cast/world-flaws.ts';
import { Notice, noticeButton } from '../../app/notice.tsx';
import { editCast } from '../../previews/cast/edit-cast.ts';
import { MemberTable, type Spot } from './member-table.tsx';
import classes from './world.module.css';

interface Props {
  readonly cast: Cast;
  readonly roster: Roster;
  readonly flaws: readonly Flaw[];
  /** The cell to open on. */
  readonly first: Spot | undefined;
}

/** Each word of the search begins a word of the name, or of some other text such as the role or the faction. */
function matches(member: Member, search: string): boolean {
  const texts = Object.values(member).filter((value) => typeof value === 'string');
  const haystack = ` ${texts.join(' ').toLowerCase()}`;
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(` ${word}`));
}

export function RosterPanel({ cast, roster, flaws, first }: Props): ReactElement {
  const [search, setSearch] = useState('');
  const [spot, setSpot] = useState(first);
  const members = roster.members(cast);
  const rows = members.flatMap((member, index) => (matches(member, search) ? { member, index } : []));
  const [flaw] = flaws;

  function goTo(index: number, key: string): void {
    setSearch('');
    setSpot({ index, key });
  }

  function add(): void {
    editCast((world) => addMembers(world, roster), `Add ${roster.subject}`);
    goTo(members.length, 'name');
  }

  return (
    <>
      <div className={classes.tools}>
        <Button size="xs" leftSection={<IconPlus size={14} />} onClick={add}>
          Add {roster.subject}
        </Button>
        <TextInput
          size="xs"
          type="search"
          aria-label={`Search ${roster.key}`}
          placeholder="Search"
          leftSection={<IconSearch size={14} />}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
        <p>
          {rows.length < members.length
            ? `${rows.length} of ${members.length} shown.`
            : members.length > 0 && !cast[roster.key]?.length
              ? `These stand in while the world has no ${roster.key}. A change makes them its own.`
              : 'Only for previews: nothing here is added to the game.'}
        </p>
      </div>
      {flaw && (
        <Notice severity="warning" action={noticeButton('Go to it', () => goTo(flaw.index, flaw.key))}>
          {flaw.message} {flaws.length > 1 && `(And ${flaws.length - 1} more.)`}
        </Notice>
      )}
      {rows.length > 0 ? (
        <MemberTable cast={cast} roster={roster} rows={rows} flaws={flaws} spot={spot} />
      ) : (
        <p className={classes.empty}>
          {members.length > 0 ? 'Nothing fits that search.' : `The world has no ${roster.key} yet.`}
        </p>
      )}
    </>
  );
}
