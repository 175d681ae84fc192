import { isList, isRecord, type Value } from '../game/value.ts';
import type { Input } from './inputs.ts';
import type { QueueView } from './inspect.ts';
import type { ClauseView, Happening } from './trace.ts';

/** Without the noise that 32-bit arithmetic leaves. */
export function rounded(value: number): number {
  return Number(value.toFixed(4)) + 0;
}

/** `absent` stands for null. */
export function valueText(value: Value, absent = 'none'): string {
  if (value === null) return absent;
  if (isList(value)) return value.map((item) => valueText(item)).join(', ') || 'none';
  if (isRecord(value))
    return valueText(Object.entries(value).map(([key, item]) => `${key} ${valueText(item)}`));
  return typeof value === 'number' ? String(rounded(value)) : String(value) || '“”';
}

export function clauseText({ text, holds, values }: ClauseView): string {
  const verdict = holds === undefined ? 'is not certain' : holds ? 'holds' : 'fails';
  return `${text} ${verdict}${values.length > 0 ? ` (${values.join(', ')})` : ''}`;
}

function changeText(before: Value, after: Value, absent?: string): string {
  if (isList(before) && isList(after)) {
    const gained = after.filter((item) => !before.includes(item));
    const lost = before.filter((item) => !after.includes(item));
    if (gained.length > 0 && lost.length === 0) return `now include ${valueText(gained)}`;
    if (lost.length > 0 && gained.length === 0) return `no longer include ${valueText(lost)}`;
  }
  const [from, to] = [valueText(before, absent), valueText(after, absent)];
  return from === to ? `stays ${to}` : `${from} → ${to}`;
}

/** One sentence, without its day. It is plain text, and may hold whatever the mod's own texts do. */
export function entryText(entry: Happening): string {
  switch (entry.kind) {
    case 'begin': {
      const slots = Object.entries(entry.slots).map(([slot, name]) => `${slot}: ${name ?? 'nobody'}`);
      return `${entry.event} begins${slots.length > 0 ? ` (${slots.join(', ')})` : ''}.`;
    }
    case 'page':
      return `${entry.event} reaches the page ${entry.page}.`;
    case 'popup':
      return `The popup ${entry.view.event}/${entry.view.page} opens.`;
    case 'option':
      return `${entry.option} is chosen on ${entry.event}/${entry.page}.`;
    case 'finish': {
      const state = ['Completed', 'Failed'].includes(entry.state) ? `, ${entry.state.toLowerCase()}` : '';
      return `${entry.event} ends${entry.ending && ` at ${entry.ending}`}${state}.`;
    }
    case 'change':
      return `${entry.who}: ${entry.what} ${changeText(entry.before, entry.after)}.`;
    case 'variable':
      return `${entry.owner ? `${entry.owner}: ` : ''}${entry.name} ${changeText(entry.before, entry.after, 'unset')}.`;
    case 'check': {
      const luck = entry.luck === 0 ? '' : ` ${entry.luck < 0 ? '−' : '+'} ${Math.abs(entry.luck)} by luck`;
      return `The check ${entry.passed ? 'succeeds' : 'fails'}: ${rounded(entry.value)}${luck}, against ${rounded(entry.against)}.`;
    }
    case 'chronicle':
      return `Chronicle: ${entry.text}`;
    case 'death':
      return `${entry.who} dies${entry.heir ? `, and ${entry.heir} takes their place` : ''}.`;
    case 'queue':
      return {
        added: `${entry.event} is queued for day ${entry.due}.`,
        moved: `${entry.event} is moved to day ${entry.due}.`,
        cancelled: `${entry.event}, due on day ${entry.due}, is cancelled.`,
      }[entry.change];
    case 'refused':
      return `${entry.event} does not fire. ${entry.reason}`;
    case 'loop':
      return `${entry.reason} It goes ${entry.path.join(' → ')}.`;
  }
}

/** An order, without a full stop. */
export function inputText(input: Input): string {
  switch (input.do) {
    case 'wait':
      return input.days === undefined
        ? 'Wait for a popup'
        : `Wait ${input.days} ${input.days === 1 ? 'day' : 'days'}`;
    case 'choose':
      return `Choose ${input.option}${input.text ? `, typing “${input.text}”` : ''}`;
    case 'start': {
      const slots = Object.entries(input.slots ?? {}).map(([slot, name]) => `${slot}: ${name}`);
      return `Start ${input.event}${slots.length > 0 ? ` (${slots.join(', ')})` : ''}`;
    }
    case 'outbreak':
      return `Let ${input.class} break out in ${input.who}`;
    case 'build':
      return `Build ${input.class} in ${input.who}`;
    case 'give_trait':
      return `Give ${input.class} to ${input.who}`;
    case 'take_trait':
      return `Take ${input.class} from ${input.who}`;
  }
}

export function queuedText({ kind, event, due, key }: QueueView): string {
  const what = {
    'follow-up': `${event} starts`,
    waiting: `${event} is asked again whether it can start`,
    deferred: `A deferred page of ${event} opens again`,
    lapse: `A timed change of ${event} lapses`,
  }[kind];
  return `${what} on day ${due}${key ? ` (key: ${key})` : ''}.`;
}
