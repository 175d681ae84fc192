import { type Datum, Unknown } from '../data.ts';
import { type Declared, isKind } from '../symbols.ts';
import { int, unknown } from '../types.ts';
import { type Code, constant } from './code.ts';
import { compileAs, convert } from './conversion.ts';
import { type Program, Scope } from './scope.ts';

export function compileGlobal(program: Program, declared: Declared): Code {
  const scope = new Scope(program, declared);
  const { node, declarator } = declared;
  if (node.kind !== 'variables' || !declarator?.value)
    return scope.unknown(node, `${declared.name} has no value.`);
  const given = node.type.name === 'auto' ? scope.expression(declarator.value) : undefined;
  const code = given
    ? convert(scope, given, given.type, declarator.value)
    : compileAs(scope, declarator.value, scope.type(node.type));
  if (node.type.isConst && code.constant) return constant(code.type, code.constant.value);
  let value: Datum | undefined;
  return {
    type: code.type,
    target: { kind: 'global', declared },
    run: ({ run }) => {
      if (program.changedGlobals.has(declared))
        throw new Unknown(`${declared.name} is a global variable that script changes.`);
      return (value ??= code.run({ run, self: null, locals: [], result: null }));
    },
  };
}

/** Stands for a global while it is being compiled, in case it is defined through itself. */
export function circularGlobal(program: Program, declared: Declared): Code {
  return new Scope(program, declared).unknown(
    declared.node,
    `${declared.name} is defined through itself, or through too many other constants.`,
  );
}

/** Fills `values` member by member, since one may be defined by an earlier one. */
export function numberEnum(program: Program, declared: Declared, values: Map<string, Code>): void {
  if (!isKind(declared, 'enum')) return;
  const scope = new Scope(program, declared);
  let next: Code = constant(int, 0);
  for (const { name, value } of declared.node.members) {
    const code: Code = value ? compileAs(scope, value, int) : next;
    values.set(name.text, code);
    scope.declare({
      name: name.text,
      type: code.constant ? int : unknown,
      isReference: false,
      constant: code.constant,
    });
    next = code.constant
      ? constant(int, Number(code.constant.value) + 1)
      : scope.unknown(name, `The number of ${name.text} is not known.`);
  }
}
