import { gameTypes } from '../../engine/game-types.ts';
import { buildEvents, type BuiltEvent } from '../../events/build.ts';
import type { Story } from '../../events/schema/story.ts';
import type { Fault, Pen, Use } from '../../events/script/pen.ts';
import { storyPen } from '../../events/script/story-faults.ts';
import type { Realm } from '../../events/words/scope.ts';
import { isList } from '../../game/value.ts';
import { lexiconOf } from '../../rules/lexicon.ts';
import type { ClassChoice } from '../../rules/text/names.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import { readManifest } from '../manifest.ts';
import type { Mod, Outside } from '../model.ts';
import { perMod } from '../per-mod.ts';
import { outsideSymbols } from '../read-mod.ts';
import { ownClassNames } from '../references.ts';
import { outsideForEvents, ownForEvents } from './realm-classes.ts';
import { eventSources, storyOf } from './sources.ts';

const realms = new WeakMap<
  Story,
  { readonly signature: string; readonly outside: Outside; readonly realm: Realm }
>();

/** It keeps its identity until something in it changes, so that most edits write no event anew. */
export const realmOf: (mod: Mod) => Realm = perMod((mod) => {
  const [{ prefix, supplied }, sources, story, manifest] = [
    bridgeOf(mod),
    eventSources(mod),
    storyOf(mod),
    readManifest(mod),
  ];
  const named = manifest.ok ? [manifest.values['id'], manifest.values['dependencies']] : [];
  const chains = sources.flatMap((source) => ('document' in source && source.document.chain) || []);
  const facts = {
    prefix,
    factionType: supplied['Faction']?.trim() ?? 'UObject',
    events: sources.map(({ name }) => name),
    chains: [...new Map(chains.map((chain) => [chain.toLowerCase(), chain])).values()],
    mods: named.flatMap((one) => (isList(one) ? one : [one ?? null])).filter((id) => typeof id === 'string'),
  };
  const own = ownForEvents(mod);
  // The classes outside may be thousands, so they go by identity. A class of the mod's hides one of its name.
  const hiding = [...ownClassNames(mod)].filter(
    (name) => outsideSymbols(mod).get(name) !== undefined || gameTypes(mod.profile).has(name),
  );
  const [signature, known] = [JSON.stringify([facts, own, hiding]), realms.get(story)];
  const lexicon = lexiconOf(mod.profile);
  if (known?.signature === signature && known.outside === mod.outside && known.realm.lexicon === lexicon)
    return known.realm;
  const lists = new Map<string, readonly ClassChoice[]>();
  const classesOf = (base: string): readonly ClassChoice[] => {
    const list = lists.get(base) ?? [...(own[base] ?? []), ...outsideForEvents(mod, base)];
    lists.set(base, list);
    return list;
  };
  const realm = { ...facts, story, lexicon, classesOf };
  realms.set(story, { signature, outside: mod.outside, realm });
  return realm;
});

export interface Events {
  /** By name, without those whose files are broken. */
  readonly built: readonly BuiltEvent[];
  /** Each once, though several events share what is at fault. */
  readonly faults: readonly Fault[];
  readonly uses: readonly Use[];
  /** The story's pen, and then each event's. */
  readonly pens: readonly Pen[];
}

const storyPens = new WeakMap<Realm, Pen>();

const keys = new WeakMap<object, string>();

function once<Item extends object>(items: readonly Item[]): Item[] {
  for (const item of items) if (!keys.has(item)) keys.set(item, JSON.stringify(item));
  return [...new Map(items.map((item) => [keys.get(item), item])).values()];
}

/** One edit passes through several states of the mod, most of which differ only in generated script. */
const latest = new WeakMap<Realm, { readonly bound: string; readonly events: Events }>();

export const eventsOf: (mod: Mod) => Events = perMod((mod) => {
  const sound = eventSources(mod).filter((source) => 'document' in source);
  if (sound.length === 0 && Object.keys(storyOf(mod)).length === 1)
    return { built: [], faults: [], uses: [], pens: [] };
  const [realm, { supplied }] = [realmOf(mod), bridgeOf(mod)];
  const [bound, known] = [JSON.stringify(supplied), latest.get(realm)];
  const isSame = (before: readonly BuiltEvent[]): boolean =>
    before.length === sound.length &&
    before.every(({ name, document }, i) => name === sound[i]?.name && document === sound[i].document);
  if (known?.bound === bound && isSame(known.events.built)) return known.events;

  const shared = storyPens.get(realm) ?? storyPen(realm);
  storyPens.set(realm, shared);
  const built = buildEvents(sound, realm, supplied, shared.faults.length === 0);
  const pens = [shared, ...built.map(({ logic }) => logic.pen)];
  const events = {
    built,
    pens,
    faults: once(pens.flatMap(({ faults }) => faults)),
    uses: once(pens.flatMap(({ uses }) => uses)),
  };
  latest.set(realm, { bound, events });
  return events;
});

export function builtEvent(mod: Mod, name: string): BuiltEvent | undefined {
  return eventsOf(mod).built.find((event) => event.name === name);
}
