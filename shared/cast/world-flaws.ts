import type { Cast } from './cast-schema.ts';
import { nearMiss } from '../game/nearest.ts';
import type { Lexicon } from '../rules/lexicon.ts';
import { misfitOf } from '../rules/word-values.ts';
import { linksFrom, namesOf, rosters, type Roster } from './rosters.ts';

/** A name, a link or a declared word's value that the schema allows, but that cannot mean what its writer meant. */
export interface Flaw {
  readonly roster: Roster;
  readonly index: number;
  readonly key: string;
  readonly message: string;
}

function nameFlaws(cast: Cast, roster: Roster): Flaw[] {
  const seen = new Set<string>();
  return roster.members(cast).flatMap(({ name }, index) => {
    const isRepeat = seen.has(name);
    seen.add(name);
    const flaw = (message: string): Flaw => ({ roster, index, key: 'name', message });
    if (name.trim() === '') return flaw(`The ${roster.subject} in row ${index + 1} has no name.`);
    return isRepeat
      ? flaw(`Another ${roster.subject} is already called ${name}. The name means the first.`)
      : [];
  });
}

function linkFlaws(cast: Cast, roster: Roster): Flaw[] {
  return linksFrom(roster).flatMap(({ fact: key, to }) => {
    const names = namesOf(cast, to);
    const known = new Set(names);
    return roster.members(cast).flatMap((member, index) => {
      const target = member[key];
      if (typeof target !== 'string' || known.has(target)) return [];
      const near = nearMiss(target, names);
      const message = `${member.name}: there is no ${to} called ${target}, so rules about the ${key} are unknown.`;
      return { roster, index, key, message: near ? `${message} Did you mean ${near}?` : message };
    });
  });
}

function wordFlaws(cast: Cast, roster: Roster, { declared }: Lexicon): Flaw[] {
  return declared
    .filter(({ of }) => of === roster.subject)
    .flatMap(({ name: key, gives }) =>
      roster.members(cast).flatMap((member, index) => {
        const misfit = member[key] === undefined ? undefined : misfitOf(gives, member[key]);
        const message = `${member.name}: "${key}" ${misfit}, so the word’s sample is used.`;
        return misfit ? { roster, index, key, message } : [];
      }),
    );
}

export function flawsOf(cast: Cast, lexicon: Lexicon): readonly Flaw[] {
  // The defaults that stand in for an empty list have no line to mend.
  return rosters
    .filter(({ key }) => cast[key]?.length)
    .flatMap((roster) => [
      ...nameFlaws(cast, roster),
      ...linkFlaws(cast, roster),
      ...wordFlaws(cast, roster, lexicon),
    ]);
}
