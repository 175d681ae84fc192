import { classOfType } from '../../cast/holdings.ts';
import { building } from '../../game/types/building.ts';
import { lookup } from '../../mod/lookup.ts';
import type { Mod, ModClass } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import { check } from '../check.ts';
import { namesIn, onType } from '../content-check.ts';
import { propertyPlace } from '../places.ts';
import { built, from, into, needs } from './example.ts';

export const earlier = ['DevelopedFrom', 'RequiredBuildings'];
export const later = ['CanBeDevelopedInto'];

/** The buildings that these properties name, as far as their script is at hand. */
export function linked(mod: Mod, self: ModClass | undefined, paths: readonly string[]): ModClass[] {
  return paths
    .flatMap((path) => namesIn(self, path))
    .flatMap((name) => classOfType(mod, name, building) ?? []);
}

/** A circle for each building that a walk finds on one. It keeps its own stack, since a chain may be very long. */
function circlesAlong(mod: Mod, paths: readonly string[]): Map<ModClass, readonly ModClass[]> {
  const circles = new Map<ModClass, readonly ModClass[]>();
  const seen = new Set<ModClass>();
  const trail = new Map<ModClass, number>();
  const stack: { readonly at: ModClass; readonly waiting: ModClass[] }[] = [];
  const enter = (at: ModClass): void => {
    seen.add(at);
    trail.set(at, stack.length);
    stack.push({ at, waiting: linked(mod, at, paths) });
  };
  for (const start of mod.classes) {
    if (start.type?.id === building.id && !seen.has(start)) enter(start);
    for (let top; (top = stack.at(-1));) {
      const next = top.waiting.pop();
      if (!next) {
        trail.delete(top.at);
        stack.pop();
      } else if (!seen.has(next)) enter(next);
      else if (trail.has(next)) {
        const circle = stack.slice(trail.get(next)).map(({ at }) => at);
        for (const member of circle) if (!circles.has(member)) circles.set(member, circle);
      }
    }
  }
  return circles;
}

const circles = perMod((mod) => new Map([earlier, later].map((paths) => [paths, circlesAlong(mod, paths)])));
const circleOf = lookup((mod, self: ModClass, paths: string[]) => circles(mod).get(paths)?.get(self));

/** The first on a circle of upgrades that has its next step from its parent. */
const heirOn = lookup((mod, circle: readonly ModClass[]) =>
  circle.find((one, i) =>
    linked(mod, mod.find(one.ancestors[0] ?? ''), later).some(
      (next) => next === (circle[i + 1] ?? circle[0]),
    ),
  ),
);

const mostShown = 12;

export const buildCycle = check({
  code: 'build-cycle',
  severity: 'error',
  when: 'Buildings need each other, or develop into each other, in a circle; shows the path. A warning where a next step on the circle is only inherited.',
  on: 'class-in-mod',
  failing: built('UMill', needs('UForge')) + built('UForge', needs('UMill')),
  passing: built('UMill', into('UForge')) + built('UForge', from('UMill')),
  run: onType(building, function* (self, mod) {
    const paths = circleOf(mod, self, earlier) ? earlier : later;
    const circle = circleOf(mod, self, paths);
    if (!circle) return;
    const at = circle.indexOf(self);
    const steps = Array.from(
      { length: Math.min(circle.length, mostShown) },
      (_, i) => circle[(at + i) % circle.length],
    );
    const way = [
      ...steps.map((step) => step?.name),
      ...(circle.length > mostShown ? ['…'] : []),
      self.name,
    ].join(' → ');
    const next = (steps[1] ?? self).name;
    const field = paths.find((path) => namesIn(self, path).includes(next)) ?? '';
    const heir = paths === later ? heirOn(mod, circle) : undefined;
    const place = { ...propertyPlace(mod, self, field), field };
    if (heir) {
      const outcome = circle.length === 1 ? 'develops into itself' : `closes a circle: ${way}`;
      const message = `${heir.label} inherits ${field} from ${heir.ancestors[0]}, and so ${outcome}. Empty the list in its constructor.`;
      yield { ...place, severity: 'warning', message };
    } else if (paths === later)
      yield {
        ...place,
        message: `${self.label} develops back into itself: ${way}. Take out one of these links.`,
      };
    else
      yield {
        ...place,
        message: `${self.label} can never be built, since it must already stand: ${way}. Take out one of these links.`,
      };
  }),
});
