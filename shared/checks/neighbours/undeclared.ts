import { eventsOf } from '../../mod/events/built.ts';
import type { Neighbour } from '../../mod/installed/installation.ts';
import { readManifest } from '../../mod/manifest.ts';
import type { Mod } from '../../mod/model.ts';
import { borrowedNames, lendersOf } from '../../mod/other-mods/borrowed.ts';
import { listedFor } from '../../mod/other-mods/clashes.ts';
import { changeIds } from '../../mod/other-mods/id-lists.ts';
import { canDependOn, lineupOf, neededBy } from '../../mod/other-mods/lineup.ts';
import { isOutsidePath } from '../../rules/generated.ts';
import { outsideSymbols } from '../../mod/read-mod.ts';
import { contains } from '../../script/span.ts';
import { check, type Report } from '../check.ts';
import { reportAt } from '../events/places.ts';
import { placeIn } from '../places.ts';
import { withSalt } from './dependencies.ts';

interface Loan {
  readonly name: string;
  readonly lenders: readonly Neighbour[];
  readonly place: () => Omit<Report, 'message'>;
}

function loansOf(mod: Mod): Loan[] {
  const inScript = borrowedNames(mod).map(({ name, lenders, file, span }) => ({
    name,
    lenders,
    place: () => ({
      ...placeIn(mod, file, span),
      class: mod.classes.find((one) => one.file === file && contains(one.span, span))?.name,
    }),
  }));
  const inEvents = eventsOf(mod).uses.flatMap((use): Loan | [] =>
    use.kind === 'class' && isOutsidePath(mod.find(use.name)?.file ?? '')
      ? {
          name: use.name,
          lenders: lendersOf(mod, outsideSymbols(mod).get(use.name)),
          place: () => reportAt(mod, use, ''),
        }
      : [],
  );
  return [...inScript, ...inEvents];
}

const scripts = {
  'Mods/Salt/Script/Pan.as': 'class USaltPan : UBuilding {}',
  'Script/Works.as': 'class UTinWorks : USaltPan {}',
};

export const depUndeclared = check({
  code: 'dep-undeclared',
  severity: 'warning',
  on: 'mod',
  when: 'Script or an event uses a name from a mod that is not among its dependencies, or theirs.',
  fix: 'Adds the dependency.',
  failing: withSalt({}, {}, scripts),
  passing: withSalt({ dependencies: ['salt'] }, {}, scripts),
  *run(mod) {
    const [lineup, manifest] = [lineupOf(mod), readManifest(mod)];
    const needed = new Set(Array.from(neededBy(lineup, lineup.own), ({ neighbour }) => neighbour));
    if (!manifest.ok || needed.size === lineup.mods.length) return;
    const loans = loansOf(mod).filter(
      ({ lenders }) => !lenders.some((one) => one.kind === 'game' || needed.has(one)),
    );
    // One problem for each mod, since one fix mends all of its uses.
    for (const neighbour of new Set(loans.map(({ lenders }) => lenders[0]))) {
      const [first, ...more] = loans.filter(({ lenders }) => lenders[0] === neighbour);
      const other = listedFor(lineup, { neighbour });
      if (!first || !other) continue;
      const names = new Set(more.map(({ name }) => name).filter((name) => name !== first.name)).size;
      const also = names === 0 ? ' comes' : ` and ${names} more ${names === 1 ? 'name' : 'names'} come`;
      yield {
        ...first.place(),
        message: `${first.name}${also} from ${other.name}, which this mod does not list as a dependency. It would not compile for a player who lacks that mod.`,
        fix:
          other.id !== undefined && canDependOn(lineup, other)
            ? { title: `Depend on ${other.name}`, edits: [changeIds(mod, 'dependencies', { in: other.id })] }
            : undefined,
      };
    }
  },
});
