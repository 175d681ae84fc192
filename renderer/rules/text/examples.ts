import type { FormKind } from '../../../shared/game/content-type.ts';
import type { RuleContext } from '../../../shared/rules/context.ts';

/** Rule text that is valid in this place, to show in an empty editor. */
export function exampleText(kind: FormKind, { subjects }: RuleContext): string {
  const inSettlement = subjects.settlement !== undefined;
  switch (kind) {
    case 'condition':
      return inSettlement ? 'population >= 5000' : 'tactics > 60 and cunning > 50';
    case 'requirements':
      return 'has_port because "It needs a harbour."';
    case 'button':
      return 'grey if population < 12000 because "Too few people."';
    case 'name':
      return '"[{title} ]{first_name} {last_name}"';
    case 'modifiers':
      return inSettlement ? 'food_production +15% per level' : 'fame +50';
  }
}
