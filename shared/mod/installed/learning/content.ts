import type { DeclaredClass } from '../../../engine/symbols.ts';
import type { ContentType } from '../../../game/content-type.ts';
import type { Field } from '../../../game/field.ts';
import { entry, type Profile } from '../../../game/profile.ts';
import type { Expression } from '../../../script/ast.ts';
import type { Mention, Site } from '../usage/mentions.ts';
import { declarationOf, derivesFrom } from '../usage/typing.ts';
import type { Usage } from '../usage/usage.ts';
import { effectOn, isWitness, type Notebook, raised } from './lesson.ts';

/** A property of a content type that an installed class sets, or adds to. */
export interface Setting {
  readonly type: ContentType;
  readonly property: string;
  readonly field: Field;
  /** The value, the entry, or the map's key. */
  readonly value: Expression;
  readonly site: Site;
}

function ownName(node: Expression): string | undefined {
  if (node.kind === 'member') return node.object.kind === 'this' ? node.member.text : undefined;
  return node.kind === 'identifier' && node.scope === undefined ? node.name : undefined;
}

function targetOf({
  name,
  node,
  call,
  role,
}: Mention): readonly [string | undefined, Expression | undefined] {
  if (role?.kind === 'written') return [ownName(node), role.value];
  const adds = node.kind === 'member' && (name === 'Add' || name === 'AddUnique');
  return [adds ? ownName(node.object) : undefined, call?.args[0]?.value];
}

export function settingsIn({ contentTypes }: Profile, usage: Usage): Setting[] {
  const types = new Map<DeclaredClass, ContentType | undefined>();
  return usage.mentions.flatMap((mention) => {
    const [{ site }, [property, value]] = [mention, targetOf(mention)];
    const { self } = site;
    if (!self || property === undefined || !value || !isWitness(site)) return [];
    if (!types.has(self))
      types.set(
        self,
        contentTypes.find(({ base }) => derivesFrom(usage, self.name, base)),
      );
    const type = types.get(self);
    const field = type && entry(type.properties, property);
    return type && field ? { type, property, field, value, site } : [];
  });
}

/** A literal, or a constant that holds one. */
function nameIn(usage: Usage, value: Expression, site: Site): string | undefined {
  const declared = value.kind === 'identifier' ? declarationOf(usage, value, site)?.node : undefined;
  const held =
    value.kind === 'identifier' && declared?.kind === 'variables' && declared.type.isConst
      ? declared.declarators.find(({ name }) => name.text === value.name)?.value
      : value;
  return held?.kind === 'name-literal' || held?.kind === 'string' ? held.value : undefined;
}

function listsOf(field: Field): readonly string[] {
  const held = field.kind === 'map' ? field.key : 'of' in field ? field.of : field;
  return ('suggest' in held && held.suggest) || [];
}

/** A new name joins the first list that its property's picker offers. */
export function learnNames(
  profile: Profile,
  usage: Usage,
  settings: readonly Setting[],
  notebook: Notebook,
): Profile['names'] {
  const lists = new Map(
    Object.entries(profile.names).map(([key, { names }]) => [
      key,
      new Map(names.map((name) => [name.toLowerCase(), name])),
    ]),
  );
  for (const { field, value, site } of settings) {
    const keys = listsOf(field).filter((key) => lists.has(key));
    const name = keys.length > 0 ? nameIn(usage, value, site)?.trim() : undefined;
    if (!name) continue;
    const holder = keys.find((key) => lists.get(key)?.has(name.toLowerCase()));
    const topic = { kind: 'name', of: holder ?? keys[0] ?? '', name } as const;
    if (notebook.has(topic)) continue;
    const known = (): string[] => keys.flatMap((key) => [...(lists.get(key)?.values() ?? [])]);
    const list = profile.names[topic.of];
    const isDeclared = list?.declared?.includes(lists.get(topic.of)?.get(name.toLowerCase()) ?? '');
    if (holder !== undefined && list)
      notebook.note(topic, effectOn(isDeclared ? 'declared' : list.evidence), site, value.start);
    else if (notebook.admits(topic, site.owner.kind === 'game' ? [] : known(), site, value.start))
      lists.get(topic.of)?.set(name.toLowerCase(), name);
  }
  return Object.fromEntries(
    Object.entries(profile.names).map(([key, list]) => {
      return [key, { ...list, names: [...new Set([...list.names, ...(lists.get(key)?.values() ?? [])])] }];
    }),
  );
}

/** A type that nothing is learned of keeps its identity. */
export function learnTypes(
  { contentTypes }: Profile,
  usage: Usage,
  settings: readonly Setting[],
  notebook: Notebook,
): ContentType[] {
  return contentTypes.map((type) => {
    const properties = { ...type.properties };
    let isChanged = false;
    for (const { property, field, value, site } of settings.filter((one) => one.type === type)) {
      const topic = { kind: 'property', of: type.base, name: property } as const;
      if ((field.evidence ?? type.evidence) === 'documented' || notebook.has(topic)) continue;
      notebook.note(topic, 'raised', site, value.start);
      properties[property] = { ...field, evidence: 'installed' };
      isChanged = true;
    }
    const heir = usage.declarations.find(
      ({ site }) => site.self?.node.parent?.text === type.base && isWitness(site),
    )?.site;
    if (!heir?.self || type.evidence === 'documented') return isChanged ? { ...type, properties } : type;
    notebook.note({ kind: 'class', of: '', name: type.base }, 'raised', heir, heir.self.node.name.start);
    return { ...type, properties, evidence: raised(type.evidence) };
  });
}

/** By its declaration, or else by a use of its `StaticClass()`. */
export function learnGameClasses(
  { gameClasses }: Profile,
  usage: Usage,
  notebook: Notebook,
): Profile['gameClasses'] {
  return gameClasses.map((known) => {
    const declared = usage.lookUp(known.name, '')?.site;
    const used = usage.named
      .get('StaticClass')
      ?.find(({ node, site }) => node.kind === 'identifier' && node.scope === known.name && isWitness(site));
    const [site, at] = declared?.self ? [declared, declared.self.node.name] : [used?.site, used?.node];
    if (!site || !at) return known;
    notebook.note({ kind: 'class', of: '', name: known.name }, effectOn(known.evidence), site, at.start);
    return { ...known, evidence: raised(known.evidence) };
  });
}
