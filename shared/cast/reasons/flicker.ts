import type { Outcome } from '../../engine/outcome.ts';
import { isRecord } from '../../game/value.ts';
import type { ContentClass, Mod } from '../../mod/model.ts';
import { runMethod, type Scene } from '../../mod/run-method.ts';
import { nodesOf, type Rule } from '../../rules/rule.ts';
import { maySatisfy } from '../../rules/satisfy.ts';
import type { Assumptions } from '../cast-schema.ts';
import { characterRoster } from '../rosters.ts';
import { momentOf } from '../setting.ts';
import { sheetOf } from '../sheet.ts';
import { type Fact, valueText } from './facts.ts';
import { nearestChange } from './nearest.ts';
import { type Question, questionOf } from './question.ts';
import { changed, sceneSample, sceneWith, seenIn } from './sample.ts';

/** Someone who gains a trait and, with it, meets its loss rule. Each entry reads "Tactics 61 (69 with the trait)". */
export type Flicker = readonly string[];

/** Gives any scene as it is once its character has the trait. */
function gaining(
  mod: Mod,
  trait: ContentClass,
  facts: readonly Fact[],
  [without, held]: readonly [Scene, Scene],
): (scene: Scene) => Scene {
  return (scene) => {
    const after = facts.reduce((next, fact) => {
      const [from, to] = [seenIn(without, fact), seenIn(held, fact)];
      if (from === to) return next;
      return sceneWith(
        next,
        fact,
        typeof to === 'number' ? Number(seenIn(scene, fact)) + to - Number(from) : to,
      );
    }, scene);
    const applied = runMethod(mod, trait.name, 'Apply', after);
    return applied?.known && isRecord(applied.value) ? { ...after, character: applied.value } : after;
  };
}

/** Both rules as one question, so that the search for the nearest change can look for someone who meets it. */
function together(
  gain: Question,
  loss: Question,
  facts: readonly Fact[],
  after: (scene: Scene) => Scene,
): Question {
  const ofLoss = new Set(loss.rule ? nodesOf(loss.rule) : []);
  const rule: Rule | undefined = gain.rule && loss.rule && { kind: 'all', parts: [gain.rule, loss.rule] };
  const odds = (scene: Scene, part?: Rule): Outcome<number> => {
    if (part && part !== rule)
      return ofLoss.has(part) ? loss.odds(after(scene), part) : gain.odds(scene, part);
    const gains = gain.odds(scene);
    const loses = gains.known && gains.value > 0 ? loss.odds(after(scene)) : undefined;
    // A loss that is left to chance is meant.
    return { known: true, value: Number(loses?.known === true && loses.value === 1) };
  };
  return { ...gain, rule, facts, odds, effort: () => gain.effort() + loss.effort() };
}

export function flickerOf(mod: Mod, trait: ContentClass, assumptions: Assumptions): Flicker | undefined {
  const [gain, loss] = [questionOf(mod, trait, 'CanBeGained'), questionOf(mod, trait, 'CanBeLost')];
  if (!gain || !loss) return undefined;
  const facts = [...new Map([...gain.facts, ...loss.facts].map((fact) => [fact.key, fact])).values()];
  const sceneOf = (traits: string[]): Scene =>
    sheetOf(
      mod,
      { stats: {}, ...characterRoster.newcomer, traits },
      { ...assumptions, moment: momentOf({}), factions: [] },
    ).scene;
  const start = sceneOf([]);
  const after = gaining(mod, trait, loss.facts, [start, sceneOf([trait.name])]);

  const shifted = (rule: Rule): Rule => {
    const fact = rule.kind === 'word' ? loss.facts.find(({ key }) => key === rule.word) : undefined;
    const bonus = fact ? Number(seenIn(after(start), fact)) - Number(seenIn(start, fact)) : 0;
    if (bonus) return { kind: 'arithmetic', operator: '+', parts: [rule, { kind: 'number', value: bonus }] };
    return 'parts' in rule ? ({ ...rule, parts: rule.parts.map(shifted) } as Rule) : rule;
  };
  const onlyShifts = !trait.methods['Apply'] && loss.facts.every(({ item }) => item !== trait.name);
  // Most traits leave a gap between their rules, and that is quicker proved than searched.
  if (
    onlyShifts &&
    gain.rule &&
    loss.rule &&
    !maySatisfy([
      [gain.rule, true],
      [shifted(loss.rule), true],
    ])
  )
    return undefined;

  const question = together(gain, loss, facts, after);
  const now = question.odds(start);
  const plan = now.known && now.value > 0 ? [] : nearestChange(question, sceneSample(start));
  if (!plan) return undefined;
  const { scene } = changed(sceneSample(start), plan);
  return facts.map((fact) => {
    const [own, held] = [scene, after(scene)].map((one) =>
      valueText(seenIn(one, fact), fact.word.gives, gain.context),
    );
    return `${fact.label}${fact.word.gives.kind === 'truth' ? ':' : ''} ${own}${own === held ? '' : ` (${held} with the trait)`}`;
  });
}
