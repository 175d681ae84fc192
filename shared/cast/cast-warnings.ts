import type { JSONPath } from 'jsonc-parser';
import type { ContentType } from '../game/content-type.ts';
import { nearMiss } from '../game/nearest.ts';
import { religion } from '../game/types/religion.ts';
import { trait } from '../game/types/trait.ts';
import type { Mod } from '../mod/model.ts';
import { classesOfBase } from '../mod/references.ts';
import type { Remark } from '../mod/studio/json-document.ts';
import { lexiconOf } from '../rules/lexicon.ts';
import { assumptionsOf, castSchema, keysOf, statNames, type Character } from './cast-schema.ts';
import { classOfType, whyNotCounted } from './holdings.ts';
import type { CastSource } from './read-cast.ts';
import { characterRoster, rosters } from './rosters.ts';
import { flawsOf } from './world-flaws.ts';

type Warning = readonly [JSONPath, string];

function misspeltKeys(record: object, known: readonly string[]): Warning[] {
  return Object.keys(record).flatMap((key): Warning[] => {
    const near = known.includes(key) ? undefined : nearMiss(key, known);
    return near ? [[[key], `"${key}" is ignored. Did you mean "${near}"?`]] : [];
  });
}

function characterWarnings(mod: Mod, character: Character): Warning[] {
  const uncounted = (path: JSONPath, name: string, type: ContentType): Warning[] => {
    if (classOfType(mod, name, type)) return [];
    const near = nearMiss(
      name,
      classesOfBase(mod, type.base).flatMap((candidate) => (candidate.name === name ? [] : candidate.name)),
    );
    return [
      [
        path,
        `${name} is not counted: ${whyNotCounted(mod, name, type)}.${near ? ` Did you mean ${near}?` : ''}`,
      ],
    ];
  };
  const missing = statNames.filter((name) => character.stats[name] === undefined);
  const traits = character.traits ?? [];
  return [
    ...(missing.length > 0
      ? [[['stats'], `no ${missing.join(', ')} given, so 0 is used.`] satisfies Warning]
      : []),
    ...traits.flatMap((name, place): Warning[] =>
      traits.indexOf(name) < place
        ? [[['traits', place], `${name} is listed twice, and counts once.`]]
        : uncounted(['traits', place], name, trait),
    ),
    ...(character.religion ? uncounted(['religion'], character.religion, religion) : []),
  ];
}

/** What a valid file says that its writer may not have meant. */
export function castWarnings(mod: Mod, { cast, remark, isBare }: CastSource): readonly Remark[] {
  if (!remark) return [];
  const listed = isBare ? [characterRoster] : rosters;
  const ofMembers = listed.flatMap((roster) => {
    const words = lexiconOf(mod.profile).declared.filter(({ of }) => of === roster.subject);
    const keys = [...keysOf(roster.subject), ...words.map(({ name }) => name)];
    return (cast[roster.key] ?? []).flatMap((member, index) => {
      const character = roster === characterRoster ? cast.characters[index] : undefined;
      return [...misspeltKeys(member, keys), ...(character ? characterWarnings(mod, character) : [])].map(
        ([path, message]) => remark([roster.key, index, ...path], `${member.name}: ${message}`),
      );
    });
  });
  const flaws = flawsOf(cast, lexiconOf(mod.profile)).filter(({ roster }) => listed.includes(roster));
  return [
    ...misspeltKeys(cast, Object.keys(castSchema.properties)).map(([path, message]) => remark(path, message)),
    ...misspeltKeys(cast.assumptions ?? {}, Object.keys(assumptionsOf(cast))).map(([path, message]) =>
      remark(['assumptions', ...path], message),
    ),
    ...ofMembers,
    ...flaws.map(({ roster, index, key, message }) => remark([roster.key, index, key], message)),
  ];
}
