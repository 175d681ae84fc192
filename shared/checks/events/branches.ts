import { type At, topOf, within } from '../../events/graph.ts';
import type { Route, Variant } from '../../events/schema/page.ts';
import { storyPath } from '../../events/schema/story.ts';
import type { Pen } from '../../events/script/pen.ts';
import type { Mod } from '../../mod/model.ts';
import { type Demand, maySatisfy } from '../../rules/satisfy.ts';
import { check, type Report } from '../check.ts';
import type { Fix } from '../problem.ts';
import { withEvent } from './example.ts';
import { eventPens, onEach } from './pens.ts';
import { fixAt, reportAt } from './places.ts';
import { boundsAt, conditionAt } from './readings.ts';
import { canBeTaken, demandsOf, type PlacedRoute, routesOf, testAt } from './routes.ts';

function routed(by: Route['by'], first: string, second: string): Record<string, string> {
  const branches = [
    { test: first, to: 'one' },
    { test: second, to: 'two' },
  ];
  return withEvent({
    pages: [
      { id: 'start', route: { by, branches, ...(by === 'threshold' && { value: 'tactics' }) } },
      { id: 'one' },
      { id: 'two' },
    ],
  });
}

/** `ifNone` is what happens where all are 0, unless that is harmless. */
function* weightFaults(pen: Pen, mod: Mod, weights: readonly At[], ifNone?: string): Iterable<Report> {
  const highest = weights.map((at) => boundsAt(pen, at)[1]);
  for (const [i, at] of weights.entries())
    if ((highest[i] ?? 0) < 0)
      yield reportAt(mod, at, 'This weight is below 0. A weight is a share of the odds: 0 is never.');
  if (ifNone && weights[0] && highest.every((most) => most === 0))
    yield reportAt(mod, weights[0], `Every weight here is 0, so ${ifNone}.`);
}

export const weightsInvalid = check({
  code: 'weights-invalid',
  severity: 'error',
  when: 'A weight is below 0, or all those of a route or pool are 0.',
  on: 'mod',
  failing: routed('weight', '0', '0'),
  passing: routed('weight', '0', 'tactics - 50'),
  run: onEach(eventPens, function* (pen, mod) {
    const weightsOf = (variants: readonly Variant[] = [], at: At): At[] =>
      variants.map((_one, i) => within(at, i, 'weight'));
    for (const { route, at } of routesOf(pen).filter((one) => one.route.by === 'weight'))
      yield* weightFaults(
        pen,
        mod,
        route.branches.map((_one, i) => testAt(at, i)),
        'no branch is taken and the event ends',
      );
    for (const [i, { variants }] of pen.event.document.pages.entries())
      yield* weightFaults(pen, mod, weightsOf(variants, within(topOf(pen.event), 'pages', i, 'variants')));
    for (const [i, { texts }] of (pen.realm.story.pools ?? []).entries())
      yield* weightFaults(
        pen,
        mod,
        weightsOf(texts, { file: storyPath, path: ['pools', i, 'texts'] }),
        'the pool gives no text',
      );
  }),
});

function sortingFix(pen: Pen, mod: Mod, { route, at }: PlacedRoute): Fix | undefined {
  const ranked = route.branches.map((branch, i) => ({ branch, bounds: boundsAt(pen, testAt(at, i)) }));
  const fixed = new Set(ranked.flatMap(({ bounds: [least, most] }) => (least === most ? least : [])));
  if (route.by !== 'threshold' || fixed.size < ranked.length) return undefined;
  const sorted = ranked.toSorted((a, b) => b.bounds[0] - a.bounds[0]).map(({ branch }) => branch);
  return fixAt(mod, 'Put the highest threshold first', within(at, 'route', 'branches'), sorted);
}

function* shadowedVariants(pen: Pen, mod: Mod, variants: readonly Variant[], at: At): Iterable<Report> {
  const rules = variants.map(({ when }, i) => conditionAt(pen, when, within(at, i, 'when')));
  for (const [i, rule] of rules.entries()) {
    const earlier = rules.slice(0, i).flatMap((one, j): Demand[] => {
      const { after } = variants[j] ?? {};
      return one && (!after || after === variants[i]?.after) ? [[one, false]] : [];
    });
    if (rule && maySatisfy([[rule, true]]) && !maySatisfy([[rule, true], ...earlier]))
      yield reportAt(
        mod,
        within(at, i, 'when'),
        `Variant ${i + 1} is never shown: whenever it fits, an earlier one does. Move it up.`,
      );
  }
}

export const branchShadowed = check({
  code: 'branch-shadowed',
  severity: 'warning',
  when: 'An earlier branch or text variant fits whenever this one does.',
  fix: 'Sorts fixed thresholds.',
  on: 'mod',
  failing: routed('threshold', '40', '70'),
  passing: routed('condition', 'tactics > 70', 'tactics > 40'),
  run: onEach(eventPens, function* (pen, mod) {
    for (const placed of routesOf(pen).filter(({ route }) => route.by !== 'weight')) {
      for (const i of placed.route.branches.keys()) {
        // One that never holds by itself is cond-constant's.
        const own = demandsOf(pen, placed, i).filter(([, holds]) => holds);
        if (canBeTaken(pen, placed, i) || !maySatisfy(own)) continue;
        const message = `Branch ${i + 1} is never taken: whenever it fits, an earlier one does. Move it up.`;
        yield reportAt(mod, testAt(placed.at, i), message, sortingFix(pen, mod, placed));
      }
    }
    for (const [i, { vary = 'first', variants = [], silent }] of pen.event.document.pages.entries())
      if (vary === 'first' && !silent)
        yield* shadowedVariants(pen, mod, variants, within(topOf(pen.event), 'pages', i, 'variants'));
  }),
});
