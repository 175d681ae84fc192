import type { Mod } from '../../../../shared/mod/model.ts';
import type { Input } from '../../../../shared/play/inputs.ts';
import { type Origin, replay } from '../../../../shared/play/playthrough.ts';
import type { Setup } from '../../../../shared/play/setup.ts';

/** Each try is a whole replay, and the window waits for them. */
const mostTries = 300;
const otherSeeds = 15;

/** The fewest choices that open a page, with this world and these dice. Each page is left once by each option. */
export function wayToPage(
  mod: Mod,
  origin: Origin,
  event: string,
  page: string,
  most = mostTries,
): Input[] | undefined {
  const ways: Input[][] = [[{ do: 'start', event }]];
  const seen = new Set<string>();
  for (const [tries, way] of ways.entries()) {
    if (tries >= most) break;
    const { playthrough } = replay(mod, origin, way);
    const view = playthrough.play.open?.view;
    if (!view) continue;
    if (view.event === event && view.page === page) return playthrough.inputs;
    for (const { id, enabled } of view.options) {
      const exit = `${view.event}/${view.page}.${id}`;
      if (enabled && !seen.has(exit)) ways.push([...way, { do: 'choose', option: id }]);
      if (enabled) seen.add(exit);
    }
  }
  return undefined;
}

/** For a page behind a roll: the first of a few small seeds with which choices open it. */
export function luckierWay(
  mod: Mod,
  setup: Setup,
  event: string,
  page: string,
): { seed: number; inputs: Input[] } | undefined {
  for (let seed = 1; seed <= otherSeeds; seed++) {
    const inputs = wayToPage(mod, { ...setup, seed }, event, page, mostTries / otherSeeds);
    if (inputs) return { seed, inputs };
  }
  return undefined;
}
