import { type NamedEvent, startOf } from '../graph.ts';
import { triggerOf } from '../schema/event.ts';
import type { Page } from '../schema/page.ts';
import { eventKey } from '../words/keys.ts';
import { allOf, braced, type Lines, type Pen } from './pen.ts';
import { rankOf } from './plan.ts';
import { pageSpace } from './routes.ts';

/** The page that the drawn class itself can show. */
export function drawnPage({ document }: NamedEvent): Page | undefined {
  const first = document.pages.find(({ id }) => id === startOf(document));
  return triggerOf(document).on === 'periodic' && !document.route?.branches.length && !first?.silent
    ? first
    : undefined;
}

/** What the game asks of a periodic event, and what it runs once it has drawn it. */
export function drawFunctions(
  pen: Pen,
  ready: string,
  first: Page | undefined,
  hasSlots: boolean,
): readonly Lines[] {
  const { bridge, library, sceneType, plan, needs } = pen;
  const key = eventKey(pen.realm, pen.event.name);
  const outranked = plan.outranked ? `!${library}::Outranked(${rankOf(pen.event.document)})` : 'true';
  if (plan.outranks)
    pen.hearings.push({ topic: 'draw', call: 'CouldFire', rank: rankOf(pen.event.document) });
  const isRanked = plan.outranks || plan.outranked;
  const asking = [
    braced(isRanked ? 'bool IsCandidate()' : 'bool CanFire()', [
      `${sceneType} S;`,
      ...(hasSlots
        ? [`if (!(${ready})) return false;`, `Keep(S, "${key}.drawn");`, 'return true;']
        : [`return ${ready};`]),
    ]),
    // Asked once a day, so that the events that it outranks hear the same answer as the game.
    plan.outranks
      ? braced('bool CouldFire()', [
          `if (${library}::IsFirstToday("${key}.asked")) ${bridge}::Remember("${key}.could", IsCandidate() ? 1.0 : 0.0);`,
          `return ${bridge}::Recall("${key}.could") > 0.0;`,
        ])
      : [],
    !isRanked
      ? []
      : braced('bool CanFire()', [
          `return ${allOf([outranked, plan.outranks ? 'CouldFire()' : 'IsCandidate()'])};`,
        ]),
  ];
  return [
    ...(isRanked || ready !== 'true' ? asking : []),
    braced('void Drawn()', [
      hasSlots ? `${sceneType} S = Restored("${key}.drawn");` : `${sceneType} S;`,
      ...(first ? [] : [`${bridge}::ClosePopup();`]),
      'Begin(S);',
      ...(first && needs.has('scene') ? [`${library}::PutOnShow(S.Id);`] : []),
      first ? `${pageSpace(first.id)}::Enter(S);` : 'Start(S);',
      'Settle();',
    ]),
  ];
}
