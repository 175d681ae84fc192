import { type At, reachable, within } from '../../events/graph.ts';
import type { Effect } from '../../events/schema/effect.ts';
import { byName, storyPath, type Variable, variablesOf } from '../../events/schema/story.ts';
import type { Pen } from '../../events/script/pen.ts';
import { didYouMean, nearest } from '../../game/nearest.ts';
import { storyOf } from '../../mod/events/sources.ts';
import { valueAt } from '../../mod/events/spot.ts';
import type { Mod } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import { wordOf } from '../../rules/rule.ts';
import { check, type Report } from '../check.ts';
import { withEvent } from './example.ts';
import { effectsOf, mayBeUsed, pensOf, perPen, usesBy } from './pens.ts';
import { reportAt } from './places.ts';
import { bareName, namesCompared, readingAt } from './readings.ts';
import { startsOf } from './starts.ts';

interface Touch extends At {
  readonly pen: Pen;
  /** In lower case. */
  readonly variable: string;
  /** `shows` is in a text, and `compares` is with the name in `value`. */
  readonly kind: 'sets' | 'reads' | 'shows' | 'compares';
  /** Undefined where it is set to something that is only known in play. */
  readonly value?: string | undefined;
}

const touchesBy = perPen((pen, mod): Touch[] => {
  const sets = usesBy(pen, 'sets').flatMap(({ file, path, name }): Touch | [] => {
    const effect: Partial<Effect> = Object(valueAt(mod, { file, path: path.slice(0, -1) }));
    const value = effect.do === 'set' && !effect.to?.includes('{') ? (effect.to?.trim() ?? '') : undefined;
    return effect.do === 'clear'
      ? []
      : { file, path, pen, variable: name.toLowerCase(), kind: 'sets', value };
  });
  const reads = usesBy(pen, 'reads').map(({ file, path, name }): Touch => ({
    file,
    path,
    pen,
    variable: name.toLowerCase(),
    kind: readingAt(pen, { file, path }) ? 'reads' : 'shows',
  }));
  const comparisons = pen.readings.flatMap(({ file, path, rule }) =>
    namesCompared(rule).flatMap(({ word, name }): Touch | [] => {
      if (wordOf(word).group !== 'Variables') return [];
      return { file, path, pen, variable: bareName(wordOf(word)), kind: 'compares', value: name };
    }),
  );
  return [...sets, ...reads, ...comparisons];
});

const allTouches = perMod((mod) => {
  const touches = new Map<string, Touch[]>();
  for (const touch of pensOf(mod).flatMap((pen) => touchesBy(pen, mod))) {
    const list = touches.get(touch.variable) ?? [];
    list.push(touch);
    touches.set(touch.variable, list);
  }
  return touches;
});

function touchesOf(mod: Mod, { name }: Variable, ...kinds: Touch['kind'][]): Touch[] {
  return (allTouches(mod).get(name.toLowerCase()) ?? []).filter(({ kind }) => kinds.includes(kind));
}

function declaredAt(index: number): At {
  return { file: storyPath, path: ['variables', index, 'name'] };
}

/** The events that may share one run of a chain with these, and so its local variables. */
function related(mod: Mod, pens: readonly Pen[]): Set<Pen> {
  const { into, from } = startsOf(mod);
  return reachable(pens, (pen) => [...from(pen), ...into(pen).map(({ by }) => by)]);
}

function* unsetReads(mod: Mod, variable: Variable): Iterable<Report> {
  const { name, scope, default: fallback = '' } = variable;
  const sets = touchesOf(mod, variable, 'sets');
  if (sets.length > 0 && scope !== 'local') return;
  const served = related(
    mod,
    sets.map(({ pen }) => pen),
  );
  // One with a default serves rules as a constant, but a text shows only its name.
  const reads = touchesOf(mod, variable, 'shows', ...(fallback === '' ? (['reads'] as const) : []));
  const told = new Set<string>();
  for (const read of reads) {
    const isStorys = read.pen === pensOf(mod)[0];
    if (served.has(read.pen) || (isStorys && sets.length > 0) || told.has(read.file)) continue;
    told.add(read.file);
    const cause =
      sets.length > 0
        ? `${name} is local, and no event linked to ${read.pen.event.name} sets it`
        : `Nothing sets ${name}`;
    yield reportAt(
      mod,
      read,
      `${cause}, so ${read.kind === 'shows' ? 'the player sees its name in braces' : 'it always reads as its default'}.`,
    );
  }
}

function* unsetNames(mod: Mod, variable: Variable): Iterable<Report> {
  const values = touchesOf(mod, variable, 'sets').map(({ value }) => value);
  if (values.length === 0 || values.includes(undefined)) return;
  const known = [...values, variable.default].filter((value) => value !== undefined);
  for (const touch of touchesOf(mod, variable, 'compares')) {
    const { value = '' } = touch;
    if (['', 'none', ...known].some((one) => one.toLowerCase() === value.toLowerCase())) continue;
    yield reportAt(
      mod,
      touch,
      `Nothing sets ${variable.name} to “${value}”.${didYouMean(nearest(value, known))}`,
    );
  }
}

const wrecks = { variables: [{ name: 'Wrecks', type: 'int' }] } as const;
const counting = { id: 'start', enter: [{ do: 'change', what: 'Wrecks', by: '1' }] } as const;
const counted = withEvent({ when: 'Wrecks < 3', pages: [counting] }, wrecks);

export const varNeverSet = check({
  code: 'var-never-set',
  severity: 'warning',
  when: 'A variable is read and never set, a local one is set only in unrelated events, or a name is awaited that nothing sets. A rule may use a default as a constant.',
  on: 'mod',
  failing: withEvent({ when: 'Wrecks < 3' }, wrecks),
  passing: counted,
  run: (mod) =>
    variablesOf(storyOf(mod)).flatMap((variable) => {
      const reports = [...unsetReads(mod, variable), ...unsetNames(mod, variable)];
      return reports.length > 0 && mayBeUsed(mod, variable.name) ? [] : reports;
    }),
});

export const varNeverRead = check({
  code: 'var-never-read',
  severity: 'note',
  when: 'No condition, value or text reads a variable.',
  on: 'mod',
  failing: withEvent({ pages: [counting] }, wrecks),
  passing: counted,
  *run(mod) {
    for (const [i, variable] of (storyOf(mod).variables ?? []).entries())
      if (touchesOf(mod, variable, 'reads', 'shows').length === 0 && !mayBeUsed(mod, variable.name))
        yield reportAt(mod, declaredAt(i), `No condition, value or text reads ${variable.name}.`);
  },
});

/** Two chains that each keep their place in one variable, and know nothing of the other's names. */
function* sharedStages(mod: Mod, variable: Variable): Iterable<Report> {
  const touches = touchesOf(mod, variable, 'sets', 'compares').filter(
    ({ file, value }) => file !== storyPath && value,
  );
  const chains = [
    ...new Set(touches.flatMap(({ pen }) => pen.event.document.chain?.toLowerCase() ?? [])),
  ].flatMap((chain) => {
    const own = touches.filter(({ pen }) => pen.event.document.chain?.toLowerCase() === chain);
    const set = own.find(({ kind }) => kind === 'sets');
    const names = new Set(own.map(({ value }) => value?.toLowerCase()));
    return set && own.some(({ kind }) => kind === 'compares') ? { chain, set, names } : [];
  });
  for (const [i, { chain, set, names }] of chains.entries()) {
    const rival = chains.slice(0, i).find((other) => ![...other.names].some((name) => names.has(name)));
    if (rival)
      yield reportAt(
        mod,
        set,
        `The chains “${rival.chain}” and “${chain}” both keep their place in ${variable.name}, so one can overwrite the other’s. Give one a variable of its own.`,
      );
  }
}

export const varClash = check({
  code: 'var-clash',
  severity: 'warning',
  when: 'Two variables differ only by underscores, a loop’s slot hides one, or two chains keep unrelated names in one, such as `stage`.',
  on: 'mod',
  failing: withEvent(
    { when: 'ShipsLost + ships_lost > 0' },
    {
      variables: [
        { name: 'ShipsLost', type: 'int', default: '1' },
        { name: 'ships_lost', type: 'int', default: '2' },
      ],
    },
  ),
  passing: counted,
  *run(mod) {
    const story = storyOf(mod);
    const { variables = [] } = story;
    const firsts = new Map<string, string>();
    for (const [i, { name }] of variables.entries()) {
      const letters = name.replaceAll('_', '').toLowerCase();
      const twin = firsts.get(letters) ?? name;
      firsts.set(letters, twin);
      if (twin.toLowerCase() !== name.toLowerCase())
        yield reportAt(
          mod,
          declaredAt(i),
          `${twin} and ${name} differ only by underscores, yet are two variables.`,
        );
    }
    const bare = variables.filter(({ scope = 'global' }) => scope === 'global' || scope === 'local');
    for (const placed of pensOf(mod).flatMap((pen) => effectsOf(pen, mod))) {
      const hidden = placed.effect.do === 'for_each' && byName(bare, placed.effect.name ?? '');
      if (hidden)
        yield reportAt(
          mod,
          within(placed, 'name'),
          `Within this loop, its slot hides the variable ${hidden.name}. Call it something else.`,
        );
    }
    for (const variable of variablesOf(story))
      if (variable.type === 'name' && variable.scope !== 'local') yield* sharedStages(mod, variable);
  },
});
