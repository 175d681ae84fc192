import { expect, it } from 'vitest';
import { judgeCases } from './judge/cases.js';
import { asLines, compare, modOf } from './judge/compare.js';
import { mustRun, runScripts } from './judge/machine.js';
import { describeWithCompiler } from './judge/suite.js';

const trait = (members) => ({ 'Script/A.as': `class UA : UTrait { ${members} }` });
const rule = (code) => `UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson P) const { return ${code}; }`;
const onAdd = (amount) => ({
  'Script/A.as': `class UA : UBuilding { UFUNCTION(BlueprintOverride)
    void OnAdd(APopulationCentre S) { S.Modifiers.FoodProduction += ${amount}; } }`,
});

/** The studio reads the first script and the machine runs the second, so the judge must object. */
const slips = {
  'a number': [trait('default Tactics = 1;'), trait('default Tactics = 2;'), /^UA.Tactics: .* 1, .* 2$/],
  'the last bits of a number': [
    trait('default Tactics = 0.1;'),
    trait('default Tactics = 0.1f;'),
    /0\.100000001/,
  ],
  'a large int, by one': [
    trait('default SortOrder = 2000000000;'),
    trait('default SortOrder = 2000000001;'),
    /SortOrder/,
  ],
  'a text key': [
    trait('default TraitName = Localization::GetText("M", "A");'),
    trait('default TraitName = Localization::GetText("M", "B");'),
    /TraitName/,
  ],
  'a missing entry': [trait(''), trait('default ConflictingTraits.Add(UTimid::StaticClass());'), /UTimid/],
  'a rule, at its boundary only': [
    trait(rule('P.Stats.GetCunning() > 61.7')),
    trait(rule('P.Stats.GetCunning() >= 61.7')),
    /^UA.CanBeGained: on .*Cunning: 61.7,/,
  ],
  'an override that the studio missed': [trait(''), trait(rule('true')), /CanBeGained/],
  'a class that the studio missed': [trait(''), trait('} class UB : UTrait {'), /^UB: /],
  'an effect on a settlement': [onAdd('0.25'), onAdd('0.5'), /^UA.OnAdd: /],
  'a value where the machine throws': [
    trait(''),
    trait('default SortOrder = 1 / SortOrder;'),
    /Divide by zero/,
  ],
  'unknown where the machine has a value': [trait('default Tactics = Secret();'), trait(''), /says unknown/],
};

describeWithCompiler('the judge', () => {
  it.each(Object.entries(slips))('notices %s', (_, [read, run, says]) => {
    expect(asLines(compare(modOf(read), { scripts: run }).differences)).toEqual([
      expect.stringMatching(says),
    ]);
    expect(compare(modOf(run)).differences).toEqual([]);
  });

  it('runs the parent first, and in each class the constructor before the defaults', () => {
    const script = `
      class UChild : UParent { default Relics.Add("4"); UChild() { Relics.Add("3"); } default Relics.Add("5"); }
      class UParent : UReligion { default Relics.Add("2"); UParent() { Relics.Add("1"); return; } }`;
    const { answers } = mustRun({ 'Script/A.as': script }, [{ class: 'UChild' }]);
    expect(answers[0].value.Relics).toEqual(['1', '2', '3', '4', '5']);
  });

  it('gives float 64 bits and float32 32', () => {
    const scripts = trait(
      'UA() { float Wide = 0.1; float32 Narrow = 0.1; Tactics = Wide; Cunning = Narrow; }',
    );
    const [{ value }] = mustRun(scripts, [{ class: 'UA' }]).answers;
    expect([value.Tactics, value.Cunning]).toEqual([0.1, Math.fround(0.1)]);
  });

  it.each(['0.29', '.7', '33.3', '1e300', '5e-324', '123456789012345678901.5'])(
    'rounds %s correctly',
    (literal) => {
      const { answers } = mustRun(trait(`default Tactics = -${literal};`), [{ class: 'UA' }]);
      expect(answers[0].value.Tactics).toBe(-Number(literal));
    },
  );

  it('leaves free the words that only the stock language reserves', () => {
    const scripts = trait(
      'UA() { int is = 1, not = 2, null = 3, array = 4; SortOrder = is + not + null + array; }',
    );
    expect(mustRun(scripts, [{ class: 'UA' }]).answers[0].value.SortOrder).toBe(10);
  });

  it('names the file and line of an exception, below script that it rewrote', () => {
    const script = [
      '#if EDITOR\nLeft out\n#endif',
      'class UA : UTrait { UPROPERTY(\n) TArray<\nint> List;',
      'UA() { for (int\nX :\nList) {} FString S = """a\nb""" + f"{1}";',
      'SortOrder = 1 / SortOrder; } }',
    ].join('\n');
    const { answers } = mustRun({ 'Script/Žito.as': script }, [{ class: 'UA' }]);
    expect(answers).toEqual([{ threw: 'Divide by zero', file: 'Script/Žito.as', line: 11 }]);
  });

  it.each([
    'class UA : UTrait {',
    'class UA : UTrait { UA() { for (int X : ',
    'class UA : UTrait { TArray<',
    'UCLASS(',
    'class UA : UA {}',
  ])('refuses broken script, such as `%s`', (text) => {
    expect(runScripts({ 'Script/A.as': text }).errors[0]).toMatchObject({ file: 'Script/A.as', line: 1 });
  });

  it('sets aside the generated cases that do not compile, and judges the rest', () => {
    const cases = ['1', '1 +', 'Nothing', '2'].map(
      (code) => (name) => `class ${name} : UTrait { default Tactics = ${code}; }`,
    );
    const { made, refused } = judgeCases(cases);
    expect(made.map(({ value }) => value.Tactics)).toEqual([1, 2]);
    expect(refused.map(({ script }) => /= (.*);/.exec(script)[1])).toEqual(['1 +', 'Nothing']);
  });
});
