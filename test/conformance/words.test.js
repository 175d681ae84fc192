import { expect, it } from 'vitest';
import { runMethod } from '../../shared/mod/run-method.ts';
import { change, choice } from '../shared/campaign/batches.js';
import { eventMod } from '../shared/events/events.js';
import { edited } from '../shared/mods.js';
import { bind, declaring, undeclare } from '../shared/words/faith.js';
import { scriptsOf } from './judge/compare.js';
import { mustRun } from './judge/machine.js';
import { describeWithCompiler } from './judge/suite.js';

const game = `class UMonk : UPerson { float Faith; int Oaths; int Lapsed; }
namespace Faith
{
    int Count(UPerson Person, FName What) { return Cast<UMonk>(Person) == nullptr ? 0 : Cast<UMonk>(Person).Oaths; }
}`;

const classes = `class UPious : UTrait {}
class UShrine : UBuilding {}
class UCloistered : UCulture {}`;

const rule = (name, method, text) => ({ kind: 'set-rule', class: name, method, rule: text });

const sermon = choice(
  { listen: [change('ruler.piety', 5, { for: '3 days' })] },
  { when: 'piety > 10 and is_blessed and patron is Pious', title: '{ruler.holy_name}, {ruler.creed}' },
);

const unbound = edited(
  eventMod({ UTinSermon: sermon }, undefined, { ...declaring(), 'Script/Own.as': classes }),
  rule('UPious', 'CanBeGained', 'piety > 60 and creed is not "Never"'),
  rule('UPious', 'Apply', 'piety +10'),
  rule('UShrine', 'OnAdd', 'tithe +5% per level'),
  rule('UShrine', 'GetBuildButtonInfo', 'hide if heresy > 50 or not is_blessed'),
  rule('UCloistered', 'FormatPersonName', '"{holy_name}"'),
);

const monk = (set) => ({ class: 'UMonk', set });

describeWithCompiler('declared words', () => {
  it('compile unbound against the documented API alone and do nothing, also once they are removed', () => {
    for (const mod of [unbound, edited(unbound, undeclare)]) {
      const { answers } = mustRun(scriptsOf(mod), [
        { class: 'UPious', method: 'CanBeGained', args: [{ class: 'UPerson' }] },
      ]);
      expect(answers[0].value).toBe(false);
    }
  });

  it('give the preview’s answers once bound, or by their own script', () => {
    const mod = edited(
      unbound,
      { kind: 'write-file', file: 'Script/Game.as', text: game },
      rule('UPious', 'CanBeLost', 'vows / 2 > 1'),
      bind('Piety', 'Cast<UMonk>(Character).Faith'),
      bind('AddPiety', 'Cast<UMonk>(Character).Faith += Amount'),
      bind('Creed', 'Cast<UMonk>(Character).Lapsed > 0 ? n"Never" : n"Devout"'),
    );
    const cases = [
      ['CanBeGained', { Faith: 61 }, { piety: 61 }, true],
      ['CanBeGained', { Faith: 60 }, { piety: 60 }, false],
      ['CanBeGained', { Faith: 61, Lapsed: 1 }, { piety: 61, creed: 'Never' }, false],
      ['CanBeLost', { Oaths: 3 }, { vows: 3 }, true],
      ['CanBeLost', { Oaths: 2 }, { vows: 2 }, false],
    ];
    const { answers } = mustRun(scriptsOf(mod), [
      ...cases.map(([method, set]) => ({ class: 'UPious', method, args: [monk(set)] })),
      { class: 'UPious', method: 'Apply', args: [monk({ Faith: 1 })] },
    ]);
    const meant = cases.map((one) => one[3]);
    expect(answers.slice(0, -1).map(({ value }) => value)).toEqual(meant);
    expect(
      cases.map(([method, , character]) => runMethod(mod, 'UPious', method, { character }).value),
    ).toEqual(meant);
    expect(answers.at(-1).arguments[0].Faith).toBe(11);
  });
});
