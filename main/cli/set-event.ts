import { runChecks } from '../../shared/checks/run-checks.ts';
import type { Path } from '../../shared/events/graph.ts';
import type { EventDocument } from '../../shared/events/schema/event.ts';
import { nearMiss } from '../../shared/game/nearest.ts';
import { entry } from '../../shared/game/profile.ts';
import { event as eventType } from '../../shared/game/types/event.ts';
import { isList, isRecord, sameValue, type Value } from '../../shared/game/value.ts';
import { applyEdits } from '../../shared/mod/apply-edits.ts';
import type { EditResult } from '../../shared/mod/edit.ts';
import type { SoundEvent } from '../../shared/mod/events/sources.ts';
import { eventProperties, type EventProperty } from './event-properties.ts';
import { CommandFailure } from './failure.ts';
import { soundEvent } from './find-class.ts';
import { type OpenMod, saveMod } from './open-mod.ts';
import { printJson, printLines } from './output.ts';
import { problemJson, problemLines } from './problem-text.ts';
import { refused } from './refusal.ts';

function withValue(
  holder: Value | undefined,
  [key, ...rest]: Path,
  value: Value | undefined,
): Value | undefined {
  if (key === undefined) return value;
  if (isList(holder))
    return holder.map((item, i) => (i === key ? (withValue(item, rest, value) ?? null) : item));
  const { [key]: before, ...others } = isRecord(holder) ? holder : {};
  const after = withValue(before, rest, value);
  return after === undefined ? others : { ...others, [key]: after };
}

function propertyOf({ name, path: file }: SoundEvent, wanted: string): EventProperty {
  const found = entry(eventProperties, wanted);
  if (found) return found;
  const known = Object.keys(eventProperties);
  const meant = nearMiss(wanted, known);
  const message = entry(eventType.properties, wanted)
    ? `${wanted} of ${name} is worked out from the event’s file, and cannot be set by itself.`
    : `${eventType.base} has no documented property ${wanted}.`;
  const advice = `These can be set: ${known.join(', ')}. For the rest, edit the file or open the studio.`;
  throw new CommandFailure('prop-unknown', message, {
    file,
    notes: [meant ? `Did you mean ${meant}?` : advice],
  });
}

function edited({ mod }: OpenMod, event: SoundEvent, wanted: string, value: Value): EditResult {
  const [{ name, document, path: file }, property] = [event, propertyOf(event, wanted)];
  const path = property.path(document);
  const refuse = (message: string): EditResult => ({
    ok: false,
    refusal: { code: 'prop-type', message, file, line: event.remark([...(path ?? [])], '').line },
  });
  if (!path) return refuse(`${name} has no page that shows a popup, and so no ${wanted}.`);
  if (entry(eventType.properties, wanted)?.kind === 'bool' && typeof value !== 'boolean')
    return refuse(`${wanted} must be true or false.`);
  if (value === null) return refuse(`${wanted} cannot be null.`);
  const stored = property.stored ? property.stored(value, document) : value;
  const after = withValue(document as Value, path, stored);
  if (sameValue(after, document as Value)) return { ok: true, mod, moved: [], warnings: [] };
  const result = applyEdits(mod, [{ kind: 'write-event', name, document: after as EventDocument }]);
  return !result.ok && result.refusal.code === 'prop-type'
    ? refuse(`${wanted} cannot hold that. In the event’s file, ${result.refusal.message}`)
    : result;
}

/** Sets a documented property in the event's file, from which its script is written again. */
export async function setOnEvent(
  opened: OpenMod,
  event: SoundEvent,
  wanted: string,
  readValue: () => Value,
  { json }: { readonly json?: true },
): Promise<void> {
  const [{ name, path: file }, property] = [event, propertyOf(event, wanted)];
  const value = readValue();
  const result = edited(opened, event, wanted, value);
  if (!result.ok) throw refused(result.refusal, { file, line: 1 });
  const files = await saveMod(opened, result.mod);

  const { document, remark } = soundEvent(result.mod, name) ?? event;
  const warnings = [...result.warnings, property.idle?.(document) || []].flat();
  const before = new Set(runChecks(opened.mod).map(({ code, file, field }) => `${code} ${file} ${field}`));
  const problems = runChecks(result.mod).filter((one) => !before.has(`${one.code} ${one.file} ${one.field}`));
  if (json) return printJson({ files, moved: [], warnings, problems: problems.map(problemJson) });
  const { line } = remark([...(property.path(document) ?? [])], '');
  printLines([
    files.length === 0
      ? `${name}.${wanted} is already ${JSON.stringify(value)}. Nothing was written.`
      : `${file}:${line}: ${name}.${wanted} is now ${JSON.stringify(value)}.`,
    ...warnings.map((warning) => `warning: ${warning}`),
    ...problems.flatMap(problemLines),
  ]);
}
