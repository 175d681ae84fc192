import type { Method } from '../../game/content-type.ts';
import { fieldLabel } from '../../game/field.ts';
import { entry } from '../../game/profile.ts';
import { nameKey } from '../names.ts';
import type { Declaration } from './extension-file.ts';
import {
  advice,
  invalid,
  type Merged,
  type Merging,
  namesake,
  requireUsable,
  stated,
  taken,
  withType,
} from './merging.ts';
import { fieldOfType, typeOfField } from './script-type.ts';

type Signature = Pick<Method, 'returns' | 'parameters' | 'isConst'>;

/** Without the names of its parameters, which an override is free to choose. */
function signatureText(name: string, { returns, parameters, isConst }: Signature): string {
  const text = `${returns} ${name}(${parameters.map(({ type }) => type).join(', ')})${isConst ? ' const' : ''}`;
  return text.replace(/\bint32\b/g, 'int');
}

function checkParameters({ typeNames }: Merging, parameters: Method['parameters']): void {
  const types = [...typeNames.values()].filter((name) => name !== 'void' && !name.includes(' '));
  for (const [i, { type, name }] of parameters.entries()) {
    if (!types.includes(type))
      invalid(['parameters', i, 'type'], `${type} is not a known type.${advice(type, types, 'classes')}`);
    const at = ['parameters', i, 'name'];
    requireUsable(at, name);
    if (types.includes(name)) invalid(at, `${name} is the name of a type.`);
    if (parameters.findIndex((other) => other.name === name) < i)
      invalid(at, `Two parameters are called ${name}.`);
  }
}

/** Its script is made here from names that were checked. None is taken from the file. */
function bodies(
  returns: string,
  { default: answer, parameters = [] }: Declaration<'methods'>,
): Pick<Method, 'starter' | 'safeDefault' | 'form'> {
  if (returns === 'bool') {
    const statement = `return ${answer ?? false};`;
    return { form: 'condition', starter: statement, safeDefault: statement };
  }
  if (answer !== undefined) invalid('default', 'Only a method that returns bool takes a "default".');
  if (returns === 'void')
    return { starter: '// What happens when the game calls this.', safeDefault: 'return;' };
  let result = 'Result';
  while (parameters.some(({ name }) => name === result)) result += '_';
  const start = returns === 'int32' || returns === 'float' ? ' = 0' : '';
  return { starter: `${returns} ${result}${start};\nreturn ${result};` };
}

export function withMethod(merging: Merging, declaration: Declaration<'methods'>): Merged {
  const { profile, origins, file } = merging;
  const { of, name, label, help, parameters = [] } = declaration;
  const type = profile.contentTypes.find(({ base }) => base === of);
  if (!type) {
    const bases = profile.otherBases.includes(of) ? [] : profile.contentTypes.map(({ base }) => base);
    invalid('of', `${of} is not a content type.${advice(of, bases, 'types')}`);
  }
  requireUsable('name', name);
  if (merging.typeNames.get(nameKey(name)) === name) invalid('name', `${name} is the name of a type.`);
  const returns =
    declaration.returns === 'void'
      ? 'void'
      : typeOfField(fieldOfType(profile, 'returns', declaration.returns));
  checkParameters(merging, parameters);
  const signature = { returns, parameters, isConst: declaration.const ?? false };
  const property = namesake(name, Object.keys({ ...type.properties, ...type.state }));
  if (property !== undefined) taken(merging, `${of}.${property}`, 'as a property');
  const rival = namesake(name, Object.keys(type.methods)) ?? '';
  const before = entry(type.methods, rival);
  if (before) {
    const known = signatureText(rival, before);
    taken(merging, `${of}.${rival}`, known === signatureText(name, signature) ? undefined : `as ${known}`);
  }
  const method: Method = {
    label: fieldLabel(name, { kind: 'bool' }),
    help: 'Declared by an extension.',
    ...stated({ label, help }),
    ...signature,
    ...bodies(returns, declaration),
    evidence: 'declared',
  };
  origins.set(`${of}.${name}`, file);
  return { profile: withType(profile, { ...type, methods: { ...type.methods, [name]: method } }) };
}
