import fc from 'fast-check';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { isGeneratedClass } from '../../../shared/mod/events/outputs.ts';
import { matches, show } from '../judge/agreement.js';
import { drawOne } from '../judge/seeds.js';
import { settablePaths, valuesOf } from './values.js';

/** Applies edits that the studio has no reason to refuse. */
export function edited(mod, ...edits) {
  const result = applyEdits(mod, edits);
  if (result.ok) return result.mod;
  throw new Error(`The studio refused ${show(edits)}: ${result.refusal.code}: ${result.refusal.message}`);
}

export function seededSet(mod, className, [path, type], key) {
  return {
    kind: 'set',
    class: className,
    path,
    value: drawOne(valuesOf(type, mod), `${key} ${className} ${path}`),
  };
}

/** A `set`, or now and then an `unset`, of any property of any content class that is not generated. */
export function seededEdit(mod, key) {
  const editable = mod.classes.filter((one) => one.type && !isGeneratedClass(mod, one));
  const { name, type } = drawOne(fc.constantFrom(...editable), `class ${key}`);
  const target = drawOne(fc.constantFrom(...settablePaths(type.base)), `path ${key}`);
  const unsets = drawOne(fc.nat(5), `kind ${key}`) === 0;
  return unsets ? { kind: 'unset', class: name, path: target[0] } : seededSet(mod, name, target, key);
}

/** A number may be written with an `f` only where 32 bits keep its digits. */
function holds(wanted, real) {
  if (wanted === real) return true;
  const digits = wanted.toExponential().replace(/\D|e.*/g, '').length;
  return real === Math.fround(wanted) && Number(real.toPrecision(digits)) === wanted;
}

/** The `set` edits whose value the machine does not report. `made` comes from `compare`. */
export function unmet(mod, sets, made) {
  return sets.flatMap(({ class: name, path, value }) => {
    const real = path.split('.').reduce((within, member) => within?.[member], made.get(name).value);
    const isSet = mod.find(name).properties[path].field.kind === 'set';
    const [wanted, found] = isSet ? [value.toSorted(), real.toSorted()] : [value, real];
    return matches(wanted, found, holds)
      ? []
      : `${name}.${path}: set to ${show(value)}, the machine gives ${show(real)}`;
  });
}
