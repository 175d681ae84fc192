import type { Mod } from '../../../../shared/mod/model.ts';
import type { Input } from '../../../../shared/play/inputs.ts';
import type { QueueView } from '../../../../shared/play/inspect.ts';
import { expectationText, type Sentences } from '../../../../shared/play/saved/expectations.ts';
import type { Expectation } from '../../../../shared/play/saved/scenario-schema.ts';
import type { Happening } from '../../../../shared/play/trace.ts';
import { entryText, inputText, queuedText } from '../../../../shared/play/wording.ts';
import { eventLabel, exitLabel, optionLabel } from './names.ts';

// The terminal's sentences, with titles and option texts in place of the ids that one types there.

/** `popup` is `event/page`. */
function optionOn(mod: Mod, popup: string, option: string): string {
  const [event = '', page = ''] = popup.split('/');
  return optionLabel(mod, event, page, option);
}

/** Each step is an event, or `event/page`. */
export function titledPath(mod: Mod, path: readonly string[]): string[] {
  return path.map((step) => step.replace(/^\w+/, (name) => eventLabel(mod, name)));
}

export function titledEntry(mod: Mod, entry: Happening): string {
  if (entry.kind === 'popup')
    return entryText({ ...entry, view: { ...entry.view, event: eventLabel(mod, entry.view.event) } });
  if (entry.kind === 'loop') return entryText({ ...entry, path: titledPath(mod, entry.path) });
  if (!('event' in entry)) return entryText(entry);
  const event = eventLabel(mod, entry.event);
  if (entry.kind === 'option')
    return entryText({ ...entry, event, option: optionLabel(mod, entry.event, entry.page, entry.option) });
  if (entry.kind === 'finish')
    return entryText({ ...entry, event, ending: exitLabel(mod, entry.event, entry.ending) });
  return entryText({ ...entry, event });
}

export function titledInput(mod: Mod, input: Input): string {
  if (input.do === 'start') return inputText({ ...input, event: eventLabel(mod, input.event) });
  if (input.do !== 'choose') return inputText(input);
  return inputText({ ...input, option: optionOn(mod, input.page ?? '', input.option) });
}

export function titledQueued(mod: Mod, queued: QueueView): string {
  return queuedText({ ...queued, event: eventLabel(mod, queued.event) });
}

/** `step` has all that is expected with it, and so the page that an option is on. */
export function titledExpectation(mod: Mod, one: Expectation, step: readonly Expectation[]): string {
  if ('page' in one)
    return expectationText({ page: one.page.replace(/^\w+(?=\/)/, (name) => eventLabel(mod, name)) });
  if ('fired' in one) return expectationText({ ...one, fired: eventLabel(mod, one.fired) });
  if ('queued' in one) return expectationText({ ...one, queued: eventLabel(mod, one.queued) });
  if (!('option' in one)) return expectationText(one);
  const popup = step.find((other) => 'page' in other)?.page ?? '';
  return expectationText({ ...one, option: optionOn(mod, popup, one.option) });
}

/** What stands in quotes is the modder's own text, and stays. */
export function titledReason(mod: Mod, reason: string): string {
  return reason.replace(/“[^”]*”|\w+/g, (word) => eventLabel(mod, word));
}

export function titledSentences(mod: Mod): Sentences {
  return {
    input: (input, page) => titledInput(mod, input.do === 'choose' ? { page, ...input } : input),
    expectation: (one, page) => titledExpectation(mod, one, [{ page }]),
    reason: (reason) => titledReason(mod, reason),
  };
}
