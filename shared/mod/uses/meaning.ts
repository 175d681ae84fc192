import { Resolver } from '../../engine/resolver.ts';
import {
  type Declared,
  type DeclaredClass,
  indexSymbols,
  isKind,
  layered,
  qualify,
  type Symbols,
} from '../../engine/symbols.ts';
import type { Identifier } from '../../script/ast.ts';
import type { ScriptName } from '../../script/names/names.ts';
import type { Mod } from '../model.ts';
import { perMod } from '../per-mod.ts';
import { declaredNames, outsideSymbols } from '../read-mod.ts';

export const symbolsOf: (mod: Mod) => Symbols = perMod((mod) =>
  layered(indexSymbols(declaredNames(mod)), outsideSymbols(mod)),
);

const resolverOf = perMod((mod) => new Resolver(symbolsOf(mod), mod.profile));

export function lastWord(name: string): string {
  return name.replace(/^.*::/, '');
}

export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('::')));
}

/** The variables and methods of a class or struct, or the members of an enum. */
export function memberNames({ node }: Declared): Identifier[] {
  if (node.kind === 'enum') return node.members.map(({ name }) => name);
  if (node.kind !== 'class' && node.kind !== 'struct') return [];
  return node.members.flatMap((member) => {
    if (member.kind === 'variables') return member.declarators.map(({ name }) => name);
    return member.kind === 'function' && member.returns ? member.name : [];
  });
}

function classNamed(mod: Mod, name: string | undefined, namespace: string): DeclaredClass | undefined {
  const declared = name === undefined ? undefined : resolverOf(mod).lookUp(name, namespace)[0];
  return isKind(declared, 'class', 'struct') ? declared : undefined;
}

/** Under the name of the nearest class that declares it, which may be the game's. */
function memberOf(mod: Mod, owner: DeclaredClass | undefined, name: string, skipped = 0): string | undefined {
  const shape = owner && resolverOf(mod).shape(owner);
  if (!owner || !shape) return undefined;
  const { classes, gameBase = '' } = resolverOf(mod).lineage(owner);
  const holder = classes.slice(skipped).find((one) => memberNames(one).some(({ text }) => text === name));
  if (holder) return qualify(holder.name, name);
  return shape.slots.some((slot) => slot.name === name) ? qualify(gameBase, name) : undefined;
}

/** The namespace, from the nearest outwards, in which the longest start of the path is declared. */
function homeOf(mod: Mod, { path, namespace, role }: ScriptName): string {
  for (let length = path.length; length > 0; length--) {
    const typed = path.slice(0, length).join('::');
    const isValue = length === path.length && role?.kind === 'value';
    for (let within = namespace; ; within = namespaceOf(within)) {
      const found = symbolsOf(mod).get(qualify(within, typed)) ?? [];
      if (found.some((one) => isValue || !isKind(one, 'variables', 'function'))) return within;
      if (within === '') break;
    }
  }
  return '';
}

/** The full name of what a word means, declared or not. Undefined for a local, and for a member of an unknown type. */
export function meaningOf(mod: Mod, name: ScriptName): string | undefined {
  const { text, path, index, role, namespace } = name;
  if (role?.kind === 'local') return undefined;
  if (role?.kind === 'declares')
    return role.name
      .split('::')
      .slice(0, index + 1 - path.length || undefined)
      .join('::');
  const owner = classNamed(mod, name.owner, '');
  if (role?.kind === 'member') {
    const member = memberOf(mod, role.of === 'this' ? owner : classNamed(mod, role.of, namespace), text);
    const [mixin] = resolverOf(mod).lookUp(text, namespace);
    return (
      member ??
      (isKind(mixin, 'function') && mixin.node.qualifiers.includes('mixin') ? mixin.name : undefined)
    );
  }
  if (path[0] === 'Super') return index > 0 ? memberOf(mod, owner, text, 1) : undefined;
  const global = qualify(homeOf(mod, name), path.slice(0, index + 1).join('::'));
  if (role?.kind !== 'value' || path.length > 1 || name.isRooted || !owner) return global;
  // What a class writes to may be a property that is not published, but is no constant or function.
  const [namesake] = symbolsOf(mod).get(global) ?? [];
  const isFixed = isKind(namesake, 'variables')
    ? namesake.node.type.isConst
    : isKind(namesake, 'function', 'enum', 'struct');
  return memberOf(mod, owner, text) ?? (role.isWritten && isFixed ? undefined : global);
}
