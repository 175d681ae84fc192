import { compare, modOf } from './compare.js';
import { runScripts } from './machine.js';

/** The compiler hides some errors behind others, so it is asked again until what is left compiles. */
function sift(scripts) {
  const accepted = { ...scripts };
  const refused = [];
  for (let built = runScripts(accepted); !built.ok; built = runScripts(accepted)) {
    const before = refused.length;
    for (const { file, message } of built.errors) {
      if (!Object.hasOwn(accepted, file)) continue;
      refused.push({ script: accepted[file], message });
      delete accepted[file];
    }
    if (refused.length === before) throw new Error(`No case is to blame for: ${built.errors[0].message}`);
  }
  return { accepted, refused };
}

const batchSize = 500;

/**
 * Judges any number of generated cases, hundreds to a compile. A case is a function from a class name to the
 * script of that class. `shared` holds further scripts that every batch needs; `options` go to `compare`.
 *
 * Gives `differences` with their `script`, the shortest first; the cases that the compiler `refused`, with its
 * message; and the machine's answers in `made` and `calls`, by which a test shows that its cases were varied.
 */
export function judgeCases(cases, { shared = {}, ...options } = {}) {
  const pathOf = (name) => `Script/${name}.as`;
  const files = cases.map((scriptOf, i) => [pathOf(`UCase${i}`), scriptOf(`UCase${i}`)]);
  const batches = [];
  for (let first = 0; first < files.length; first += batchSize) {
    const { accepted, refused } = sift({
      ...shared,
      ...Object.fromEntries(files.slice(first, first + batchSize)),
    });
    const { differences, made, calls } = compare(modOf(accepted), options);
    const traced = differences.map((found) => ({ ...found, script: accepted[pathOf(found.class)] ?? '' }));
    batches.push({ differences: traced, refused, made: [...made.values()], calls });
  }
  const all = (part) => batches.flatMap((batch) => batch[part]);
  return {
    differences: all('differences').toSorted((a, b) => a.script.length - b.script.length),
    refused: all('refused'),
    made: all('made'),
    calls: all('calls'),
  };
}
