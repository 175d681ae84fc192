import { readingAt } from '../../../../shared/checks/events/readings.ts';
import { offersOf, topOf, within } from '../../../../shared/events/graph.ts';
import { pieceRunner } from '../../../../shared/play/clauses.ts';
import { callScript, surroundingsOf } from '../../../../shared/play/open-play.ts';
import type { Play } from '../../../../shared/play/state.ts';
import { valueText } from '../../../../shared/play/wording.ts';

/** What the options on show would cost now, each after its number. A cost that is left to chance stays as written. */
export function pricesOf(play: Play): string[] {
  if (!play.open) return [];
  const { event, view } = play.open;
  const { pen } = event.logic;
  const index = event.document.pages.findIndex(({ id }) => id === view.page);
  const page = event.document.pages[index];
  const offers = page ? offersOf(page, within(topOf(event), 'pages', index), pen.realm.story) : [];
  const onShow = view.options.filter(({ shown }) => shown);
  return onShow.flatMap(({ id }, place) => {
    const offer = offers.find((one) => one.id === id);
    const reading = offer?.option.cost ? readingAt(pen, within(offer.at, 'cost')) : undefined;
    if (!reading) return [];
    const scene = callScript(play, `${pen.namespace}::Current`);
    const gold = pieceRunner(play, surroundingsOf(play), event, reading, [reading.rule], scene)(reading.rule);
    return `option ${place + 1} costs ${gold === undefined ? offer?.option.cost : valueText(gold)} gold`;
  });
}
