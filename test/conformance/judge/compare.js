import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';
import { exactNumber, runMethod } from '../../../shared/mod/run-method.ts';
import { asShown, difference, exactly, show } from './agreement.js';
import { mustRun, standIn } from './machine.js';
import { contentBaseOf, overridable, parameterTypes } from './shapes.js';
import { asWorldObject, samplesOf, thresholdsIn } from './worlds.js';

/** The studio's reading of scripts (text by path). */
export function modOf(scripts) {
  const files = Object.entries({ 'mod.json': '{"id": "trial"}', ...scripts });
  return readMod(
    Object.fromEntries(files.map(([path, text]) => [path, { text, encoding: 'utf-8' }])),
    profile,
  );
}

export function scriptsOf(mod) {
  return Object.fromEntries([...mod.scripts.keys()].map((path) => [path, mod.files[path].text]));
}

function propertyDifferences(mod, { name, properties, type }, answer) {
  const states = Object.values(properties);
  if (answer.threw) {
    if (states.some((state) => state.unknown !== undefined)) return [];
    return [
      { kind: 'differs', message: `the studio knows every value, the machine throws "${answer.threw}"` },
    ];
  }
  const lacking = Object.keys(standIn().classes.get(type.base).properties)
    .filter((member) => !Object.hasOwn({ ...properties, ...type.state }, member))
    .map((member) => ({ member, kind: 'differs', message: 'the studio lacks it' }));
  const differing = states.flatMap(({ path, field, value, unknown }) => {
    const real = { value: path.split('.').reduce((within, member) => within?.[member], answer.value) };
    const shown = { known: unknown === undefined, value, reason: unknown };
    const isExact = shown.known && field.kind === 'float';
    const found =
      difference(shown, real, field.kind === 'int' ? exactly : asShown) ??
      (isExact ? difference({ known: true, value: exactNumber(mod, name, path) }, real, exactly) : undefined);
    return found ? { member: path, ...found } : [];
  });
  return [...lacking, ...differing];
}

/** Calls of each method that the studio sees overridden, on samples drawn around the numbers in its script. */
function callsOf(mod, modClass, characters) {
  return overridable(standIn().classes.get(modClass.type.base)).flatMap((method) => {
    const state = modClass.methods[method.name];
    const parameters = parameterTypes(method);
    // The studio has no sample of the unpublished enum that FormatPersonName takes.
    if (!state || parameters.length > 1) return [];
    const thresholds = thresholdsIn(mod.files[state.file].text.slice(state.span.start, state.span.end));
    const samples = samplesOf[parameters[0]]?.(thresholds, characters, modClass.name + method.name);
    return (samples?.map((sample) => [sample]) ?? [[]]).map((args) => ({
      class: modClass.name,
      method,
      args,
    }));
  });
}

function callDifferences(mod, { class: name, method, args }, answer) {
  const scene = Object.assign({}, ...args.map((sample) => sample.forStudio()));
  const outcome = runMethod(mod, name, method.name, scene) ?? { known: false, reason: 'no override' };
  // For a method that returns nothing, the studio gives its argument as the method left it.
  const [after] = answer.arguments ?? [];
  const real = after && asWorldObject(after);
  // The stand-in has only the facts that are published.
  const published =
    real && outcome.known ? Object.keys(real).map((fact) => [fact, outcome.value[fact]]) : undefined;
  const ours = published ? { known: true, value: Object.fromEntries(published) } : outcome;
  const found = difference(ours, real ? { value: real } : answer, asShown);
  const on = args.map(({ shown }) => show(shown)).join();
  return found ? { class: name, member: method.name, ...found, message: `on ${on}, ${found.message}` } : [];
}

/** Both sides must find the same content classes, with the same overrides. */
function outlineDifferences(mod, classes) {
  const compiled = [...classes.values()].filter(({ inMod, kind }) => inMod && kind === 'class');
  return compiled.flatMap(({ name, methods }) => {
    const base = contentBaseOf(classes, name);
    const offered = base ? overridable(classes.get(base)).map((method) => method.name) : [];
    const overrides = methods
      .filter((method) => offered.includes(method.name) && method.declaredBy !== base)
      .map((method) => [method.name, method.declaredBy]);
    const own = mod.find(name);
    const seen = Object.values(own?.methods ?? {}).map((method) => [method.name, method.class]);
    const value = { found: own !== undefined, base: own?.type?.base, overrides: Object.fromEntries(seen) };
    const real = { found: true, base, overrides: Object.fromEntries(overrides) };
    const found = difference({ known: true, value }, { value: real }, exactly);
    return found ? { class: name, ...found } : [];
  });
}

/**
 * Holds the studio's reading of a mod against the real machine's run of `scripts`: every property of every
 * content class, and every override on sample arguments. Script that does not compile throws.
 *
 * Gives `differences` (each `{class, member?, kind: 'differs' | 'unknown', message}`, the first for each
 * member), the machine's answer for each class in `made`, and its answer to each call in `calls`.
 */
export function compare(mod, { scripts = scriptsOf(mod), characters = 200 } = {}) {
  const content = mod.classes.filter(({ type }) => type !== undefined);
  const calls = content.flatMap((modClass) => callsOf(mod, modClass, characters));
  const { classes, answers } = mustRun(scripts, [
    ...content.map(({ name }) => ({ class: name })),
    ...calls.map((call) => ({ ...call, method: call.method.name, args: call.args.map((a) => a.forMachine) })),
  ]);
  const called = answers.slice(content.length);
  const all = [
    ...outlineDifferences(mod, classes),
    ...content.flatMap((one, i) =>
      propertyDifferences(mod, one, answers[i]).map((found) => ({ class: one.name, ...found })),
    ),
    ...calls.flatMap((call, i) => callDifferences(mod, call, called[i])),
  ];
  const firsts = new Map(
    all.toReversed().map((found) => [`${found.class} ${found.member} ${found.kind}`, found]),
  );
  return {
    differences: [...firsts.values()].toReversed(),
    made: new Map(content.map(({ name }, i) => [name, answers[i]])),
    calls: calls.map((call, i) => ({ class: call.class, method: call.method.name, ...called[i] })),
  };
}

export const asLines = (differences) =>
  differences.map((found) => `${[found.class, found.member].filter(Boolean).join('.')}: ${found.message}`);
