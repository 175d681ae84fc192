import { readMod } from '../../../../shared/mod/read-mod.ts';
import { bytesIn, gameFolder, installationOf } from '../../../fixtures/installed.js';
import { modOf } from '../../mods.js';

function textsUnder(start) {
  const all = Object.entries(bytesIn(gameFolder)).filter(([path]) => path.startsWith(start));
  return Object.fromEntries(all.map(([path, bytes]) => [path.slice(start.length), String(bytes)]));
}

export const madeUp = installationOf(textsUnder('Empire/Script/'), {
  Lanterns: textsUnder('Empire/Mods/Lanterns/'),
  Tolls: textsUnder('Empire/Mods/Tolls/'),
});

export const among = (mod, installation = madeUp) => readMod(mod.files, mod.stock, { installation });

/** An empty mod beside the game's one script, and other mods by folder. */
export const beside = (game, mods) => among(modOf({}), installationOf(game, mods));
