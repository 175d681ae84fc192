import { bridgeOf } from '../../mod/bridge/bridge-state.ts';
import { bridgeText } from '../../mod/bridge/bridge-text.ts';
import { lookup } from '../../mod/lookup.ts';
import { bindingsOf, bridgePath } from '../../rules/bindings.ts';
import { callsIn } from '../../rules/forms/guard.ts';
import { declaredWord } from '../../rules/words/declared.ts';
import { check } from '../check.ts';
import { atMethod, ownMethods } from './own-methods.ts';

const piety = { name: 'piety', of: 'character', type: 'number' } as const;

const pious = {
  'Script/Pious.as':
    'class UPious : UTrait { UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson C) const { if (!TinBridge::bPietyBound) return false; return TinBridge::Piety(C) < 20; } }',
  [bridgePath]: bridgeText('TinBridge', bindingsOf(declaredWord(piety)), { Piety: 'Character.Faith' }),
};

const hasOrphans = lookup((mod) => bridgeOf(mod).orphans.length > 0);

export const wordUndeclared = check({
  code: 'word-undeclared',
  severity: 'warning',
  when: 'A method calls the binding of a [declared word](rules.md#words-of-your-own), and no extension declares that word any more.',
  on: 'class-in-mod',
  failing: pious,
  passing: { ...pious, 'Studio/extensions/faith.json': JSON.stringify({ version: 1, words: [piety] }) },
  *run(self, mod) {
    if (!hasOrphans(mod)) return;
    const { namespace, orphans } = bridgeOf(mod);
    for (const method of ownMethods(self)) {
      const calls = callsIn(method.body, namespace, orphans);
      if (calls.length === 0) continue;
      yield {
        ...atMethod(mod, method),
        message: `${method.name} uses the ${calls.length > 1 ? 'bindings' : 'binding'} ${calls.join(', ')}, whose word no extension declares, so it is shown as script and its result is unknown. Declare the word again, or rewrite the method. Until then the bridge keeps what was bound.`,
      };
    }
  },
});
