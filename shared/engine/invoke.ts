import type { Value } from '../game/value.ts';
import { Run } from './budget.ts';
import type { Callable } from './compile/code.ts';
import { datumOf } from './compile/instances.ts';
import { writtenMembers } from './compile/salvage.ts';
import type { Program } from './compile/scope.ts';
import { Instance, Unknown } from './data.ts';
import { present } from './present.ts';
import { nothing } from './types.ts';
import type { WorldObject } from './world.ts';

/**
 * Calls a method as the game would, leaving `instance` and `args` untouched. A method that returns nothing
 * gives its first argument as it left it. Throws an `Unknown` where it cannot be run.
 */
export function invoke(
  program: Program,
  instance: Instance,
  method: Callable,
  args: readonly WorldObject[],
): Value {
  const { node, namespace } = method;
  const run = new Run();
  const types = node.parameters.map(({ type }) => program.resolver.type(type, namespace));
  const data = types.map((type, i) =>
    args[i] && type.kind === 'object'
      ? datumOf(program, type, args[i], run)
      : new Unknown(`The preview has no ${type.name} to give ${node.name.text}.`),
  );
  const compiled = program.function(method)();
  const changesItself = writtenMembers(program, compiled.effects, instance.shape).length > 0;
  const self = changesItself ? new Instance(instance.shape, run.copyAll(instance.slots)) : instance;
  const result = compiled.call(run, self, [...data]);
  const returns = node.returns ? program.resolver.type(node.returns, namespace) : nothing;
  if (returns.kind !== 'void') return present(returns, result);
  return types[0] ? present(types[0], data[0]) : null;
}
