import { seasonOf } from '../../../shared/game/calendar.ts';
import { parseRichText, type RichNode } from '../../../shared/game/rich-text.ts';
import { queueOf, variablesIn } from '../../../shared/play/inspect.ts';
import type { Playthrough } from '../../../shared/play/playthrough.ts';
import type { Play } from '../../../shared/play/state.ts';
import type { ClauseView, Entry, OptionView, PopupView } from '../../../shared/play/trace.ts';
import { clauseText, entryText, valueText } from '../../../shared/play/wording.ts';
import { columns } from '../output.ts';

function plainOf(node: RichNode): string {
  if ('text' in node) return node.text;
  if (node.kind === 'concept') return `[${node.id}]`;
  if (!('children' in node)) return node.kind === 'br' ? '\n' : '\n---\n';
  const inner = node.children.map(plainOf).join('');
  return node.kind === 'bullet' ? `\n• ${inner}` : inner;
}

const plain = (text: string): string => parseRichText(text).map(plainOf).join('').replaceAll('\r\n', '\n');

const oneLine = (text: string): string => plain(text).replaceAll('\n', ' ');

/** In the order that gives each its number. */
export function shownOptions({ options }: PopupView): OptionView[] {
  return options.filter(({ shown }) => shown);
}

function popupLines(view: PopupView): string[] {
  const options = shownOptions(view).map(({ id, text, enabled, reason, asks }, i) => {
    const remark = enabled
      ? asks
        ? '  (type your answer after the number)'
        : ''
      : `  (greyed: ${oneLine(reason)})`;
    return `  ${i + 1}. ${oneLine(text)}  [${id}]${remark}`;
  });
  return [
    '',
    `== ${oneLine(view.title)} ==  [${view.event}/${view.page}]`,
    ...(view.speaker ? [`${view.speaker}:`] : []),
    plain(view.body),
    ...(options.length > 0 ? options : ['  It offers nothing, so a player would be stuck. Type back.']),
  ];
}

/** The open popup, or else the date. */
export function sceneLines({ open, day, stopped }: Play): string[] {
  if (stopped !== undefined) return [`The playthrough has stopped. ${stopped}`];
  return open
    ? popupLines(open.view)
    : [`It is day ${day}, in ${seasonOf(day).toLowerCase()}. No popup is open.`];
}

export function clauseLines(clauses: readonly ClauseView[]): string[] {
  return clauses.map((clause) => `    ${clauseText(clause)}`);
}

export function entryLines(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => [
    `  Day ${entry.day}: ${entryText(entry)}`,
    ...(entry.kind === 'refused' ? clauseLines(entry.clauses) : []),
  ]);
}

export function variableLines(play: Play): string[] {
  const rows = variablesIn(play).map(
    ({ variable, owner, value, isSet }) =>
      [
        owner === undefined ? variable.name : `${variable.name} (${owner})`,
        isSet ? valueText(value) : `unset, and reads as ${valueText(value)}`,
      ] as const,
  );
  return rows.length > 0 ? columns(rows) : ['The mod has no variables.'];
}

export function playJson({ play, turns }: Playthrough): object {
  const { setup, world, day, open, stopped } = play;
  return {
    seed: setup.seed,
    ruler: world.ruler.name,
    faction: world.player.name,
    day,
    open: open?.view ?? null,
    stopped: stopped ?? null,
    turns,
    variables: variablesIn(play).map(({ variable: { name }, ...rest }) => ({ name, ...rest })),
    queue: queueOf(play),
  };
}
