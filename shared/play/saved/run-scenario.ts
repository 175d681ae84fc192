import type { JSONPath } from 'jsonc-parser';
import { storyPath } from '../../events/schema/story.ts';
import { eventSources, readStory } from '../../mod/events/sources.ts';
import type { Mod } from '../../mod/model.ts';
import { Playthrough } from '../playthrough.ts';
import { staleIn } from '../snapshot.ts';
import { pageOf, plainSentences, unmet } from './expectations.ts';
import type { PlayFault } from './make-setup.ts';
import { originIn } from './origins.ts';
import { expectationCount, expectsNothing, type ScenarioSource } from './scenarios.ts';

export interface Divergence {
  /** From 1. */
  readonly step: number;
  /** What the step does, as an order. */
  readonly doing: string;
  /** Clauses, such as `Wrecks is 1`. */
  readonly expected: string;
  readonly actual: string;
  readonly file: string;
  readonly line: number;
}

/** The playthrough stands where the scenario ended or diverged. */
export type ScenarioResult =
  | { readonly status: 'passed'; readonly expectations: number; readonly playthrough: Playthrough }
  | { readonly status: 'diverged'; readonly divergence: Divergence; readonly playthrough: Playthrough }
  /** It could not be run. */
  | { readonly status: 'broken'; readonly fault: PlayFault };

/** The story's and events' files that cannot be read. Play goes on as if they were not there. */
export function unreadFiles(mod: Mod): Required<PlayFault>[] {
  const story = readStory(mod);
  return [
    ...(story && !story.ok ? [{ file: storyPath, ...story.fault }] : []),
    ...eventSources(mod).flatMap((source) =>
      'fault' in source ? { file: source.path, ...source.fault } : [],
    ),
  ];
}

export function runScenario(mod: Mod, source: ScenarioSource, sentences = plainSentences): ScenarioResult {
  const broken = (fault: PlayFault): ScenarioResult => ({ status: 'broken', fault });
  const file = source.path;
  if ('fault' in source) return broken({ file, ...source.fault });
  const { scenario, remark } = source;
  const [expectations, [unread]] = [expectationCount(scenario), unreadFiles(mod)];
  if (expectations === 0)
    return broken({ file, ...remark(['steps'], `${expectsNothing} Give a step an "expect".`) });
  if (unread) return broken(unread);
  const opened = originIn(mod, scenario, file, remark);
  if (!opened.ok) return broken(opened.fault);
  const stale = 'rolls' in opened.origin ? staleIn(mod, opened.origin) : [];
  if (stale.length > 0)
    return broken({
      file,
      ...remark(['state'], `It starts from a snapshot that is stale. ${stale.join(' ')}`),
    });

  const playthrough = new Playthrough(mod, opened.origin);
  for (const [i, { expect = [], ...input }] of scenario.steps.entries()) {
    const doing = sentences.input(input, pageOf(playthrough.play));
    const diverged = (within: JSONPath, expected: string, actual: string): ScenarioResult => {
      const { line } = remark(['steps', i, ...within], '');
      const divergence = { step: i + 1, doing, expected, actual, file, line };
      return { status: 'diverged', divergence, playthrough };
    };
    const refusal = playthrough.do(input) ?? playthrough.play.stopped;
    if (refusal !== undefined)
      return diverged([], 'the step can be done', sentences.reason(refusal).replace(/\.$/, ''));
    for (const [j, expectation] of expect.entries()) {
      const actual = unmet(playthrough, expectation, sentences);
      if (actual !== undefined)
        return diverged(['expect', j], sentences.expectation(expectation, pageOf(playthrough.play)), actual);
    }
  }
  return { status: 'passed', expectations, playthrough };
}
