import type { JSONPath } from 'jsonc-parser';
import type { ContentType } from '../game/content-type.ts';
import { religion } from '../game/types/religion.ts';
import { trait } from '../game/types/trait.ts';
import type { Mod } from '../mod/model.ts';
import { keysOf, statNames } from './cast-schema.ts';
import { classesOfType, classOfType, whyNotCounted } from './holdings.ts';
import type { Remark } from '../mod/studio/json-document.ts';
import { nearMiss } from '../game/nearest.ts';
import type { CastSource } from './read-cast.ts';

const characterKeys = keysOf('character');

/** What a valid file says that its writer may not have meant. */
export function castWarnings(mod: Mod, { cast, remark }: CastSource): readonly Remark[] {
  if (!remark) return [];
  return cast.characters.flatMap((character, index) => {
    const warn = (path: JSONPath, message: string): Remark[] => [
      remark([index, ...path], `${character.name}: ${message}`),
    ];
    const uncounted = (path: JSONPath, name: string, type: ContentType): Remark[] => {
      if (classOfType(mod, name, type)) return [];
      const near = nearMiss(
        name,
        classesOfType(mod, type).map((candidate) => candidate.name),
      );
      return warn(
        path,
        `${name} is not counted: ${whyNotCounted(mod, name, type)}.${near ? ` Did you mean ${near}?` : ''}`,
      );
    };
    const missing = statNames.filter((name) => character.stats[name] === undefined);
    const traits = character.traits ?? [];
    return [
      ...(missing.length > 0 ? warn(['stats'], `no ${missing.join(', ')} given, so 0 is used.`) : []),
      ...Object.keys(character).flatMap((key) => {
        const near = nearMiss(key, characterKeys);
        return near && near !== key ? warn([key], `"${key}" is ignored. Did you mean "${near}"?`) : [];
      }),
      ...traits.flatMap((name, place) =>
        traits.indexOf(name) < place
          ? warn(['traits', place], `${name} is listed twice, and counts once.`)
          : uncounted(['traits', place], name, trait),
      ),
      ...(character.religion ? uncounted(['religion'], character.religion, religion) : []),
    ];
  });
}
