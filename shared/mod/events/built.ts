import { buildEvents, type BuiltEvent } from '../../events/build.ts';
import type { Story } from '../../events/schema/story.ts';
import type { Fault, Pen, Use } from '../../events/script/pen.ts';
import { storyPen } from '../../events/script/story-faults.ts';
import type { Realm } from '../../events/words/scope.ts';
import { isList } from '../../game/value.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import { readManifest } from '../manifest.ts';
import type { Mod } from '../model.ts';
import { perMod } from '../per-mod.ts';
import { classesOfBase } from '../references.ts';
import { eventSources, storyOf } from './sources.ts';

const bases = ['UTrait', 'UBuilding', 'UArmyUnit', 'UCulture', 'UReligion', 'UDisease'];

const realms = new WeakMap<Story, { readonly signature: string; readonly realm: Realm }>();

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
  const classes = Object.fromEntries(bases.map((base) => [base, classesOfBase(mod, base)]));
  const [signature, known] = [JSON.stringify([facts, classes]), realms.get(story)];
  const realm =
    known?.signature === signature
      ? known.realm
      : { ...facts, story, classesOf: (base: string) => classes[base] ?? [] };
  realms.set(story, { signature, realm });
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
