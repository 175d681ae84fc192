import * as Type from 'typebox';
import type { EventDocument } from '../events/schema/event.ts';
import { record } from '../events/schema/parts.ts';
import type { Value } from '../game/value.ts';
import { applyEdits } from '../mod/apply-edits.ts';
import type { Edit, EditResult } from '../mod/edit.ts';
import { eventFile } from '../mod/events/sources.ts';
import { isSourcePath, manifestPath } from '../mod/files.ts';
import type { Mod } from '../mod/model.ts';
import { readJson, type Remark } from '../mod/studio/json-document.ts';
import { isGeneratedPath } from '../rules/generated.ts';
import { fitted, Nonsense } from './answer.ts';
import { isPluginPath } from './plugin.ts';

const text = Type.String();
const offset = Type.Integer({ minimum: 0 });
const json = Type.Unsafe<Value>(Type.Unknown());

type Reader = (given: object, name: string, mod: Mod) => Edit;

function reader<Properties extends Type.TProperties>(
  properties: Properties,
  toEdit: (given: Type.Static<Type.TObject<Properties>>, mod: Mod) => Edit | string,
): Reader {
  const schema = record(properties);
  return (given, name, mod) => {
    const edit = toEdit(fitted(schema, given, name), mod);
    if (typeof edit === 'string') throw new Nonsense(`${name}: ${edit}`);
    return edit;
  };
}

function writeFault(file: string): string | undefined {
  if (isPluginPath(file)) return 'A plugin’s edits cannot change plugins.';
  if (isGeneratedPath(file)) return `${file} is the studio’s own output.`;
  return isSourcePath(file) && !/(^|\/)\.{0,2}\/|\\/.test(file)
    ? undefined
    : `${file} is not mod.json, a script under Script/ or JSON under Studio/.`;
}

function spliceFault(mod: Mod, file: string, start: number, end: number): string | undefined {
  const length = mod.files[file]?.text.length;
  if (length === undefined) return `The mod has no file ${file}.`;
  return start <= end && end <= length
    ? undefined
    : `${start} to ${end} is no stretch of ${file}, whose length is ${length}.`;
}

/** The edits that are promised to plugins, each turned into one of the studio's. */
const readers = {
  set: reader({ class: text, path: text, value: json }, (given) => ({ kind: 'set', ...given })),
  unset: reader({ class: text, path: text }, (given) => ({ kind: 'unset', ...given })),
  'set-rule': reader({ class: text, method: text, rule: text }, (given) => ({ kind: 'set-rule', ...given })),
  'add-class': reader({ type: text, name: text, label: Type.Optional(text) }, (given) => ({
    kind: 'add-class',
    ...given,
  })),
  'delete-class': reader({ class: text }, (given) => ({ kind: 'delete-class', ...given })),
  'set-manifest': reader({ key: text, value: Type.Optional(json) }, (given) => ({
    kind: 'set-json',
    file: manifestPath,
    ...given,
  })),
  'write-event': reader({ name: text, document: Type.Unknown() }, ({ name, document }) => ({
    kind: 'write-event',
    name,
    document: fitted(eventFile.schema, document, `The document for ${name}`) as EventDocument,
  })),
  splice: reader(
    { file: text, start: offset, end: offset, text },
    ({ start, end, ...rest }, mod) =>
      writeFault(rest.file) ??
      spliceFault(mod, rest.file, start, end) ?? { kind: 'splice', span: { start, end }, ...rest },
  ),
  'write-file': reader(
    { file: text, text },
    (given) => writeFault(given.file) ?? { kind: 'write-file', ...given },
  ),
} satisfies Record<string, Reader>;

export const editKinds = Object.keys(readers) as (keyof typeof readers)[];

const kindSchema = Type.Object({ kind: Type.Enum(editKinds) });

/** Throws `Nonsense`. `owner` completes "Edit 2 of …". */
export function editsFrom(mod: Mod, given: readonly unknown[], owner: string): Edit[] {
  return given.map((one, index) => {
    const name = `Edit ${index + 1} of ${owner}`;
    const { kind, ...rest } = fitted(kindSchema, one, name);
    return readers[kind](rest, name, mod);
  });
}

function syntaxFault(mod: Mod, file: string): Remark | undefined {
  const [script, source] = [mod.scripts.get(file), mod.files[file]];
  if (script) {
    const [fault] = script.faults;
    return fault && { line: script.position(fault.start).line, message: fault.message };
  }
  const reading = source && readJson(source.text);
  return reading?.ok === false ? reading.fault : undefined;
}

/** As `applyEdits`, but it refuses to leave a file that parsed in a state that does not. */
export function applyPluginEdits(mod: Mod, edits: readonly Edit[]): EditResult {
  const result = applyEdits(mod, edits);
  if (!result.ok) return result;
  for (const file of new Set(edits.flatMap((edit) => ('file' in edit && edit.file) || []))) {
    const fault = syntaxFault(result.mod, file);
    if (!fault || syntaxFault(mod, file)) continue;
    const message = `After the plugin’s edits the file would not parse. ${fault.message}`;
    return { ok: false, refusal: { code: 'syntax', message, file, line: fault.line } };
  }
  return result;
}
