import type { CallBinding } from '../../rules/binding.ts';
import type { ExpressionOf } from '../../script/ast.ts';
import { Unknown } from '../data.ts';
import { gameTypes } from '../game-types.ts';
import { classType, listType, type Type, unknown } from '../types.ts';
import { typeNameOf } from '../world-types.ts';
import { evaluator } from './arguments.ts';
import type { Code } from './code.ts';
import { compileAs } from './conversion.ts';
import type { Scope } from './scope.ts';
import { sharing } from './sharing.ts';

/** A type as a binding spells it. */
function typeSpelt(scope: Scope, spelt: string): Type {
  const [, template, inner = ''] = /^(\w+)<(.+)>$/.exec(spelt) ?? [];
  if (template) return template === 'TArray' ? listType(typeSpelt(scope, inner)) : classType(inner);
  const name = spelt === '{Faction}' ? typeNameOf('faction') : spelt;
  return gameTypes(scope.program.resolver.profile).get(name) ?? unknown;
}

const asking = sharing((args: ReturnType<typeof evaluator>, name: string): Code['run'] => (frame) => {
  const { surroundings } = frame.run;
  if (!surroundings.ask) throw new Unknown(`${name} is run only as part of an event.`);
  return surroundings.ask(name, args(frame));
});

/** A bridge call that the surroundings answer. */
export function asked(
  scope: Scope,
  node: ExpressionOf<'call'>,
  { name, parameters, returns }: CallBinding,
): Code {
  const args = evaluator(
    parameters.map(
      ({ type }, i) => compileAs(scope, node.args[i]?.value ?? node, typeSpelt(scope, type)).run,
    ),
  );
  return { type: typeSpelt(scope, returns), run: asking(args, name) };
}
