import { countText, shareText } from '../simulation/wording.ts';
import { type EventResult, fewestComparisons, type OptionResult } from './event-results.ts';
import { measureText } from './measures.ts';
import { policies } from './policies.ts';
import type { Place, Results } from './results.ts';
import type { Trouble, TroubleKind } from './tally.ts';

const some = (count: number, noun: string): string => `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
const listed = (ids: readonly string[]): string => ids.map(measureText).join(', ');

/** What happened at all never shows as 0. */
export function rateText(rate: number | null): string {
  return rate === null ? 'unknown' : rate === 0 ? '0' : rate < 0.01 ? '<0.01' : rate.toFixed(2);
}

export function oddsText(odds: number | null): string {
  return odds === null ? 'unknown' : shareText(odds, 1);
}

export function rangeText(share: EventResult['share']): string {
  if (!share) return 'unknown';
  return share.least === share.most
    ? oddsText(share.least)
    : `${oddsText(share.least)} to ${oddsText(share.most)}`;
}

/** Where campaigns ended early, a state that none was seen in is not known to be impossible. */
export function chainText(times: number, { campaigns, isWhole }: Results): string {
  return times === 0 && !isWhole ? 'not seen' : shareText(times, campaigns);
}

export function endingText(ending: string): string {
  return ending === '' ? 'at its start' : ending.replace('.', ' › ');
}

export function summaryText({
  campaigns,
  ruler,
  settings: { years, seed, policy, measure },
}: Results): string {
  const how = `${policies[policy].label.toLowerCase()}${policy === 'greedy' ? ` (${listed([measure])})` : ''}`;
  return `${some(campaigns, 'campaign')} of ${some(years, 'year')} as ${ruler}, from seed ${seed}, choosing ${how}.`;
}

export function dormantText({ events }: Results): string | undefined {
  const dormant = events.filter(({ isActive }) => !isActive).length;
  if (dormant === 0) return undefined;
  return `${some(dormant, 'event')} of ${events.length} ${dormant === 1 ? 'is' : 'are'} played here but inactive in the game, for want of a binding or through an error.`;
}

export function partialText({ isWhole, endedEarly }: Results): string | undefined {
  if (isWhole) return undefined;
  const cause =
    endedEarly > 0 ? `${some(endedEarly, 'campaign')} ended early` : 'Part of the mod could not be played';
  return `${cause}. The figures cover what was played, and what was never seen is unknown, not impossible.`;
}

export const troubleWording: Readonly<Record<TroubleKind, string>> = {
  stopped: 'Stopped',
  looped: 'Looped',
  stuck: 'Stuck',
};

export function troubleText({ kind, campaigns, reason, path }: Omit<Trouble, 'index'>): string {
  const round = path.length > 0 ? ` It goes ${path.join(' → ')}.` : '';
  return `${troubleWording[kind]} in ${some(campaigns, 'campaign')}. ${reason}${round}`;
}

export function optionAt({ events }: Results, { event, page, option }: Place): OptionResult | undefined {
  const { pages = [] } = events.find(({ name }) => name === event) ?? {};
  return pages.find(({ id }) => id === page)?.options.find(({ id }) => id === option);
}

export function bestText({ compared, gains }: OptionResult): string {
  return `Never worse in ${some(compared, 'comparison')}, and ahead on ${listed(gains)}.`;
}

/** The reached pages with a choice on which no verdict could be given. */
export function unjudgedText({ events }: Results): string | undefined {
  const unjudged = events
    .flatMap(({ pages }) => pages)
    .map(({ options }) => options.filter(({ open }) => open > 0))
    .filter((open) => open.length > 1 && open.some(({ isAlwaysBest }) => isAlwaysBest === null));
  if (unjudged.length === 0) return undefined;
  return `It is unknown for ${some(unjudged.length, 'page')}, whose options were compared fewer than ${fewestComparisons} times or could not be.`;
}

export function comparisonText({ settings: { compareEvery, lookAhead }, measured }: Results): string[] {
  if (compareEvery === 0) return ['No options were compared.'];
  return [
    `In ${compareEvery === 1 ? 'every campaign' : `one campaign of ${compareEvery}`}, as each page was first shown, every open option was tried in a copy of the game with the same dice, random later choices and no new draws. Each copy was measured that evening and ${some(lookAhead, 'day')} later.`,
    `An option is always best if, in at least ${fewestComparisons} comparisons, no other was ever ahead on any measure, and at least once it was ahead of them all.`,
    `Measured: ${listed(measured)}. Not measured: variables, the story, other realms, and traits but for their bonuses.`,
  ];
}

/** The lists of things to look into, under headings that claim no more than is known. */
export function findingsOf(
  results: Results,
): { readonly heading: string; readonly places: readonly Place[] }[] {
  const never = results.isWhole ? 'never' : 'not seen to be';
  return [
    { heading: `Pages ${never} reached`, places: results.neverReached },
    { heading: `Options ${never} open`, places: results.neverOpen },
    { heading: `Options open but ${never} chosen`, places: results.neverChosen },
  ];
}
