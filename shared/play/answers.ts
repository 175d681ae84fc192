import { type Datum, plainText, Unknown } from '../engine/data.ts';
import type { Mod } from '../mod/model.ts';
import { perMod } from '../mod/per-mod.ts';
import { adjusterName } from '../rules/bindings.ts';
import { lexiconOf } from '../rules/lexicon.ts';
import { addResource, addTo, addUnit, breakOut, build, convert, kill, move, setTrait } from './effects.ts';
import { programOf } from './program.ts';
import type { Play, Queued } from './state.ts';
import type { Thing } from './thing.ts';

type Answer = (play: Play, first: Datum, second: Datum, third: Datum) => Datum | void;

function belonging(list: (play: Play) => readonly Thing[]): Answer {
  return (play, owner) => {
    const faction = play.world.of(owner);
    const own: Datum[] = [];
    for (const thing of list(play))
      if (thing.faction === faction && !thing.extra.dead) own.push(thing.instance);
    return own;
  };
}

function withClass(effect: (play: Play, thing: Thing, name: string) => void): Answer {
  return (play, thing, name) => effect(play, play.world.of(thing), plainText(name));
}

function finite(datum: Datum): number {
  if (!Number.isFinite(datum)) throw new Unknown('A number has grown too large to hold.');
  return Number(datum) + 0;
}

const popupsOf = perMod((mod) => {
  const byClass = new Map<Datum, Queued[]>();
  for (const event of programOf(mod).events)
    for (const popup of event.logic.popups)
      byClass.set(popup.className, [...(byClass.get(popup.className) ?? []), { event, popup }]);
  return byClass;
});

const answers: Readonly<Record<string, Answer>> = {
  OpenEvent: ({ mod, popups }, className) => void popups.push(...(popupsOf(mod).get(className) ?? [])),
  ClosePopup: ({ hand }) => void (hand.closed = true),
  TypedText: ({ hand }) => hand.typed,

  Recall: ({ memory }, key) => memory.numbers.get(plainText(key)) ?? 0,
  Remember: ({ memory }, key, value) => void memory.numbers.set(plainText(key), finite(value)),
  RecallText: ({ memory }, key) => memory.texts.get(plainText(key)) ?? '',
  RememberText: ({ memory }, key, value) => void memory.texts.set(plainText(key), plainText(value)),
  RecallObject: ({ memory }, key) => memory.objects.get(plainText(key))?.instance ?? null,
  RememberObject: ({ memory: { objects }, world }, key, value) => {
    if (value === null) objects.delete(plainText(key));
    else objects.set(plainText(key), world.of(value));
  },
  IdOf: ({ world }, thing) => world.of(thing).id,
  NameOf: ({ world }, thing) => world.of(thing).name,
  ModLoaded: ({ program, setup }, id) =>
    [...program.realm.mods, ...(setup.mods ?? [])].some(
      (one) => one.toLowerCase() === plainText(id).toLowerCase(),
    ),

  Player: ({ world }) => world.player.instance,
  Ruler: ({ world }) => world.ruler.instance,
  Alive: ({ world }, character) => !world.of(character).extra.dead,
  Factions: ({ world }) => world.factions.map(({ instance }) => instance),
  Characters: belonging(({ world }) => world.characters),
  Settlements: belonging(({ world }) => world.settlements),
  Armies: belonging(({ world }) => world.armies),
  Governor: ({ world }, settlement) => world.living(world.of(settlement).seat)?.instance ?? null,
  Whereabouts: ({ world }, character) =>
    world.byId.get(world.of(character).extra.whereabouts ?? '')?.instance ?? null,

  AddTrait: withClass((play, thing, name) => setTrait(play, thing, name, true)),
  RemoveTrait: withClass((play, thing, name) => setTrait(play, thing, name, false)),
  SetReligion: withClass((play, thing, name) => convert(play, thing, 'religion', name)),
  SetCulture: withClass((play, thing, name) => convert(play, thing, 'culture', name)),
  Move: (play, character, to) => move(play, play.world.of(character), play.world.of(to)),
  Kill: (play, character) => kill(play, play.world.of(character)),
  AddResource: (play, settlement, name, amount) =>
    addResource(play, play.world.of(settlement), plainText(name), finite(amount)),
  AddBuilding: withClass(build),
  StartOutbreak: withClass(breakOut),
  AddUnit: withClass(addUnit),
  Chronicle: (play, line) => play.note({ kind: 'chronicle', text: plainText(line) }),
};

/** What the preview does for each bridge call that it is asked, in place of the modder's binding. */
export const answersIn: (mod: Mod) => ReadonlyMap<string, Answer> = perMod(({ profile }) => {
  const adjusters = lexiconOf(profile)
    .words.filter(({ adjusted, changed }) => adjusted === 'by-binding' || changed)
    .map((word): [string, Answer] => [
      adjusterName(word),
      (play, thing, amount) => addTo(play, play.world.of(thing), word, finite(amount)),
    ]);
  return new Map([...Object.entries(answers), ...adjusters]);
});
