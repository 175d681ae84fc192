import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { contextOf, ruleTextOf, viewOf } from '../../../shared/mod/rules.ts';
import { edited, modOf } from '../mods.js';

const headings = {
  CanBeGained: ['UTrait', 'bool CanBeGained(UPerson C) const'],
  GetBuildButtonInfo: [
    'UBuilding',
    'FBuildButtonInfo GetBuildButtonInfo(const APopulationCentre Town) const',
  ],
};

/** A mod whose class `UA` has this method typed by hand. */
export function typed(body, method = 'CanBeGained', before = '') {
  const [base, heading] = headings[method];
  const indented = body.replace(/^(?=.)/gm, '        ');
  return modOf(
    `${before}class UA : ${base}\n{\n    UFUNCTION(BlueprintOverride)\n    ${heading}\n    {\n${indented}\n    }\n}\n`,
  );
}

export const bare = (base, more = '') => modOf(`class UA : ${base}\n{\n}\n${more}`);
export const setRule = (method, rule, more) => ({ kind: 'set-rule', class: 'UA', method, rule, ...more });
export const ruled = (mod, method, rule, more) => edited(mod, setRule(method, rule, more));
export const refusal = (mod, method, rule) => applyEdits(mod, [setRule(method, rule)]).refusal;
export const bodyOf = (mod, method = 'CanBeGained') => mod.find('UA').methods[method]?.body;
export const contextIn = (mod, method) => contextOf(mod, mod.find('UA'), method);

/** The method as rule text, or why it is code. */
export function shown(mod, method = 'CanBeGained') {
  return ruleTextOf(mod, mod.find('UA'), method) ?? viewOf(mod, mod.find('UA'), method);
}
