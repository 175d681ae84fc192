import { subjectIn } from '../../rules/expressions/word-script.ts';
import { lexiconOf } from '../../rules/lexicon.ts';
import type { Expression } from '../../script/ast.ts';
import { isShaped } from '../types.ts';
import { slotRoute, typeNameOf } from '../world-types.ts';
import type { Code } from './code.ts';
import { slotCode } from './members.ts';
import type { Scope } from './scope.ts';

/** Without it, a chain of look-alikes would be compiled twice at every link. */
const lookAlikes = new WeakMap<Expression, Scope>();

/** Reads the fact of the declared word whose script this is. Undefined for any other expression. */
export function declaredFact(node: Expression, scope: Scope): Code | undefined {
  const { declared } = lexiconOf(scope.program.resolver.profile);
  if (declared.length === 0 || lookAlikes.get(node) === scope) return undefined;
  for (const word of declared) {
    const subject = subjectIn(word, node);
    if (!subject || !word.of) continue;
    const noted = scope.effects.length;
    const object = scope.expression(subject);
    if (object.type.name === typeNameOf(word.of) && isShaped(object.type)) {
      const shape = object.type.shape();
      return slotCode(scope, object, shape, slotRoute(shape, word.name)[0] ?? 0);
    }
    // Something else has a member of this name, and is about to be compiled again.
    scope.effects.length = noted;
    lookAlikes.set(node, scope);
  }
  return undefined;
}
