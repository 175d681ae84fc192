import type { Finding, FindingCode } from '../../engine/finding.ts';
import { entry } from '../../game/profile.ts';
import { lookup } from '../../mod/lookup.ts';
import type { Mod, ModClass } from '../../mod/model.ts';
import { baseHeldIn, classesOfBase, ownClassNames } from '../../mod/references.ts';
import { spanText } from '../../script/span.ts';
import { check, type ClassCheck } from '../check.ts';
import { withEvent } from '../events/example.ts';
import { faultsOf } from '../events/faults.ts';
import { unknownClasses, wrongClasses } from '../events/names.ts';
import { didYouMean, nearMiss } from '../../game/nearest.ts';
import { placeIn, textOf } from '../places.ts';
import type { Fix, Severity } from '../problem.ts';
import { strayBridgeNames } from '../rules/bridge.ts';
import { replaceSpan } from '../splices.ts';

/** Reports what the engine noticed as it worked out types. A code may have a severity of its own. */
function found(code: FindingCode, others: Partial<Record<FindingCode, Severity>> = {}): ClassCheck['run'] {
  return (self, mod) =>
    self.findings
      .filter((finding) => finding.code === code || others[finding.code])
      .map((finding) => ({
        ...placeIn(mod, finding.file, finding.span),
        severity: others[finding.code],
        message: finding.message,
        field: finding.property ?? finding.method,
        fix: isRisky(mod, self, finding) ? undefined : fixOf(mod, finding),
      }));
}

/**
 * A name that the studio does not know may be a real one. The message may guess freely, but `check --fix` must
 * not turn FireDamage into PierceDamage, nor overwrite a property that the class already sets.
 */
function isRisky(mod: Mod, self: ModClass, { code, file, span, replacement = '' }: Finding): boolean {
  if (code !== 'prop-unknown' && code !== 'enum-unlisted') return false;
  const unscoped = (name: string): string => name.replace(/^.*::|\(\)$/gs, '');
  const typed = unscoped(spanText(textOf(mod, file), span));
  const target = entry(self.properties, replacement);
  const overwrites = target?.origin === 'own' && !('of' in target.field) && target.field.kind !== 'struct';
  return overwrites || nearMiss(typed, [unscoped(replacement)]) === undefined;
}

function fixOf(mod: Mod, { file, span, replacement }: Finding): Fix | undefined {
  if (replacement === undefined) return undefined;
  const title = `Change ${brief(spanText(textOf(mod, file), span))} to ${brief(replacement)}`;
  return { title, edits: [replaceSpan(file, span, replacement)] };
}

function brief(code: string): string {
  return code.replace(/\s+/g, ' ').replace(/^(.{24}).{10,}(.{14})$/u, '$1…$2');
}

export const scriptInvalid = check({
  code: 'script-invalid',
  severity: 'error',
  when: 'A path returns no value, a method or local is declared twice, or a const method changes its class.',
  on: 'class',
  failing: 'class UBold : UTrait { bool IsBold() const { if (Tactics > 5) return true; } }',
  passing:
    'class UBold : UTrait { bool IsBold() const { if (Tactics > 5) return true; else return false; } }',
  run: found('script-invalid'),
});

export const ruleInvalid = check({
  code: 'rule-invalid',
  severity: 'error',
  when: 'A parameter or local is misspelt, a bridge call is unknown or does not fit its word, or an event’s rule text cannot be read.',
  fix: 'Takes the nearest name.',
  on: 'class-in-mod',
  failing:
    'class UBold : UTrait { UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson Who) const { return Character.Stats.GetTactics() < 60; } }',
  passing:
    'class UBold : UTrait { UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson Who) const { return Who.Stats.GetTactics() < 60; } }',
  run: (self, mod) => [...found('rule-invalid')(self, mod), ...strayBridgeNames(self, mod)],
  inEvents: {
    failing: withEvent({ when: 'tactcs > 5' }),
    passing: withEvent({ when: 'tactics > 5' }),
    run: faultsOf('rule-invalid'),
  },
});

export const propType = check({
  code: 'prop-type',
  severity: 'error',
  when: 'A value of the wrong kind, an int32 overflow, FText against FString.',
  fix: 'Converts the text.',
  on: 'class',
  failing: 'class UPikes : UArmyUnit { default UnitName = Localization::GetText("Tin", "Pikes"); }',
  passing:
    'class UPikes : UArmyUnit { default UnitName = Localization::GetText("Tin", "Pikes").ToString(); }',
  run: found('prop-type'),
});

export const enumUnknown = check({
  code: 'enum-unknown',
  severity: 'error',
  when: 'The enum has no such member. A warning where the enum is only partly known.',
  fix: 'Takes the nearest name.',
  on: 'class',
  failing: 'class UPikes : UArmyUnit { default UnitType = EArmyUnitType::Infantery; }',
  passing: 'class UPikes : UArmyUnit { default UnitType = EArmyUnitType::Infantry; }',
  run: found('enum-unknown', { 'enum-unlisted': 'warning' }),
});

export const refWrongType = check({
  code: 'ref-wrong-type',
  severity: 'error',
  when: 'A class of the wrong type is listed, such as a trait among battle actions.',
  on: 'class',
  inEvents: wrongClasses,
  failing: 'class UPikes : UArmyUnit { UPikes() { BattleActions.Add(UTimid::StaticClass()); } }',
  passing: 'class UPikes : UArmyUnit { UPikes() { BattleActions.Add(UChargeAction::StaticClass()); } }',
  run: found('ref-wrong-type'),
});

export const propUnknown = check({
  code: 'prop-unknown',
  severity: 'warning',
  when: 'A property is not documented.',
  fix: 'Takes the nearest name.',
  on: 'class',
  failing: 'class UBold : UTrait { default Tactcs = 5; }',
  passing: 'class UBold : UTrait { float Nerve; default Nerve = 5; }',
  run: found('prop-unknown'),
});

const classMeant = lookup((mod, typed: string, base: string | undefined) =>
  nearMiss(typed, base === undefined ? ownClassNames(mod) : classesOfBase(mod, base).map(({ name }) => name)),
);

export const refUnknown = check({
  code: 'ref-unknown',
  severity: 'warning',
  when: 'A class is not in the mod, not installed and not documented.',
  on: 'class-in-mod',
  inEvents: unknownClasses,
  failing: 'class UBold : UTrait { UBold() { ConflictingTraits.Add(UCraven::StaticClass()); } }',
  passing:
    'class UPox : UDisease { default AfflictionTraitClass = UCraven::StaticClass(); }\nclass UCraven : UTrait { default bIsTemporary = true; }',
  // The guess is no fix, since most of the game's classes are not published.
  *run(self, mod) {
    for (const report of found('ref-unknown')(self, mod)) {
      const { file, span, field = '', message } = report;
      const meant = span && classMeant(mod, spanText(textOf(mod, file), span), baseHeldIn(self, field));
      yield { ...report, message: message + didYouMean(meant) };
    }
  },
});

export const nameLiteral = check({
  code: 'name-literal',
  severity: 'warning',
  when: '`"Wood"` stands where `n"Wood"` belongs.',
  fix: 'Adds the `n`.',
  on: 'class',
  failing: 'class UBold : UTrait { default IconKey = "Valorous"; }',
  passing: 'class UTinCult : UReligion { default IconKey = "Tanaism"; }',
  run: found('name-literal'),
});

export const intFraction = check({
  code: 'int-fraction',
  severity: 'warning',
  when: 'A fraction is cut off to fit an int.',
  fix: 'Rounds it.',
  on: 'class',
  failing: 'class UMill : UBuilding { default Upkeep = 2.5; }',
  passing: 'class UMill : UBuilding { default BuildTime = 2.5; }',
  run: found('int-fraction'),
});

export const intDivision = check({
  code: 'int-division',
  severity: 'warning',
  when: '`1 / 20` gives 0 and is then used as a float.',
  fix: 'Divides as floats.',
  on: 'class',
  failing: 'class UBold : UTrait { default Probability = 1 / 20; }',
  passing: 'class UMill : UBuilding { default Upkeep = 45 / 20; default BuildTime = 45.0 / 20; }',
  run: found('int-division'),
});

export const scriptNotPreviewed = check({
  code: 'script-not-previewed',
  severity: 'note',
  when: 'The preview cannot run this code, so what depends on it is unknown.',
  on: 'class',
  failing:
    'class UBold : UTrait { UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson Who) const { return Who.GetAge() > 60; } }',
  passing:
    'class UBold : UTrait { UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson Who) const { return Who.Stats.GetTactics() < 60; } }',
  run: found('cannot-run'),
});
