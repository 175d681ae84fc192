import type { Mod } from '../mod/model.ts';
import type { Scene } from '../mod/run-method.ts';
import { lexiconOf } from '../rules/lexicon.ts';
import type { Army, Cast, Character, Settlement } from './cast-schema.ts';
import { defaultArmies, defaultSettlements } from './default-cast.ts';
import { statedFacts } from './facts.ts';
import { factionObject, momentOf, settingOf } from './setting.ts';
import { sheetOf } from './sheet.ts';

export { momentOf };

/** The world's own, or else the default ones, held by its first faction. */
export function settlementsOf(cast: Cast): readonly Settlement[] {
  if (cast.settlements?.length) return cast.settlements;
  return defaultSettlements.map((settlement) => ({ ...settlement, faction: cast.factions?.[0]?.name }));
}

/** The world's own, or else the default ones, led by its commanders and then by whoever comes first. */
export function armiesOf(cast: Cast): readonly Army[] {
  if (cast.armies?.length) return cast.armies;
  const leaders = cast.characters.toSorted(
    (a, b) => Number(b.role === 'Commander') - Number(a.role === 'Commander'),
  );
  return defaultArmies.map((army, index) => ({ ...army, commander: leaders[index % leaders.length]?.name }));
}

export function characterScene(mod: Mod, cast: Cast, character: Character): Scene {
  return sheetOf(mod, character, settingOf(cast)).scene;
}

/** `level` is that of the building whose method is run. */
export function settlementScene(mod: Mod, cast: Cast, settlement: Settlement, level?: number): Scene {
  const lexicon = lexiconOf(mod.profile);
  return {
    settlement: {
      ...statedFacts(lexicon, 'settlement', settlement),
      faction: factionObject(lexicon, cast.factions ?? [], settlement.faction),
    },
    ...(level !== undefined && { building: { Level: level } }),
    moment: momentOf(cast),
  };
}

export function armyScene(mod: Mod, cast: Cast, army: Army): Scene {
  const leader = cast.characters.find(({ name }) => name === army.commander);
  const unknown =
    army.commander === undefined
      ? `${army.name} has no commander in the sample world.`
      : `The sample world has no character called ${army.commander}.`;
  const commander = leader ? sheetOf(mod, leader, settingOf(cast)).subject : { unknown };
  return {
    army: { ...statedFacts(lexiconOf(mod.profile), 'army', army), commander },
    moment: momentOf(cast),
  };
}
