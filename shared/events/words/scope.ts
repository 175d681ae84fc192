import type { Lexicon } from '../../rules/lexicon.ts';
import type { ClassChoice } from '../../rules/text/names.ts';
import type { SlotKind } from '../schema/effect.ts';
import type { Slot } from '../schema/event.ts';
import type { Parameter, Story } from '../schema/story.ts';

/** All of a mod, outside one event, that the event's words hang on. */
export interface Realm {
  readonly prefix: string;
  /** What script calls a faction. */
  readonly factionType: string;
  readonly story: Story;
  readonly lexicon: Lexicon;
  /** Class names. */
  readonly events: readonly string[];
  readonly chains: readonly string[];
  readonly classesOf: (base: string) => readonly ClassChoice[];
  /** The ids of the mods that it names. */
  readonly mods: readonly string[];
}

/** Someone or somewhere that a rule can name. */
export interface Holder {
  readonly name: string;
  readonly kind: SlotKind;
  readonly script: string;
  readonly optional: boolean;
}

/** Where a rule, value or text stands. */
export interface Scope {
  readonly realm: Realm;
  readonly holders: readonly Holder[];
  /** A named rule's parameters that are no slots. */
  readonly parameters: readonly Parameter[];
  /** The candidate of a filter, of whom a bare word such as `age` speaks. */
  readonly focus?: Holder | undefined;
}

export function bridgeName({ prefix }: Pick<Realm, 'prefix'>): string {
  return `${prefix}Bridge`;
}

export function libraryName({ prefix }: Pick<Realm, 'prefix'>): string {
  return `${prefix}Story`;
}

export function stemOf(className: string): string {
  return className.replace(/^U(?=[A-Z0-9_])/, '');
}

/** What the names in an event's script start with. It has the mod's prefix, whether or not the class does. */
export function scriptStem({ prefix }: Pick<Realm, 'prefix'>, className: string): string {
  const own = stemOf(className);
  return own.startsWith(prefix) ? own : prefix + own;
}

/** Script's name for a slot or parameter. No keyword and nothing of the studio's starts so. */
export function localName(name: string): string {
  return `The${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}

export function topScope(realm: Realm): Scope {
  const bridge = bridgeName(realm);
  const holders: Holder[] = [
    { name: 'ruler', kind: 'character', script: `${bridge}::Ruler()`, optional: false },
    { name: 'realm', kind: 'faction', script: `${bridge}::Player()`, optional: false },
  ];
  return { realm, holders, parameters: [] };
}

export function slotHolder({ name, kind, optional = false }: Slot): Holder {
  return { name, kind, script: `S.${localName(name)}`, optional };
}

export function eventScope(realm: Realm, slots: readonly Slot[] = []): Scope {
  const top = topScope(realm);
  return { ...top, holders: [...top.holders, ...slots.map(slotHolder)] };
}

/** With the candidate of a filter or a loop, which hides a slot of its name. */
export function scopeAround(scope: Scope, name: string, kind: SlotKind): Scope & { readonly focus: Holder } {
  const focus = { name, kind, script: localName(name), optional: false };
  const others = scope.holders.filter((holder) => holder.name.toLowerCase() !== name.toLowerCase());
  return { ...scope, holders: [...others, focus], focus };
}

export function namedScope(realm: Realm, parameters: readonly Parameter[] = []): Scope {
  const top = topScope(realm);
  const holders = parameters.flatMap(({ name, type }) =>
    type === 'number' || type === 'bool' || type === 'trait'
      ? []
      : { name, kind: type, script: localName(name), optional: false },
  );
  const others = parameters.filter(({ name }) => !holders.some((holder) => holder.name === name));
  return { realm, holders: [...top.holders, ...holders], parameters: others };
}
