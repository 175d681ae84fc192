import { chainStates, type Place, type Results } from '../../shared/campaign/results.ts';
import type { Retelling } from '../../shared/campaign/retell.ts';
import {
  bestText,
  chainText,
  comparisonText,
  dormantText,
  endingText,
  findingsOf,
  oddsText,
  optionAt,
  partialText,
  rangeText,
  rateText,
  summaryText,
  troubleText,
  unjudgedText,
} from '../../shared/campaign/wording.ts';
import { playNumbers, type PlayNumber } from '../../shared/play/setup.ts';
import { entryText } from '../../shared/play/wording.ts';
import type { NumberAssumption } from '../../shared/simulation/assumptions.ts';
import { countText } from '../../shared/simulation/wording.ts';
import { table } from './simulate-output.ts';

const placeText = ({ event, page, option }: Place): string =>
  `${event}/${page}${option ? ` › ${option}` : ''}`;
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const section = (lines: readonly string[]): string[] => (lines.length > 1 ? ['', ...lines] : []);

function assumedText({ assumptions }: Results): string {
  const numbers = (Object.keys(playNumbers) as PlayNumber[]).map((name) => {
    const { label, unit }: NumberAssumption = playNumbers[name];
    return `${label.toLowerCase()} ${assumptions[name]}${unit ? ` ${unit}` : ''}`;
  });
  return `Assumed: ${numbers.join(', ')}. The court ${assumptions.living ? 'lives' : 'stands still'}.`;
}

function tables(results: Results): string[] {
  const { events, chains, endedEarly } = results;
  const states = chainStates.filter((state) => state !== 'Unknown' || endedEarly > 0);
  const all = [
    [
      ['Event', 'Firings a decade', 'Campaigns with it'],
      ...events.map(({ name, perDecade, share }) => [name, rateText(perDecade), rangeText(share)]),
    ],
    [
      ['Ending', 'Odds', 'Completed', 'Failed'],
      ...events.flatMap(({ name, endings }) =>
        endings.some(({ odds }) => odds !== null)
          ? endings.map(({ ending, odds, completed, failed }) => [
              `${name}/${endingText(ending)}`,
              oddsText(odds),
              ...[completed, failed].map((times) => (odds === null ? '' : countText(times))),
            ])
          : [],
      ),
    ],
    [
      ['Chain at the end', ...states],
      ...chains.map((chain) => [
        chain.name,
        ...states.map((state) => chainText(chain.states[state] ?? 0, results)),
      ]),
    ],
  ];
  return all.flatMap((rows) => section(table(rows)));
}

export function campaignLines(results: Results): string[] {
  if (results.events.length === 0) return ['This mod has no events that can be played.'];
  const troubles = results.troubles.flatMap((trouble) => {
    const { event, page, day, seed } = trouble;
    const place = event && page ? ` at ${event}/${page}` : '';
    return [troubleText(trouble), `  First${place} on day ${day}. See it with --replay ${seed}.`];
  });
  const best = results.alwaysBest.map((place) => {
    const option = optionAt(results, place);
    return `${placeText(place)}: ${option ? bestText(option) : ''}`;
  });
  const verdicts = [...(best.length > 0 ? best : ['None was found.']), unjudgedText(results) ?? []].flat();
  return [
    ...[
      summaryText(results),
      assumedText(results),
      dormantText(results) ?? [],
      partialText(results) ?? [],
    ].flat(),
    ...section(['Trouble', ...indented(troubles)]),
    ...tables(results),
    ...findingsOf(results).flatMap(({ heading, places }) =>
      section([heading, ...indented(places.map(placeText))]),
    ),
    ...section([
      'Options that are always best',
      ...indented([...(results.settings.compareEvery > 0 ? verdicts : []), ...comparisonText(results)]),
    ]),
  ];
}

export function retellingLines({ entries, halt, lastDay }: Retelling): string[] {
  const line = (day: number, text: string): string => `${`Day ${day}`.padEnd(10)}${text}`;
  return [
    ...entries.map((entry) => line(entry.day, entryText(entry))),
    line(lastDay, halt ? `The campaign ends early. ${halt.reason}` : 'The campaign ends.'),
  ];
}
