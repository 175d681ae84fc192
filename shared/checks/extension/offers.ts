import { entry } from '../../game/profile.ts';
import type { ValueRecord } from '../../game/value.ts';
import type { Section } from '../../mod/extension/extension-file.ts';
import type { Mod, ModClass } from '../../mod/model.ts';
import { baseHeldIn } from '../../mod/references.ts';
import { spanText } from '../../script/span.ts';
import { textOf } from '../places.ts';
import type { Problem } from '../problem.ts';

/** The start of a declaration that would clear a problem. Only the modder knows that the name is real, so it is no fix. */
export interface Offer {
  readonly name: string;
  readonly section: Section;
  readonly draft: ValueRecord;
}

const literalTypes: readonly (readonly [RegExp, string])[] = [
  [/^-?(\d+\.|\.\d)/, 'float'],
  [/^-?\d/, 'int32'],
  [/^(true|false)\b/, 'bool'],
  [/^n"/, 'FName'],
  [/^f?"|^Localization::GetText\b[^;]*\.ToString\(/, 'FString'],
  [/^(FText::|Localization::)/, 'FText'],
  [/^FLinearColor\b/, 'FLinearColor'],
];

function typeOfValue(mod: Mod, code: string): string | undefined {
  const [, scope = '', member] = /^(\w+)::(\w+)/.exec(code) ?? [];
  if (entry(mod.profile.enums, scope)) return scope;
  const base =
    mod.find(scope)?.type?.base ?? mod.profile.gameClasses.find(({ name }) => name === scope)?.base;
  if (member === 'StaticClass') return base && `TSubclassOf<${base}>`;
  return literalTypes.find(([pattern]) => pattern.test(code))?.[1];
}

/** A guess from what follows the property's name. */
function typeFrom(mod: Mod, code: string): string | undefined {
  const assigned = /^\s*[-+*/]?=\s*(.*)/s.exec(code)?.[1];
  if (assigned !== undefined) return typeOfValue(mod, assigned);
  const [, first = '', second] = /^\.Add\w*\(\s*([^,;]*)(?:,\s*([^;]*))?/.exec(code) ?? [];
  const [key, value] = [typeOfValue(mod, first), second && typeOfValue(mod, second)];
  return key && (value ? `TMap<${key}, ${value}>` : `TArray<${key}>`);
}

function propertyOffer(mod: Mod, { file, span, message }: Problem): Offer | undefined {
  const [, of, name] = /^(\w+) has no known property (\w+)/.exec(message) ?? [];
  if (of === undefined || name === undefined || !span) return undefined;
  if (!mod.profile.contentTypes.some(({ base }) => base === of) && !entry(mod.profile.structs, of))
    return undefined;
  const type = typeFrom(mod, textOf(mod, file).slice(span.end, span.end + 400)) ?? 'unknown';
  return { name, section: 'properties', draft: { of, name, type } };
}

function classOffer(self: ModClass | undefined, field: string, written: string): Offer | undefined {
  const [name, base] = [/^\w+/.exec(written)?.[0], self && baseHeldIn(self, field)];
  return name && base ? { name, section: 'classes', draft: { name, base } } : undefined;
}

export function offerFor(mod: Mod, problem: Problem): Offer | undefined {
  const { code, file, span, message, field = '' } = problem;
  const written = span ? spanText(textOf(mod, file), span) : '';
  switch (code) {
    case 'prop-unknown':
      return propertyOffer(mod, problem);
    case 'enum-unknown': {
      const [, name = '', member = ''] = /^(\w+)::(\w+)$/.exec(written) ?? [];
      return entry(mod.profile.enums, name)?.members.every((known) => known.name !== member)
        ? { name: written, section: 'enums', draft: { name, members: [member] } }
        : undefined;
    }
    case 'resource-unknown': {
      const name = /^"([^"]+)"/.exec(message)?.[1];
      return name ? { name, section: 'names', draft: { list: 'resources', names: [name] } } : undefined;
    }
    case 'base-unknown':
      return /^\w+$/.test(written)
        ? { name: written, section: 'types', draft: { base: written } }
        : undefined;
    case 'ref-unknown':
      return classOffer(mod.find(problem.class ?? ''), field, written);
    default:
      return undefined;
  }
}
