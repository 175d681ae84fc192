import type { Mod, ModClass } from '../../mod/model.ts';
import { contextOf, viewOf } from '../../mod/rules.ts';
import { fixedParts, riskyDivisions } from '../../rules/flaws.ts';
import { type Form, rulesOf } from '../../rules/forms/form.ts';
import type { Demand } from '../../rules/satisfy.ts';
import { descendants, withoutBrackets } from '../../script/walk.ts';
import { check } from '../check.ts';
import { constantConditions, divisionsByZero } from '../events/rules.ts';
import { placeIn } from '../places.ts';
import { atMethod, ownMethods } from './own-methods.ts';

function formOf(mod: Mod, self: ModClass, method: string): Form | undefined {
  const view = viewOf(mod, self, method);
  return view?.kind === 'form' ? view.form : undefined;
}

function lossRule(body: string): string {
  return `class UBold : UTrait { UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson C) const { return ${body}; } }`;
}

export const condConstant = check({
  code: 'cond-constant',
  severity: 'warning',
  when: 'A rule, or part of one, provably never or always holds. A plain true or false is exempt.',
  on: 'class',
  inEvents: constantConditions,
  failing: lossRule('C.Stats.GetTactics() > 70 && C.Stats.GetTactics() < 50'),
  passing: lossRule('false'),
  *run(self, mod) {
    for (const method of ownMethods(self)) {
      const form = formOf(mod, self, method.name);
      for (const rule of form ? rulesOf(form) : [])
        for (const sentence of fixedParts(rule, contextOf(mod, self, method.name)))
          yield { ...atMethod(mod, method), message: `In ${method.name}, ${sentence}` };
    }
  },
});

export const divZero = check({
  code: 'div-zero',
  severity: 'warning',
  when: 'A rule’s divisor can be 0 and no earlier clause rules that out, or script divides by a literal 0.',
  on: 'class',
  inEvents: divisionsByZero,
  failing: lossRule('C.Stats.GetTactics() / C.Stats.GetCunning() > 2'),
  passing: lossRule('C.Stats.GetCunning() > 0 && C.Stats.GetTactics() / C.Stats.GetCunning() > 2'),
  *run(self, mod) {
    const asRules = new Set<unknown>();
    for (const method of ownMethods(self)) {
      const form = formOf(mod, self, method.name);
      if (!form) continue;
      asRules.add(method.node);
      for (const [i, rule] of rulesOf(form).entries()) {
        const earlier = rulesOf(form).slice(0, i);
        const before = earlier.map((one): Demand => [one, form.kind === 'requirements']);
        for (const sentence of riskyDivisions(rule, contextOf(mod, self, method.name), before))
          yield { ...atMethod(mod, method), message: `In ${method.name}, ${sentence}` };
      }
    }
    for (const member of self.node.members.filter((one) => !asRules.has(one))) {
      for (const node of descendants(member)) {
        if ((node.kind !== 'binary' && node.kind !== 'assign') || !/^[/%]/.test(node.operator)) continue;
        const divisor = withoutBrackets(node.kind === 'binary' ? node.right : node.value);
        if (divisor.kind !== 'number' || divisor.value !== 0) continue;
        const field = member.kind === 'function' && member.returns ? member.name.text : undefined;
        yield {
          ...placeIn(mod, self.file, node),
          field,
          message: 'This divides by zero, which stops the script.',
        };
      }
    }
  },
});
