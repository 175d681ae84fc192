import type { Profile } from '../game/profile.ts';
import type { TypeNode } from '../script/ast.ts';
import { gameTypes } from './game-types.ts';
import { type Declared, type DeclaredClass, isKind, qualify, type Symbols } from './symbols.ts';
import { classType, listType, mapType, setType, type Shape, type Slot, type Type } from './types.ts';
import { typeNameOf } from './world-types.ts';

export interface Lineage {
  /** The class and its ancestors in the mod, nearest first. */
  readonly classes: readonly DeclaredClass[];
  /** The first ancestor that is not in the mod. */
  readonly gameBase: string | undefined;
  readonly cyclic: boolean;
}

const none: readonly Declared[] = [];

/** Turns names into declarations and types, and remembers what it asked for. */
export class Resolver {
  private readonly asked = new Map<string, readonly Declared[]>();
  private readonly shapes = new Map<DeclaredClass, Shape>();

  constructor(
    private symbols: Symbols,
    readonly profile: Profile,
    /** What an event's script calls a faction, which is `UObject` until bound. */
    private readonly factionType?: string,
  ) {}

  /** Moves to a later state of the mod, if all that was worked out so far holds there too. */
  moveTo(symbols: Symbols): boolean {
    if (symbols === this.symbols) return true;
    for (const [name, before] of this.asked) {
      const now = symbols.get(name) ?? none;
      if (now.length !== before.length || now.some((declared, i) => declared !== before[i])) return false;
    }
    this.symbols = symbols;
    return true;
  }

  /** Looks in `namespace`, then in each one around it. */
  lookUp(name: string, namespace: string): readonly Declared[] {
    for (let within = namespace; ; within = within.slice(0, Math.max(0, within.lastIndexOf('::')))) {
      const qualified = qualify(within, name);
      const found = this.symbols.get(qualified) ?? none;
      this.asked.set(qualified, found);
      if (found.length > 0 || within === '') return found;
    }
  }

  namedType(name: string, namespace: string): Type | undefined {
    const declared = this.lookUp(name, namespace).find((candidate) =>
      isKind(candidate, 'class', 'struct', 'enum'),
    );
    if (isKind(declared, 'class', 'struct')) return this.typeOf(declared);
    if (!isKind(declared, 'enum'))
      return gameTypes(this.profile).get(name === this.factionType ? typeNameOf('faction') : name);
    const members = declared.node.members.map((member) => member.name.text);
    return { kind: 'enum', name: declared.name, members, complete: true, declared };
  }

  typeOf(declared: DeclaredClass): Type {
    return {
      kind: declared.node.kind === 'class' ? 'object' : 'struct',
      name: declared.name,
      shape: () => this.shape(declared),
    };
  }

  type(node: TypeNode, namespace: string): Type {
    const [first, second] = node.args.map((argument) => this.type(argument, namespace));
    if (first && second && node.name === 'TMap') return mapType(first, second);
    if (first && node.name === 'TArray') return listType(first);
    if (first && node.name === 'TSet') return setType(first);
    if (first && node.name === 'TSubclassOf') return classType(first.name);
    return (first ? undefined : this.namedType(node.name, namespace)) ?? { kind: 'unknown', name: node.name };
  }

  lineage(declared: DeclaredClass): Lineage {
    const classes = new Set<DeclaredClass>();
    for (let current = declared; !classes.has(current);) {
      classes.add(current);
      const gameBase = current.node.parent?.text;
      const parent = gameBase === undefined ? undefined : this.lookUp(gameBase, current.namespace)[0];
      if (!isKind(parent, 'class', 'struct')) return { classes: [...classes], gameBase, cyclic: false };
      current = parent;
    }
    return { classes: [...classes], gameBase: undefined, cyclic: true };
  }

  shape(declared: DeclaredClass): Shape {
    const shape = this.shapes.get(declared) ?? this.buildShape(declared);
    this.shapes.set(declared, shape);
    return shape;
  }

  private buildShape(declared: DeclaredClass): Shape {
    const { classes, gameBase, cyclic } = this.lineage(declared);
    const baseName = gameBase ?? (cyclic ? '?' : 'UObject');
    const baseType = gameTypes(this.profile).get(baseName);
    const base = baseType?.kind === 'object' ? baseType.shape() : undefined;
    const ownSlots = classes.toReversed().flatMap(({ node, namespace }) =>
      node.members.flatMap((member): Slot[] =>
        member.kind === 'variables'
          ? member.declarators.map(({ name }) => ({
              name: name.text,
              type: this.type(member.type, namespace),
            }))
          : [],
      ),
    );
    return {
      name: declared.name,
      byValue: declared.node.kind === 'struct',
      slots: [...(base?.slots ?? []), ...ownSlots],
      lineage: [...classes.map(({ name }) => name), ...(base?.lineage ?? [baseName])],
      classes,
      origin: base?.origin ?? 'other',
      hiddenBase: base?.hiddenBase,
    };
  }
}
