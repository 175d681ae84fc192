import { within } from '../../events/graph.ts';
import type { Effect } from '../../events/schema/effect.ts';
import type { Use } from '../../events/script/pen.ts';
import { didYouMean, nearest, nearMiss } from '../../game/nearest.ts';
import { realmOf } from '../../mod/events/built.ts';
import type { Mod } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import type { InEvents } from '../check.ts';
import { gameClassNames } from '../script/game-classes.ts';
import { withEvent } from './example.ts';
import { effectsOf, onEach, pensOf, usesBy } from './pens.ts';
import { fixAt, reportAt } from './places.ts';

function doing(effect: Effect): Record<string, string> {
  return withEvent({
    slots: [{ name: 'town', kind: 'settlement' }],
    pages: [{ id: 'start', enter: [effect] }],
  });
}

const giving = (name: string): Record<string, string> =>
  doing({ do: 'add_trait', who: 'ruler', class: name });

/** The uses of a class that is not known to derive from what they need. */
const doubtfulUses = perMod((mod): Use[] =>
  pensOf(mod)
    .flatMap((pen) => usesBy(pen, 'class'))
    .filter(
      ({ name, base = '' }) =>
        name !== base &&
        !realmOf(mod)
          .classesOf(base)
          .some((one) => one.name === name),
    ),
);

/** A class whose ancestors are not all known may well be the right kind. */
function isOfKnownKind(mod: Mod, name: string): boolean {
  const own = mod.find(name);
  return (
    own?.type !== undefined || gameClassNames(mod.profile).includes(own ? (own.gameBase ?? 'UObject') : name)
  );
}

export const unknownClasses: InEvents = {
  failing: giving('UCraven'),
  passing: giving('UTimid'),
  run: (mod) =>
    doubtfulUses(mod).flatMap((use) => {
      const { name, base = '' } = use;
      if (mod.find(name) || isOfKnownKind(mod, name)) return [];
      const guess = nearest(
        name,
        realmOf(mod)
          .classesOf(base)
          .map((one) => one.name),
      );
      return reportAt(
        mod,
        use,
        `${name} is not in this mod, and is not known to be in the base game.${didYouMean(guess)}`,
      );
    }),
};

export const wrongClasses: InEvents = {
  failing: giving('UChargeAction'),
  passing: giving('UTimid'),
  run: (mod) =>
    doubtfulUses(mod).flatMap((use) =>
      isOfKnownKind(mod, use.name)
        ? reportAt(mod, use, `${use.name} is not a ${use.base}, which is what belongs here.`)
        : [],
    ),
};

export const unknownResources: InEvents = {
  failing: doing({ do: 'resource', who: 'town', name: 'Iorn', by: '5' }),
  passing: doing({ do: 'resource', who: 'town', name: 'stone', by: '5' }),
  run: onEach(pensOf, function* (pen, mod) {
    const known = ['resources', 'resourcePictures'].flatMap((list) => mod.profile.names[list]?.names ?? []);
    for (const placed of effectsOf(pen, mod)) {
      const name = placed.effect.do === 'resource' ? placed.effect.name?.trim() : undefined;
      if (!name || known.some((one) => one.toLowerCase() === name.toLowerCase())) continue;
      const [at, meant] = [within(placed, 'name'), nearMiss(name, known)];
      const advice =
        didYouMean(meant && `"${meant}"`) || ' The full list is not published, so check it in the game.';
      yield reportAt(
        mod,
        at,
        `"${name}" is not a known resource.${advice}`,
        meant === undefined ? undefined : fixAt(mod, `Change it to ${meant}`, at, meant),
      );
    }
  }),
};
