import { type Declared, indexSymbols, isKind, qualify } from '../../../engine/symbols.ts';
import { isGeneratedPath } from '../../../rules/generated.ts';
import { declarationsOf } from '../../read/scripts.ts';
import type { Neighbour } from '../installation.ts';
import { scriptsOf } from '../neighbours.ts';
import { type Local, type Mention, type Site, walk, type Walked } from './mentions.ts';
import { type Sighting, sightingAt } from './sighting.ts';

/** A declaration of an installed script, with the site of the code in it. */
export interface Sited {
  readonly declared: Declared;
  readonly site: Site;
}

/** All that installed scripts declare and name, the game's first. It knows nothing of the profile. */
export interface Usage {
  readonly declarations: readonly Sited[];
  readonly locals: readonly Local[];
  readonly mentions: readonly Mention[];
  readonly named: ReadonlyMap<string, readonly Mention[]>;
  /** Looks in `namespace`, then in each one around it. */
  readonly lookUp: (name: string, namespace: string) => Sited | undefined;
}

/** The studio's output only repeats the studio, and a mod's file that does not parse cannot have run in the game. */
function declarationsIn(owner: Neighbour): Sited[] {
  return scriptsOf(owner)
    .filter(({ path, faults }) => owner.kind === 'game' || (faults.length === 0 && !isGeneratedPath(path)))
    .flatMap((script) =>
      declarationsOf(script).map((declared) => {
        const self = isKind(declared, 'class', 'struct') ? declared : undefined;
        return { declared, site: { owner, script, namespace: declared.namespace, self, latest: undefined } };
      }),
    );
}

function survey(neighbours: readonly Neighbour[]): Usage {
  const declarations = neighbours.flatMap(declarationsIn);
  const walked: Walked = { mentions: [], locals: [] };
  // Several variables may share one statement.
  for (const [node, site] of new Map(declarations.map((one) => [one.declared.node, one.site])))
    for (const part of site.self?.node.members ?? [node]) walk(part, site, walked);
  const generated = new Set(
    neighbours
      .flatMap(scriptsOf)
      .flatMap((script) => (isGeneratedPath(script.path) ? declarationsOf(script) : []))
      .flatMap(({ namespace }) => namespace || []),
  );
  const mentions = walked.mentions.filter(
    ({ node }) => node.kind === 'member' || !generated.has(node.scope ?? ''),
  );
  const named = new Map<string, Mention[]>();
  for (const mention of mentions)
    if (!named.get(mention.name)?.push(mention)) named.set(mention.name, [mention]);
  const symbols = indexSymbols(declarations.map(({ declared }) => declared));
  const sited = new Map(declarations.map((one) => [one.declared, one]));
  const lookUp = (name: string, namespace: string): Sited | undefined => {
    const [found] = symbols.get(qualify(namespace, name)) ?? [];
    if (found || namespace === '') return found && sited.get(found);
    return lookUp(name, namespace.slice(0, Math.max(0, namespace.lastIndexOf('::'))));
  };
  return { locals: walked.locals, mentions, declarations, named, lookUp };
}

const surveys = new WeakMap<readonly Neighbour[], Usage>();

export function usageOf(neighbours: readonly Neighbour[]): Usage {
  const usage = surveys.get(neighbours) ?? survey(neighbours);
  surveys.set(neighbours, usage);
  return usage;
}

export function sightingIn({ owner, script }: Site, offset: number): Sighting {
  return sightingAt(owner, script, offset);
}

export function sightingOf({ node, site }: Mention): Sighting {
  return sightingIn(site, node.kind === 'member' ? node.member.start : node.start);
}
