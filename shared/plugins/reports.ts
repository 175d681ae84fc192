import * as Type from 'typebox';
import { reportAt } from '../checks/events/places.ts';
import { isSilencedInEvent } from '../checks/events/silence.ts';
import { classPlace, placeIn, propertyPlace } from '../checks/places.ts';
import type { Fix, Problem, Severity } from '../checks/problem.ts';
import { silencesOf } from '../checks/silence.ts';
import { record } from '../events/schema/parts.ts';
import { didYouMean, nearest } from '../game/nearest.ts';
import { findEvent } from '../mod/events/sources.ts';
import { manifestPath } from '../mod/files.ts';
import { readManifest } from '../mod/manifest.ts';
import type { Mod, ModClass } from '../mod/model.ts';
import { isOutsidePath } from '../rules/generated.ts';
import { indentAt, lineEnd, nextLineStart, positionsIn } from '../script/lines.ts';
import { fitted, Nonsense } from './answer.ts';
import { editsFrom } from './edits.ts';
import { severitySchema } from './manifest.ts';

const words = Type.String({ pattern: '\\S' });

const reportSchema = record({
  message: words,
  severity: severitySchema,
  class: Type.Optional(Type.String()),
  event: Type.Optional(Type.String()),
  file: Type.Optional(Type.String()),
  line: Type.Optional(Type.Integer({ minimum: 1 })),
  field: Type.Optional(Type.String()),
  fix: Type.Optional(record({ title: words, edits: Type.Array(Type.Unknown(), { minItems: 1 }) })),
});

type Report = Type.Static<typeof reportSchema>;

/** A text says why there is no such place. */
type Where = Pick<Problem, 'file' | 'line' | 'span' | 'class' | 'field'> | string;

function inClass(mod: Mod, self: ModClass, field: string | undefined): Where {
  const owner = { class: self.name, field };
  if (field === undefined) return { ...classPlace(mod, self), ...owner };
  if (Object.hasOwn(self.properties, field)) return { ...propertyPlace(mod, self, field), ...owner };
  const methods = Object.keys(self.type?.methods ?? {});
  if (!methods.includes(field)) {
    const hint = didYouMean(nearest(field, [...Object.keys(self.properties), ...methods]));
    return `${self.name} has no property or method ${field}.${hint}`;
  }
  const method = self.methods[field];
  const isOwn = method?.class === self.name;
  return { ...(isOwn ? placeIn(mod, method.file, method.node.name) : classPlace(mod, self)), ...owner };
}

function inEvent(mod: Mod, name: string, field = ''): Where {
  const source = findEvent(mod, name);
  if (!source) return `The mod has no event ${name}.`;
  const path = field.split('.').flatMap<string | number>((step) => (/^\d+$/.test(step) ? +step : step || []));
  return reportAt(mod, { file: source.path, path }, '');
}

function inManifest(mod: Mod, field: string | undefined): Where {
  const manifest = readManifest(mod);
  const span = manifest.ok && field !== undefined ? manifest.spanOf(field) : undefined;
  const { line } = positionsIn(mod.files[manifestPath]?.text ?? '')(span?.start ?? 0);
  return { file: manifestPath, line, span, field };
}

/** The class around the line is the problem's, so that it can be silenced there. */
function inFile(mod: Mod, file: string, line = 1): Where {
  const text = Object.hasOwn(mod.files, file) ? mod.files[file]?.text : undefined;
  if (text === undefined) return `The mod has no file ${file}.`;
  let start = 0;
  for (let at = 1; at < line; at++) {
    if (lineEnd(text, start) === text.length) return `${file} has no line ${line}.`;
    start = nextLineStart(text, start);
  }
  const span = { start: start + indentAt(text, start).length, end: lineEnd(text, start) };
  const around = mod.classes.find(
    (self) => self.file === file && self.node.start <= span.end && span.start < self.node.end,
  );
  return { file, line, span, class: around?.name };
}

function whereOf(mod: Mod, { class: name, event, file, line, field }: Report): Where {
  if ([name, event, file].filter((one) => one !== undefined).length > 1)
    return 'Give only one of "class", "event" and "file".';
  if (file !== undefined && (file !== manifestPath || line !== undefined))
    return field === undefined ? inFile(mod, file, line) : 'A "field" does not go with a file’s line.';
  if (line !== undefined) return 'A "line" goes only with a "file".';
  if (event !== undefined) return inEvent(mod, event, field);
  if (name === undefined) return inManifest(mod, field);
  const self = mod.find(name);
  return self && !isOutsidePath(self.file) ? inClass(mod, self, field) : `The mod has no class ${name}.`;
}

function isSilenced(mod: Mod, problem: Problem): boolean {
  if (problem.severity === 'error') return false;
  const self = problem.class === undefined ? undefined : mod.find(problem.class);
  const silences = self ? silencesOf(mod, self) : [];
  return (
    isSilencedInEvent(mod, problem) ||
    silences.some(({ codes, reason }) => reason !== '' && codes.includes(problem.code))
  );
}

/** What one check gave, placed, and without what is silenced. Throws `Nonsense`. */
export function problemsFrom(mod: Mod, code: string, usual: Severity, given: unknown): Problem[] {
  return fitted(Type.Array(Type.Unknown()), given, 'Its list of problems').flatMap((one, index) => {
    const name = `Problem ${index + 1}`;
    const report = fitted(reportSchema, one, name);
    const where = whereOf(mod, report);
    if (typeof where === 'string') throw new Nonsense(`${name}: ${where}`);
    const fix: Fix | undefined = report.fix && {
      title: report.fix.title,
      edits: editsFrom(mod, report.fix.edits, `the fix of problem ${index + 1}`),
    };
    const message = report.message.replace(/\s*[\r\n]\s*/g, ' ');
    const problem = { code, severity: report.severity ?? usual, ...where, message, fix };
    return isSilenced(mod, problem) ? [] : problem;
  });
}
