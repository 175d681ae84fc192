import { expect, it } from 'vitest';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import { mustRun, standIn } from './judge/machine.js';
import { contentBases, overridable, scriptTypes } from './judge/shapes.js';
import { describeWithCompiler } from './judge/suite.js';
import { baseGameClasses } from './lowering/lower.js';

const typeOf = (base) => profile.contentTypes.find((type) => type.base === base);

function declaration(name, { returns, parameters, isConst }) {
  const list = parameters.map((parameter) => `${parameter.type} ${parameter.name}`).join(', ');
  return `${returns} ${name}(${list})${isConst ? ' const' : ''}`;
}

describeWithCompiler('the profile and the stand-in, written apart', () => {
  it('have the same content types', () => {
    expect(profile.contentTypes.map(({ base }) => base).toSorted()).toEqual(contentBases.toSorted());
  });

  it.each(contentBases)('give %s the same properties, of the same types', (base) => {
    const { properties, state } = typeOf(base);
    expect(scriptTypes({ ...properties, ...state })).toEqual(standIn().classes.get(base).properties);
  });

  it.each(contentBases)('give %s the same methods', (base) => {
    const ours = Object.entries(typeOf(base).methods).map(([name, method]) => declaration(name, method));
    const theirs = overridable(standIn().classes.get(base)).map((method) => method.declaration);
    expect(ours.toSorted()).toEqual(theirs.toSorted());
  });

  it.each(contentBases)('give %s the same ancestors', (base) => {
    const { classes } = standIn();
    const ancestors = [];
    for (let at = classes.get(base).parent; at !== 'UObject'; at = classes.get(at).parent) ancestors.push(at);
    expect(typeOf(base).ancestors ?? []).toEqual(ancestors);
  });

  it('have the same enums, with members in the same order where that is published', () => {
    const { enums } = standIn();
    expect(Object.keys(profile.enums).toSorted()).toEqual(Object.keys(enums).toSorted());
    for (const [name, { members, complete }] of Object.entries(profile.enums)) {
      const inOrder = (names) => (complete ? names : names.toSorted());
      expect(inOrder(members.map((member) => member.name)), name).toEqual(inOrder(enums[name]));
    }
  });

  it.each(Object.keys(profile.structs))('give %s the same fields', (name) => {
    expect(scriptTypes(profile.structs[name].fields)).toEqual(standIn().classes.get(name)?.properties);
  });

  it('know the same base-game classes', () => {
    expect(Object.fromEntries(profile.gameClasses.map(({ name, base }) => [name, base]))).toEqual(
      baseGameClasses,
    );
    expect(profile.otherBases.filter((name) => !standIn().classes.has(name))).toEqual([]);
  });

  it('read each stat by the same getter', () => {
    const reads = profile.stats.map(({ getter }, i) => `Who.Stats.${getter}() == ${i + 1}`).join(' && ');
    const set = Object.fromEntries(profile.stats.map(({ name }, i) => [`Stats.Stored${name}`, i + 1]));
    const { answers } = mustRun(
      { 'Script/A.as': `class UReader { bool Reads(UPerson Who) { return ${reads}; } }` },
      [{ class: 'UReader', method: 'Reads', args: [{ class: 'UPerson', set }] }],
    );
    expect(Object.keys(set)).toHaveLength(6);
    expect(answers[0].value).toBe(true);
  });
});
