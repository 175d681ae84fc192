import { anyNumber, text, truth, type Word, word, type WordType } from '../../rules/word.ts';
import { writeFloat, writeString } from '../../script/literals.ts';
import { byName, type Variable, variablesOf } from '../schema/story.ts';
import { variableKey } from './keys.ts';
import { bridgeName, type Holder, libraryName, type Scope } from './scope.ts';

const anyName: WordType = { kind: 'choice', options: [], open: true };

export function typeOfVariable({ type }: Variable): WordType {
  return { int: anyNumber, float: anyNumber, bool: truth, text, name: anyName }[type];
}

/** Undefined where it does not fit the variable's type. */
export function defaultOf({ type, default: written = '' }: Variable): number | boolean | string | undefined {
  const typed = written.trim().toLowerCase();
  if (type === 'text' || type === 'name') return written;
  if (type === 'bool') return /^(true|false|)$/.test(typed) ? typed === 'true' : undefined;
  const fits = type === 'int' ? /^([+-]?\d{1,9})?$/ : /^([+-]?(\d{1,15}(\.\d*)?|\.\d+))?$/;
  return fits.test(typed) ? Number(typed) + 0 : undefined;
}

/** One variable, and whose it is. */
export interface Cell {
  readonly variable: Variable;
  readonly owner: Holder | undefined;
  /** Script for the key that it is remembered under. */
  readonly key: string;
}

/** `Deaths`, or `governor.Grudge`. */
export function cellNamed({ realm, holders }: Scope, name: string): Cell | undefined {
  const [own = '', slot, excess] = name.split('.').toReversed();
  const variable = byName(variablesOf(realm.story), own);
  const owner = slot === undefined ? undefined : byName(holders, slot);
  const { scope = 'global' } = variable ?? {};
  const isOwned = scope === 'character' || scope === 'settlement';
  if (!variable || excess !== undefined || (isOwned ? owner?.kind !== scope : slot !== undefined))
    return undefined;
  const stem = variableKey(realm, variable.name);
  if (owner) return { variable, owner, key: `"${stem}." + ${bridgeName(realm)}::IdOf(${owner.script})` };
  return { variable, owner, key: scope === 'local' ? `f"${stem}.{S.Chain}"` : `"${stem}"` };
}

export function cellWord({ realm }: Scope, { variable, owner, key }: Cell): Word {
  const [library, value] = [libraryName(realm), defaultOf(variable)];
  // A brace would be taken for a hole of the word's pattern.
  const literal = writeString(String(value ?? ''), true).replaceAll('{', '\\u007B');
  const number = `${library}::Number(${key}, ${writeFloat(Number(value) || 0, { point: true, suffix: false })})`;
  const asText = `${library}::Text(${key}, ${literal})`;
  const name = owner ? `${owner.name}.${variable.name}` : variable.name;
  return word({
    name,
    label: name,
    help: variable.help ?? `A ${variable.scope ?? 'global'} variable.`,
    gives: typeOfVariable(variable),
    script: { int: number, float: number, bool: `(${number} > 0.0)`, text: asText, name: `FName(${asText})` }[
      variable.type
    ],
    group: 'Variables',
    ...(owner && { slot: owner.name }),
  });
}

export function cellsIn(scope: Scope): Cell[] {
  return variablesOf(scope.realm.story).flatMap(({ name }) =>
    [name, ...scope.holders.map((holder) => `${holder.name}.${name}`)].flatMap(
      (one) => cellNamed(scope, one) ?? [],
    ),
  );
}
