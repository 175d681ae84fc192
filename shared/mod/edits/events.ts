import { type EventDocument, eventPath } from '../../events/schema/event.ts';
import { ordered } from '../../events/schema/ordered.ts';
import { storyPath } from '../../events/schema/story.ts';
import { scriptStem } from '../../events/words/scope.ts';
import { isUntouched } from '../../rules/generated.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import { classNameFault } from '../class-names.ts';
import type { Edit, Refusal } from '../edit.ts';
import { type Output, outputsOf } from '../events/outputs.ts';
import { eventFile, eventSources, findEvent, readStory, storyFile } from '../events/sources.ts';
import type { Mod } from '../model.ts';
import { readJson, type Remark } from '../studio/json-document.ts';
import { contentOf, studioText } from '../studio/studio-file.ts';
import type { Warn } from './assigning.ts';
import { asPlaced, withText, withTexts } from './files.ts';
import { refuse } from './refused.ts';

function withDocument(
  mod: Mod,
  path: string,
  file: typeof eventFile | typeof storyFile,
  document: object,
  fault: Remark | undefined,
): Mod {
  if (fault)
    refuse({
      code: 'file-unusable',
      message: `It is left alone until it is mended. ${fault.message}`,
      file: path,
      line: fault.line,
    });
  const text = studioText(ordered(document, file.schema), mod.files[path]?.text);
  const json = readJson(text);
  const reading = json.ok ? contentOf<typeof file.schema>(file, json) : json;
  if (!reading.ok) refuse({ code: 'prop-type', message: reading.fault.message, file: path });
  return withText(mod, path, text);
}

export function writeEvent(mod: Mod, { name, document }: Edit & { kind: 'write-event' }): Mod {
  const source =
    findEvent(mod, name) ?? refuse({ code: 'class-missing', message: `The mod has no event ${name}.` });
  return withDocument(mod, source.path, eventFile, document, 'fault' in source ? source.fault : undefined);
}

export function writeStory(mod: Mod, { story }: Edit & { kind: 'write-story' }): Mod {
  const reading = readStory(mod);
  return withDocument(mod, storyPath, storyFile, story, reading?.ok === false ? reading.fault : undefined);
}

/** Why an event cannot have this name. One that is being renamed `from` another is no rival of its own. */
export function eventNameFault(mod: Mod, name: string, from?: string): Refusal | undefined {
  const stem = (one: string): string => scriptStem(bridgeOf(mod), one).toLowerCase();
  const rival = eventSources(mod).find((source) => source.name !== from && stem(source.name) === stem(name));
  if (rival)
    return {
      code: 'class-duplicate',
      message: `The mod already has the event ${rival.name}.`,
      file: rival.path,
    };
  const fault = classNameFault(mod, name, from);
  return !fault && (name.length > 100 || /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(name))
    ? { code: 'class-name', message: `${name} cannot name an event, since it must also name a file.` }
    : fault;
}

export function addEvent(mod: Mod, name: string, document: EventDocument): Mod {
  const fault = eventNameFault(mod, name);
  if (fault) refuse(fault);
  return withDocument(mod, eventPath(name), eventFile, document, undefined);
}

/** Writes or removes these, each with the line ends that it had. */
export function withOutputs(mod: Mod, outputs: readonly Output[]): Mod {
  const writable = outputs.filter(({ path }) => !mod.unreadable.some((file) => file.path === path));
  const texts = writable.map(({ path, text }) =>
    text === undefined ? ([path, undefined] as const) : asPlaced(mod, path, text),
  );
  return withTexts(mod, texts);
}

/** Brings the events' script into step with an edit. What an edit has deleted takes its script with it. */
export function followEvents(before: Mod, edited: Mod, warn: Warn): Mod {
  const isOrphaned = ({ state, source, path }: Output): boolean =>
    state === 'kept' &&
    source in before.files &&
    !(source in edited.files) &&
    isUntouched(edited.files[path]?.text ?? '');
  const mod = withOutputs(edited, outputsOf(edited).filter(isOrphaned));
  for (const { path, text, state } of outputsOf(mod)) {
    const fellBehind =
      state === 'edited' && outputsOf(before).find((one) => one.path === path)?.text !== text;
    if (fellBehind)
      warn(`${path} was not brought up to date, because it has been changed by hand. See the problems.`);
  }
  return withOutputs(
    mod,
    outputsOf(mod).filter(({ state }) => state === 'stale'),
  );
}
