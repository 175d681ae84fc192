import { triggerOf } from '../events/schema/event.ts';
import { payloads } from '../events/script/triggers.ts';
import { daysInMonth, daysInYear } from '../game/calendar.ts';
import { perMod } from '../mod/per-mod.ts';
import { builtInLexicon, wordNamed } from '../rules/lexicon.ts';
import { withShortNames } from '../rules/text/names.ts';
import { die, keyOfName, keyWith, wholeBetween } from '../simulation/dice.ts';
import { addTo, breakOut, build } from './effects.ts';
import { programOf } from './program.ts';
import type { Play } from './state.ts';

/** The diseases and buildings that some event waits for. One that waits for any is told of the mod's first. */
const awaited = perMod((mod) => {
  const { events, realm } = programOf(mod);
  const all = events.flatMap(({ document }) => {
    const { on, class: only } = triggerOf(document);
    const name =
      on === 'outbreak' || on === 'built'
        ? (only ?? [...withShortNames(realm.classesOf(payloads[on].base)).keys()][0])
        : undefined;
    return name === undefined ? [] : { on, name, key: keyOfName(`${on} ${name}`) };
  });
  return [...new Map(all.map((one) => [one.key, one])).values()];
});

/** What the rest of the game does today. Its dice are its own, so no choice moves them. */
export function liveAround(play: Play): void {
  const { day, world, setup } = play;
  const { income, outbreaks, builds } = setup.assumptions;
  if (income !== 0 && day % daysInMonth === 0)
    addTo(play, world.player, wordNamed(builtInLexicon, 'treasury'), income);
  for (const { on, name, key } of awaited(play.mod)) {
    const own = keyWith(key, setup.seed);
    if (die(own, day) * daysInYear * 10 >= (on === 'built' ? builds : outbreaks)) continue;
    const towns = world.settlements.filter(({ faction }) => faction === world.player);
    const town = towns[wholeBetween(die(own, -day), 0, towns.length - 1)];
    if (town) (on === 'built' ? build : breakOut)(play, town, name);
  }
}
