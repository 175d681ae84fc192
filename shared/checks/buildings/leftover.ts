import { Run } from '../../engine/budget.ts';
import { type Datum, Instance } from '../../engine/data.ts';
import { noDice } from '../../engine/surroundings.ts';
import type { Shape } from '../../engine/types.ts';
import { worldInstance } from '../../engine/world.ts';
import type { ContentClass, Mod } from '../../mod/model.ts';
import { readingOf } from '../../mod/read-mod.ts';
import { attempt } from '../../mod/read/evaluation.ts';
import { findOverride } from '../../mod/read/read-class.ts';
import { inState, prepareMethod, surroundingsOf } from '../../mod/run-method.ts';

/** A number of the settlement that is not as it was, once the building has come and gone. */
export interface Leftover {
  readonly level: number;
  readonly fact: string;
  /** Before `OnAdd`, after it, and after `OnRemove`. */
  readonly values: readonly [number, number, number];
  /** The fact and its value, where it takes a settlement other than the sample. */
  readonly where: readonly [string, number] | undefined;
}

interface Gauge {
  readonly fact: string;
  readonly word: string | undefined;
  readonly slots: Datum[];
  readonly index: number;
}

const mostLevels = 50;

/** A modifier that other buildings have raised, which shows up `=` and `*=`. */
const raised = 0.25;

function gaugesOf({ shape, slots }: Instance, holder = ''): Gauge[] {
  return shape.slots.flatMap(({ name, word, type }, index) => {
    const held = slots[index];
    if (held instanceof Instance) return gaugesOf(held, `${holder}${name}.`);
    return typeof held === 'number' && type.kind !== 'enum'
      ? { fact: holder + name, word, slots, index }
      : [];
  });
}

/** `0.1f` and `0.1` differ in their eighth digit, and nobody would notice. */
function differ([before, given, after]: Leftover['values']): boolean {
  return Math.abs(after - before) > 1e-6 * Math.max(Math.abs(given - before), 1e-3);
}

/**
 * Runs `OnAdd` and then `OnRemove` on one building, so that what the first stores is there for the second. It tries
 * each level, on settlements on both sides of each number that the two compare with. Undefined where nothing is
 * left over, and where either cannot be run.
 */
export function leftoverOf(mod: Mod, self: ContentClass): Leftover | undefined {
  const names = ['OnAdd', 'OnRemove'];
  const outcomes = names.flatMap((name) => prepareMethod(mod, self.name, name) ?? []);
  const prepared = outcomes.flatMap((outcome) => (outcome.known ? outcome.value : []));
  const { evaluation, modClass } = readingOf(mod, self.name) ?? {};
  const takes = prepared[0]?.takes;
  if (!evaluation || modClass?.node !== self.node || !takes || prepared.length < outcomes.length)
    return undefined;
  if (prepared.some((one) => one.takes?.name !== takes.name)) return undefined;

  const { program, instance } = evaluation;
  const [add, remove] = names.map((name) => findOverride(instance.shape, self.type, name));
  if ([add, remove].some((method) => method && method.node.parameters.length !== 1)) return undefined;
  const surroundings = surroundingsOf({}, noDice);
  const run = new Run();
  run.restart(surroundings);

  const tryOn = (
    shape: Shape,
    level: number,
    start: (gauge: Gauge) => number | undefined,
  ): Leftover | undefined => {
    const standing = inState(new Instance(instance.shape, run.copyAll(instance.slots)), { Level: level });
    const settlement = worldInstance(shape, {});
    const gauges = gaugesOf(settlement);
    const read = (): number[] => gauges.map(({ slots, index }) => Number(slots[index]));
    const samples = read();
    for (const [i, gauge] of gauges.entries()) gauge.slots[gauge.index] = start(gauge) ?? samples[i] ?? 0;
    const before = read();
    const [given = [], after = []] = [add, remove].map((method) => {
      if (method) program.function(method)().call(run, standing, [settlement]);
      return read();
    });
    const changed = gauges.findIndex((_, i) => before[i] !== samples[i]);
    const found = gauges
      .map(({ fact }, i) => ({ fact, values: [before[i] ?? 0, given[i] ?? 0, after[i] ?? 0] as const }))
      .find(({ values }) => differ(values));
    const other = gauges[changed];
    const isOne = before.filter((value, i) => value !== samples[i]).length === 1;
    return (
      found && { ...found, level, where: other && isOne ? [other.fact, before[changed] ?? 0] : undefined }
    );
  };

  const limits = prepared.flatMap(({ reads }) => reads).filter(({ limit }) => limit !== undefined);
  const starts: ((gauge: Gauge) => number | undefined)[] = [
    () => undefined,
    ({ fact, slots, index }) => (slots[index] === 0 && fact !== 'Population' ? raised : undefined),
    ...limits.flatMap(({ word, limit = 0 }) =>
      [-1, 0, 1].map(
        (step) => (gauge: Gauge) => (gauge.word === word ? Math.round(limit) + step : undefined),
      ),
    ),
  ];
  const highest = Math.max(1, Number(self.values['MaxLevel'] ?? 1));
  const levels = new Set([
    ...Array.from({ length: Math.min(highest, mostLevels) }, (_, i) => i + 1),
    highest,
  ]);
  // One budget serves all the runs, so that a slow loop cannot hold up typing.
  const outcome = attempt(mod.scriptAt, () => {
    for (const start of starts)
      for (const level of levels) {
        const found = tryOn(takes, level, start);
        if (found) return found;
      }
    return undefined;
  });
  return outcome.known ? outcome.value : undefined;
}
