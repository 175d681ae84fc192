import type { ClassNode, Declaration, Declarator, ParsedScript } from '../script/ast.ts';

export interface Source extends ParsedScript {
  readonly path: string;
}

/** A declaration, with where it stands. `name` includes the namespace. */
export interface Declared<Node extends Declaration = Declaration> {
  readonly name: string;
  readonly namespace: string;
  readonly source: Source;
  readonly node: Node;
  /** For a variable: which of the statement's names this is. */
  readonly declarator?: Declarator;
}

export type DeclaredClass = Declared<ClassNode>;

/** Imports are automatic, so all of a mod's files share one table. */
export type Symbols = Pick<ReadonlyMap<string, readonly Declared[]>, 'get'>;

export function isKind<Kind extends Declaration['kind']>(
  declared: Declared | undefined,
  ...kinds: Kind[]
): declared is Declared<Declaration & { readonly kind: Kind }> {
  return kinds.some((kind) => kind === declared?.node.kind);
}

export function qualify(namespace: string, name: string): string {
  return namespace === '' ? name : `${namespace}::${name}`;
}

export function declaredIn(source: Source, nodes = source.declarations, namespace = ''): Declared[] {
  return nodes.flatMap((node): Declared[] => {
    if (node.kind === 'unparsed') return [];
    if (node.kind === 'namespace')
      return declaredIn(source, node.declarations, qualify(namespace, node.name.text));
    if (node.kind !== 'variables')
      return [{ name: qualify(namespace, node.name.text), namespace, source, node }];
    return node.declarators.map((declarator) => ({
      name: qualify(namespace, declarator.name.text),
      namespace,
      source,
      node,
      declarator,
    }));
  });
}

export function indexSymbols(all: readonly Declared[]): Symbols {
  const symbols = new Map<string, Declared[]>();
  for (const declared of all) {
    const namesakes = symbols.get(declared.name);
    if (namesakes) namesakes.push(declared);
    else symbols.set(declared.name, [declared]);
  }
  return symbols;
}

/** A `local` function is seen only in its own file. */
export function isFileLocal({ node }: Declared): boolean {
  return node.kind === 'function' && node.qualifiers.includes('local');
}

/** A name in `own` hides the same in `around`, but functions of one name are overloads of each other. */
export function layered(own: Symbols, around: Symbols): Symbols {
  return {
    get: (name) => {
      const [near, far] = [own.get(name), around.get(name)];
      if (!near || !far) return near ?? far;
      return isKind(near[0], 'function')
        ? [...near, ...far.filter((one) => isKind(one, 'function') && !isFileLocal(one))]
        : near;
    },
  };
}
