import { Resolver } from '../../engine/resolver.ts';
import { isKind } from '../../engine/symbols.ts';
import type { ContentType } from '../../game/content-type.ts';
import type { Mod, ModClass, Outside } from '../model.ts';
import { spacedName } from '../names.ts';
import type { Neighbour } from './installation.ts';
import { neighbourName, neighbourOf } from './neighbours.ts';
import { readOutside } from './outside.ts';
import { plainLabel } from './plain-label.ts';

/** What is known of a class of the game or of another mod without running it. */
export interface OutsideClass {
  readonly name: string;
  readonly file: string;
  readonly owner: Neighbour;
  /** "base game", or the mod's name. */
  readonly from: string;
  /** The game's class at the root of its ancestors, such as `UTrait`. */
  readonly base: string | undefined;
  readonly type: ContentType | undefined;
  /** Worked out when it is asked for, which may run the class. */
  readonly label: string;
  readonly read: () => ModClass | undefined;
}

/** For a tag beside a name. */
export function originTag(owner: Neighbour): string {
  return owner.kind === 'game' ? 'base game' : neighbourName(owner);
}

function listClasses({ outside, profile }: Mod): OutsideClass[] {
  const { symbols, reading } = readOutside(outside.neighbours, profile);
  const resolver = new Resolver(symbols, profile);
  const tags = new Map(outside.neighbours.map((one) => [one, originTag(one)]));
  return outside.declared.flatMap((declared): OutsideClass[] => {
    const { name, source } = declared;
    const owner = neighbourOf({ outside }, source.path);
    const first = symbols.get(name)?.find(({ node }) => node.kind === 'class');
    if (!owner || !isKind(declared, 'class', 'struct') || declared !== first) return [];
    const { gameBase } = resolver.lineage(declared);
    const base = profile.gameClasses.find((known) => known.name === gameBase)?.base ?? gameBase;
    const type = profile.contentTypes.find((one) => one.base === base);
    let label: string | undefined;
    const read = (): ModClass | undefined => reading(name)?.modClass;
    return [
      {
        name,
        file: source.path,
        owner,
        from: tags.get(owner) ?? '',
        base,
        type,
        get label() {
          label ??= plainLabel(declared.node, type) ?? read()?.label ?? '';
          return label.trim() === '' ? (label = spacedName(name)) : label;
        },
        read,
      },
    ];
  });
}

const lists = new WeakMap<Outside, readonly OutsideClass[]>();

/** The game's first. Of two with one name, only the first is here. No edit of the mod lists them again. */
export function outsideClasses(mod: Mod): readonly OutsideClass[] {
  const list = lists.get(mod.outside) ?? listClasses(mod);
  lists.set(mod.outside, list);
  return list;
}
