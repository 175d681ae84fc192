import type { Cast } from './cast-schema.ts';
import type { Member } from './facts.ts';
import { linksFrom, namesOf, rosters, type Roster } from './rosters.ts';

function withMembers(cast: Cast, { key }: Roster, members: readonly Member[]): Cast {
  return { ...cast, [key]: members };
}

/** Gives each member a name that neither the list nor an earlier one of them has. */
function withFreeNames(members: readonly Member[], others: readonly Member[]): Member[] {
  const taken = new Set(others.map(({ name }) => name));
  return members.map((member) => {
    const stem = member.name.replace(/ \d+$/, '');
    let { name } = member;
    for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
    taken.add(name);
    return { ...member, name };
  });
}

/** Points every link to `from` at `to`, or drops it. */
function relinked(cast: Cast, target: Roster, from: string, to: string | undefined): Cast {
  return rosters.reduce((world, roster) => {
    const keys = linksFrom(roster).flatMap((link) => (link.to === target.subject ? link.fact : []));
    const members: readonly Member[] | undefined = world[roster.key];
    const follow = (member: Member): Member =>
      keys.reduce((next, key) => (next[key] === from ? { ...next, [key]: to } : next), member);
    return members && keys.length > 0 ? withMembers(world, roster, members.map(follow)) : world;
  }, cast);
}

export function addMembers(cast: Cast, roster: Roster, added: readonly Member[] = [roster.newcomer]): Cast {
  const members = roster.members(cast);
  return withMembers(cast, roster, [...members, ...withFreeNames(added, members)]);
}

/** The copy follows its original. */
export function duplicateMember(cast: Cast, roster: Roster, index: number): Cast {
  const members = roster.members(cast);
  const copies = withFreeNames(members.slice(index, index + 1), members);
  return withMembers(cast, roster, members.toSpliced(index + 1, 0, ...copies));
}

/** Links to it go too, unless a namesake is left to answer to them. */
export function removeMember(cast: Cast, roster: Roster, index: number): Cast {
  const members = roster.members(cast);
  const gone = members[index];
  if (!gone) return cast;
  const rest = withMembers(cast, roster, members.toSpliced(index, 1));
  return namesOf(rest, roster.subject).includes(gone.name)
    ? rest
    : relinked(rest, roster, gone.name, undefined);
}

/**
 * Links follow a new name. They stay where they meant an earlier namesake, and where the new name is another's:
 * there they are flagged, instead of passing to someone else.
 */
export function replaceMember(cast: Cast, roster: Roster, index: number, member: Member): Cast {
  const members = roster.members(cast);
  const old = members[index];
  if (!old) return cast;
  const names = members.map(({ name }) => name);
  const next = withMembers(cast, roster, members.with(index, member));
  const follows = names.indexOf(old.name) === index && !names.includes(member.name);
  return follows ? relinked(next, roster, old.name, member.name) : next;
}

/** Another world in this one's place. The assumptions, and keys of the modder's own, stay. */
export function replaceWorld(cast: Cast, { day, characters, factions, settlements, armies }: Cast): Cast {
  return { ...cast, day, characters, factions, settlements, armies };
}
