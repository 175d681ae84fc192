import { worldObject, type WorldObject } from '../engine/world.ts';
import type { SlotKind } from '../events/schema/effect.ts';
import { variableKey } from '../events/words/keys.ts';
import type { Mod } from '../mod/model.ts';
import { links } from '../rules/vocabulary.ts';
import { type SavedCourt, saveCourt } from '../simulation/saved-court.ts';
import { queueIn, variableAt } from './memory.ts';
import { type Listening, openPlay } from './open-play.ts';
import { programOf } from './program.ts';
import type { Setup } from './setup.ts';
import type { Play, Queued } from './state.ts';
import type { Extra } from './thing.ts';
import type { PopupView } from './trace.ts';

export interface SavedThing {
  readonly id: string;
  readonly kind: SlotKind;
  readonly name: string;
  readonly faction?: string | undefined;
  /** Left out for whoever is at court, whose facts the court has. */
  readonly facts?: WorldObject | undefined;
  readonly extra: Readonly<Extra>;
}

export interface SavedPopup {
  readonly event: string;
  readonly class: string;
}

export const snapshotVersion = 1;

/** The whole of a playthrough at one moment. Plain data. */
export interface Snapshot {
  readonly version: typeof snapshotVersion;
  readonly setup: Setup;
  readonly day: number;
  readonly rolls: number;
  readonly court: SavedCourt;
  readonly things: readonly SavedThing[];
  /** What the script has remembered: variables, the queue, and its own cooldowns. */
  readonly numbers: Readonly<Record<string, number>>;
  readonly texts: Readonly<Record<string, string>>;
  readonly objects: Readonly<Record<string, string>>;
  /** The game's own cooldowns, by event. */
  readonly drawn: Readonly<Record<string, { readonly times: number; readonly day: number }>>;
  readonly isDrawDue: boolean;
  readonly popups: readonly SavedPopup[];
  readonly open?: (SavedPopup & { readonly view: PopupView }) | undefined;
  /** The mod's own classes that someone or somewhere has. */
  readonly classes: readonly string[];
  /** The words that extensions declared, if any. */
  readonly words?: readonly string[] | undefined;
  readonly stopped?: string | undefined;
}

const linkFacts = links.map(({ fact }) => fact);

function savedPopup({ event, popup }: Queued): SavedPopup {
  return { event: event.name, class: popup.className };
}

export function snapshotOf(play: Play): Snapshot {
  const { world, memory, setup, day, rolls, isDrawDue, open, stopped } = play;
  const held = new Set([...world.things, ...memory.objects.values()]);
  const things = Array.from(held, (thing): SavedThing => {
    const { id, kind, name, faction, instance, extra } = thing;
    const facts = Object.entries(worldObject(instance, true)).filter(([fact]) => !linkFacts.includes(fact));
    return {
      id,
      kind,
      name,
      faction: faction?.id,
      facts: world.characters.includes(thing) ? undefined : Object.fromEntries(facts),
      extra: { ...extra },
    };
  });
  const court = saveCourt(world.court);
  const named = JSON.stringify([
    court.seats.map(({ traits, character }) => [traits, character.religion, character.culture]),
    things.map(({ facts, extra }) => [facts?.['buildings'], extra]),
  ]);
  const words = play.program.realm.lexicon.declared.map(({ name }) => name);
  return {
    version: snapshotVersion,
    setup,
    day,
    rolls,
    court,
    things,
    numbers: Object.fromEntries(memory.numbers),
    texts: Object.fromEntries(memory.texts),
    objects: Object.fromEntries(Array.from(memory.objects, ([key, { id }]) => [key, id])),
    drawn: Object.fromEntries(play.drawn),
    isDrawDue,
    popups: play.popups.map(savedPopup),
    open: open && { ...savedPopup(open), view: open.view },
    classes: play.mod.classes.flatMap(({ name }) => (named.includes(`"${name}"`) ? name : [])),
    ...(words.length > 0 && { words }),
    stopped,
  };
}

function popupIn(mod: Mod, saved: SavedPopup): Queued | undefined {
  const event = programOf(mod).events.find(({ name }) => name === saved.event);
  const popup = event?.logic.popups.find(({ className }) => className === saved.class);
  return event && popup && { event, popup };
}

/** A topic is `follow.TinToll`, or an event's own, such as `TinToll.Resume_gate`. */
function purposeOf(topic: string): string {
  const [first, second] = topic.split('.');
  return first === 'follow' ? `U${second}` : `something that U${first} had put off`;
}

/** A sentence for each thing that it names and the mod no longer has. */
export function staleIn(mod: Mod, snapshot: Snapshot): string[] {
  const { realm, events } = programOf(mod);
  const { open, popups, numbers, texts, drawn, classes, words = [] } = snapshot;
  const topics = new Set(events.flatMap(({ logic }) => logic.pen.hearings.map(({ topic }) => topic)));
  const queue = queueIn(
    { numbers: new Map(Object.entries(numbers)), texts: new Map(Object.entries(texts)), objects: new Map() },
    realm,
  );
  const stem = variableKey(realm, '');
  const variables = Object.keys(numbers).flatMap((key) =>
    key.startsWith(stem) && key.endsWith('?') && numbers[key] && !variableAt(realm, key.slice(0, -1))
      ? (key.slice(stem.length).split(/[.?]/)[0] ?? [])
      : [],
  );
  const face = open && popupIn(mod, open)?.popup.face;
  const sentences = [
    ...classes.flatMap((name) => (mod.find(name) ? [] : `The class ${name} is gone.`)),
    ...Object.keys(drawn).flatMap((name) =>
      realm.events.includes(name) ? [] : `The event ${name} is gone.`,
    ),
    ...words.flatMap((name) => (realm.lexicon.find(name) ? [] : `The word ${name} is gone.`)),
    ...variables.map((name) => `The variable ${name} is gone.`),
    ...[...(open ? [open] : []), ...popups].flatMap((saved) =>
      popupIn(mod, saved) ? [] : `The page of ${saved.class} is gone, so its popup is dropped.`,
    ),
    ...(face ? open.view.options : []).flatMap(({ id }) =>
      face?.options.some((one) => one.id === id) ? [] : `The option ${id} of the open popup is gone.`,
    ),
    ...queue.flatMap(({ topic, due }) =>
      topics.has(topic) ? [] : `What was due on day ${due} is gone: ${purposeOf(topic)}.`,
    ),
  ];
  return [...new Set(sentences)];
}

/** Goes on from a snapshot, in the mod as it is now. Whatever `staleIn` lists is left out. */
export function resumePlay(mod: Mod, snapshot: Snapshot, listening: Listening): Play {
  const play = openPlay(mod, snapshot.setup, listening, snapshot);
  const { world, memory } = play;
  for (const { id, kind, name, faction, facts, extra } of snapshot.things) {
    const instance = facts && world.instanceOf(kind, facts);
    const thing =
      world.byId.get(id) ??
      (instance &&
        world.add({ id, kind, name, instance, faction: world.byId.get(faction ?? ''), extra: {} }));
    if (!thing) continue;
    Object.assign(thing.extra, extra);
    instance?.shape.slots.forEach((slot, i) => {
      if (!linkFacts.includes(slot.name)) thing.instance.slots[i] = instance.slots[i] ?? null;
    });
  }
  world.muster();
  for (const [key, value] of Object.entries(snapshot.numbers)) memory.numbers.set(key, value);
  for (const [key, value] of Object.entries(snapshot.texts)) memory.texts.set(key, value);
  for (const [key, id] of Object.entries(snapshot.objects)) {
    const thing = world.byId.get(id);
    if (thing) memory.objects.set(key, thing);
  }
  for (const [name, record] of Object.entries(snapshot.drawn)) play.drawn.set(name, record);
  play.popups.push(...snapshot.popups.flatMap((saved) => popupIn(mod, saved) ?? []));
  const [{ open, rolls, isDrawDue, stopped }, queued] = [
    snapshot,
    snapshot.open && popupIn(mod, snapshot.open),
  ];
  const options =
    open?.view.options.filter(({ id }) => queued?.popup.face?.options.some((one) => one.id === id)) ?? [];
  return Object.assign(play, {
    rolls,
    isDrawDue,
    stopped,
    open: open && queued && { ...queued, view: { ...open.view, options } },
  });
}
