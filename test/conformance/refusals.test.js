import { expect, it } from 'vitest';
import { runChecks } from '../../shared/checks/run-checks.ts';
import { modOf } from './judge/compare.js';
import { mustRun, runScripts } from './judge/machine.js';
import { describeWithCompiler } from './judge/suite.js';

const line = 7;

/** The compiler reports a wrong override at the line of its class. */
const classLine = 4;

const override = (signature, result = 'true') =>
  `UFUNCTION(BlueprintOverride) ${signature} { return ${result}; }`;

/** One wrong member each: what the compiler says, the studio's code for it, and the member put right. */
const faults = {
  'an FText in an FString': {
    base: 'UReligion',
    wrong: 'default ReligionName = Localization::GetText("Mod", "Key");',
    right: 'default ReligionName = Localization::GetText("Mod", "Key").ToString();',
    says: /FText.*FString|opAssign/,
    code: 'prop-type',
  },
  'an FString in an FText': {
    wrong: 'default TraitName = "Brave";',
    right: 'default TraitName = FText::FromString("Brave");',
    says: /FString.*FText|opAssign/,
    code: 'prop-type',
  },
  'an FName in an FString': {
    base: 'UCulture',
    wrong: 'default IconKey = n"Icon";',
    right: 'default IconKey = "Icon";',
    says: /FName.*FString|opAssign/,
    code: 'prop-type',
  },
  'a number in a bool': {
    wrong: 'default bIsTemporary = 1;',
    right: 'default bIsTemporary = true;',
    says: /convert.*bool/,
    code: 'prop-type',
  },
  'an override without its const': {
    wrong: override('bool CanBeGained(UPerson Character)'),
    right: override('bool CanBeGained(UPerson Character) const'),
    says: /marked as override but does not replace/,
    compilerLine: classLine,
    code: 'override-signature',
  },
  'an override with the wrong parameter': {
    wrong: override('bool CanBeLost(AMilitary Army) const'),
    right: override('bool CanBeLost(UPerson Anyone) const'),
    says: /marked as override but does not replace/,
    compilerLine: classLine,
    code: 'override-signature',
  },
  'an override of a guessed name': {
    wrong: override('bool CanBeGiven(UPerson Character) const'),
    right: override('bool CanBeGained(UPerson Character) const'),
    says: /marked as override but does not replace/,
    compilerLine: classLine,
    code: 'override-signature',
  },
  'an unknown property': {
    wrong: 'default Tactic = 5;',
    right: 'default Tactics = 5;',
    says: /No matching symbol 'Tactic'/,
    code: 'prop-unknown',
  },
  'an unknown field of a struct': {
    wrong: 'default GainedEvent.Body = FText::FromString("Hm");',
    right: 'default GainedEvent.Message = FText::FromString("Hm");',
    says: /'Body' is not a member/,
    code: 'prop-unknown',
  },
  'an enum member without its scope': {
    base: 'UArmyUnit',
    wrong: 'default UnitType = Cavalry;',
    right: 'default UnitType = EArmyUnitType::Cavalry;',
    says: /No matching symbol 'Cavalry'/,
    code: 'enum-unknown',
  },
  'a member of another enum': {
    base: 'UBuilding',
    wrong: 'default Category = EBuildingType::Naval;',
    right: 'default Category = EBuildingCategory::Naval;',
    says: /convert.*EBuildingCategory/,
    code: 'prop-type',
  },
  'a class of the wrong type': {
    wrong: 'UWrong() { ConflictingTraits.Add(UChargeAction::StaticClass()); }',
    right: 'UWrong() { ConflictingTraits.Add(UTimid::StaticClass()); }',
    says: /No matching signatures/,
    code: 'ref-wrong-type',
  },
  'a class that nobody has': {
    wrong: 'UWrong() { ConflictingTraits.Add(UBrave::StaticClass()); }',
    right: 'UWrong() { ConflictingTraits.Add(UCowardly::StaticClass()); }',
    says: /no class UBrave/,
    code: 'ref-unknown',
  },
  'a constructor of another name': {
    wrong: 'UOther() { Tactics = 1; }',
    right: 'UWrong() { Tactics = 1; }',
    says: /missing the return type/,
    code: 'ctor-name',
  },
  'a whole number with an f': {
    wrong: 'default Tactics = 10f;',
    right: 'default Tactics = 10.f;',
    says: /Expected/,
    code: 'syntax',
  },
  'a word for an operator': {
    wrong: override('bool CanBeLost(UPerson Character) const', 'true and false'),
    right: override('bool CanBeLost(UPerson Character) const', 'true && false'),
    says: /Expected/,
    code: 'syntax',
  },
  'a path that returns nothing': {
    wrong: 'bool Is() { if (Tactics > 1) return true; else if (Tactics < 0) return false; }',
    right: 'bool Is() { if (Tactics > 1) return true; else return false; }',
    says: /Not all paths return/,
    code: 'script-invalid',
  },
  'a method declared twice': {
    wrong: 'void Do(int A) {} void Do(int32 B) {}',
    right: 'void Do(int A) {} void Do(float B) {}',
    says: /same name and parameters/,
    code: 'script-invalid',
  },
  'a local declared twice': {
    wrong: 'void Do() { int A = 1; int A = 2; }',
    right: 'void Do() { { int A = 1; } int A = 2; }',
    says: /already declared/,
    code: 'script-invalid',
  },
  'a const method that changes its class': {
    wrong: 'void Do() const { Tactics = 1; }',
    right: 'void Do() const { float Tactics = 0; Tactics = 1; }',
    says: /read-only/,
    code: 'script-invalid',
  },
  'two classes whose names differ by case': {
    wrong: '} class UWRONG : UTrait {',
    right: '} class URight : UTrait {',
    says: /clashes/,
    code: 'class-duplicate',
  },
};

const file = 'Script/Wrong.as';

/** The member stands below constructs that the lowering rewrites, to show that it keeps line numbers. */
const scriptsWith = (base, member) => ({
  [file]: `/* A\r\n comment */ UCLASS(\n)\nclass UWrong : ${base}\n{\n  TArray<int> Kept;\n  ${member}\n}\n`,
});

describeWithCompiler('wrong script', () => {
  const cases = Object.entries(faults);

  it.each(cases)('%s is refused by the compiler, with its place', (_, fault) => {
    const { base = 'UTrait', wrong, right, says, compilerLine = line } = fault;
    const { errors } = runScripts(scriptsWith(base, wrong));
    expect(errors?.[0]).toEqual({ file, line: compilerLine, message: expect.stringMatching(says) });
    expect(mustRun(scriptsWith(base, right)).classes.has('UWrong')).toBe(true);
  });

  it.each(cases)('%s is flagged by the studio, at its line', (_, { base = 'UTrait', wrong, right, code }) => {
    const problems = (member) => runChecks(modOf(scriptsWith(base, member)));
    expect(problems(wrong)).toContainEqual(expect.objectContaining({ code, file, line }));
    expect(
      problems(right).filter((problem) => problem.code === code || problem.severity === 'error'),
    ).toEqual([]);
  });
});
