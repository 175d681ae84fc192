import type { EnumFact, Profile } from '../../../game/profile.ts';
import type { EnumNode } from '../../../script/ast.ts';
import type { Site } from '../usage/mentions.ts';
import type { Usage } from '../usage/usage.ts';
import { effectOn, isWitness, type Notebook, raised } from './lesson.ts';

/** The game's declaration gives all members, in order. A documented one that it lacks is kept, after them. */
function asDeclared(of: string, fact: EnumFact, node: EnumNode, site: Site, notebook: Notebook): EnumFact {
  notebook.note(
    { kind: 'enum', of: '', name: of },
    fact.complete ? 'confirmed' : 'completed',
    site,
    node.name.start,
  );
  const declared = node.members.map(({ name: { text: name, start } }) => {
    const before = fact.members.find((member) => member.name === name)?.evidence;
    notebook.note({ kind: 'member', of, name }, before ? effectOn(before) : 'added', site, start);
    return { name, evidence: raised(before ?? 'installed') };
  });
  const absent = fact.members.filter(({ name }) => !declared.some((member) => member.name === name));
  for (const { name, evidence } of absent)
    if (evidence !== 'documented')
      notebook.note({ kind: 'member', of, name }, 'dropped', site, node.name.start);
  const kept = absent.filter(({ evidence }) => evidence === 'documented');
  return { ...fact, members: [...declared, ...kept], complete: true };
}

interface Seen {
  readonly name: string;
  readonly site: Site;
  readonly offset: number;
}

function asUsed(of: string, fact: EnumFact, uses: readonly Seen[], notebook: Notebook): EnumFact {
  const members = new Map(fact.members.map((member) => [member.name, member]));
  for (const { name, site, offset } of uses) {
    const [topic, known] = [{ kind: 'member', of, name } as const, members.get(name)];
    if (notebook.has(topic) || !isWitness(site)) continue;
    if (known) {
      notebook.note(topic, effectOn(known.evidence), site, offset);
      members.set(name, { ...known, evidence: raised(known.evidence) });
    } else if (fact.complete && site.owner.kind !== 'game') notebook.note(topic, 'doubted', site, offset);
    else if (notebook.admits(topic, members.keys(), site, offset))
      members.set(name, { name, evidence: 'installed' });
  }
  return { ...fact, members: [...members.values()] };
}

export function learnEnums({ enums }: Profile, usage: Usage, notebook: Notebook): Profile['enums'] {
  const uses = new Map(Object.keys(enums).map((name): [string, Seen[]] => [name, []]));
  for (const { node, name, call, site } of usage.mentions)
    if (node.kind === 'identifier' && !call)
      uses.get(node.scope ?? '')?.push({ name, site, offset: node.start });

  const learned = Object.entries(enums).map(([name, fact]): [string, EnumFact] => {
    const [found, used] = [usage.lookUp(name, ''), uses.get(name) ?? []];
    const node = found?.declared.node;
    if (!found || node?.kind !== 'enum') return [name, asUsed(name, fact, used, notebook)];
    const { site } = found;
    // A syntax fault may have swallowed members, and a mod cannot speak for the game.
    if (
      site.owner.kind === 'game' &&
      !site.script.faults.some(({ start }) => start >= node.start && start <= node.end)
    )
      return [name, asDeclared(name, fact, node, site, notebook)];
    const listed = node.members.map(({ name: { text, start } }) => ({ name: text, site, offset: start }));
    return [name, asUsed(name, fact, [...used, ...listed], notebook)];
  });
  return Object.fromEntries(learned);
}
