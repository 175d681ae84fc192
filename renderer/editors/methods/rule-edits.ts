import type { Method } from '../../../shared/game/content-type.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import type { Mod, ModClass } from '../../../shared/mod/model.ts';
import { methodOf, ruleTextOf, viewOf } from '../../../shared/mod/rules.ts';
import type { Form } from '../../../shared/rules/forms/form.ts';

/** The methods that follow from this one's form. */
export function followersOf({ undoneBy, describedBy }: Method): string[] {
  return [undoneBy, describedBy].filter((name) => name !== undefined);
}

/** Changes whenever what the builder would show of a method does. */
export function basisOf(mod: Mod, self: ModClass, name: string): string {
  const text = ruleTextOf(mod, self, name);
  if (text !== undefined) return `rule ${text}`;
  const bodies = [name, methodOf(self, name)?.undoneBy ?? ''].map((one) => self.methods[one]?.body);
  return `script ${JSON.stringify(bodies)}`;
}

/** Switches on what a new method needs in order to be asked at all. */
export function enablingEdits(mod: Mod, self: ModClass, name: string): Edit[] {
  const path = methodOf(self, name)?.enabledBy;
  if (path === undefined || self.methods[name] || self.properties[path]?.value === true) return [];
  const edits: Edit[] = [{ kind: 'set', class: self.name, path, value: true }];
  // Where script computes the switch it is left alone, and must not hold up the rule.
  return applyEdits(mod, edits).ok ? edits : [];
}

/** Where nothing is left of a form the override goes, unless it is there to overrule a parent's. */
export function ruleEdits(mod: Mod, self: ModClass, name: string, form: Form | undefined): Edit[] {
  const target = { class: self.name, method: name };
  const isCode = viewOf(mod, self, name)?.kind === 'code';
  const isEmpty =
    !form ||
    (form.kind === 'modifiers' && form.modifiers.length === 0) ||
    ((form.kind === 'button' || form.kind === 'requirements') && form.cases.length === 0);
  if (isEmpty && (isCode || !self.methods[name])) return [];
  const overrules = self.ancestors.some((parent) => mod.find(parent)?.methods[name]);
  if (!form || (isEmpty && form.kind !== 'modifiers' && !overrules))
    return [{ kind: 'remove-method', ...target }];
  // The card shows the builder over such script only once the user has agreed to lose it.
  return [...enablingEdits(mod, self, name), { kind: 'set-rule', ...target, rule: form, replace: isCode }];
}
