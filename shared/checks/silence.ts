import type { Edit } from '../mod/edit.ts';
import type { Mod, ModClass } from '../mod/model.ts';
import { indentAt, lineEnd, startsLine } from '../script/lines.ts';
import { contains, spanText, type Span } from '../script/span.ts';
import { lineBreakAt } from '../script/style.ts';
import { check } from './check.ts';
import { eventSilenceEdit, reasonlessIgnores } from './events/silence.ts';
import { placeIn, textOf } from './places.ts';
import type { Problem } from './problem.ts';
import { insertAt } from './splices.ts';

const marker = 'scriptorium-ignore';

export interface Silence {
  readonly codes: readonly string[];
  readonly reason: string;
  readonly span: Span;
}

/** The comments in a class, and those directly above it. */
function commentsOf(mod: Mod, { file, node }: ModClass): Span[] {
  const { text = '', comments = [] } = mod.scripts.get(file) ?? {};
  let start = node.start;
  for (const comment of comments.filter(({ end }) => end <= node.start).toReversed()) {
    if (text.slice(comment.end, start).trim() !== '' || !startsLine(text, comment.start)) break;
    start = comment.start;
  }
  return comments.filter((comment) => contains({ start, end: node.end }, comment));
}

export function silencesOf(mod: Mod, self: ModClass): Silence[] {
  const text = textOf(mod, self.file);
  if (!text.includes(marker)) return [];
  return commentsOf(mod, self).flatMap((span) => {
    const comment = spanText(text, span).replace(/\*\/$/, '');
    return Array.from(
      comment.matchAll(/^[\s/*]*scriptorium-ignore\b([^:\r\n]*):?(.*)/gm),
      ([, codes = '', reason = '']) => ({
        codes: codes.split(/[\s,]+/).filter(Boolean),
        reason: reason.trim(),
        span,
      }),
    );
  });
}

/** The class that a problem is about. The file tells two classes of one name apart. */
function classOf(mod: Mod, problem: Problem): ModClass | undefined {
  const named = mod.classes.filter(({ name }) => name === problem.class);
  return named.find(({ file }) => file === problem.file) ?? named[0];
}

/** Undefined for an error, for a problem outside any class, event or story, and without a reason. */
export function silenceEdit(mod: Mod, problem: Problem, reason: string): Edit | undefined {
  const self = classOf(mod, problem);
  const oneLine = reason.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (problem.severity === 'error' || oneLine === '') return undefined;
  if (!mod.scripts.has(problem.file)) return eventSilenceEdit(mod, problem, oneLine);
  if (!self || self.faults.length > 0) return undefined;

  // Inside the class, the comment goes wherever the class is copied, and goes when it is deleted.
  const text = textOf(mod, self.file);
  const { body, members, start } = self.node;
  const first = members[0];
  const outer = indentAt(text, start);
  const indent = first && startsLine(text, first.start) ? indentAt(text, first.start) : `${outer}    `;
  const lineBreak = lineBreakAt(text, body.start);
  const comment = `${lineBreak}${indent}// ${marker} ${problem.code}: ${oneLine}`;
  const end = lineEnd(text, body.start);
  if (/^\s*(\/\/.*)?$/s.test(text.slice(body.start + 1, end))) return insertAt(self.file, end, comment);
  return insertAt(self.file, body.start + 1, comment + lineBreak + (first ? indent : outer));
}

export const ignoreIncomplete = check({
  code: 'ignore-incomplete',
  severity: 'warning',
  when: 'A silence lacks its code or its reason.',
  on: 'class',
  inEvents: reasonlessIgnores,
  failing: '// scriptorium-ignore name-missing\nclass UBold : UTrait {}',
  passing: '// scriptorium-ignore name-missing: it is never shown\nclass UBold : UTrait {}',
  *run(self, mod) {
    for (const { codes, reason, span } of silencesOf(mod, self)) {
      if (codes.length > 0 && reason !== '') continue;
      yield {
        ...placeIn(mod, self.file, span),
        message: `This comment silences nothing until it has a code and a reason: // ${marker} ${codes[0] ?? 'CODE'}: why it is fine.`,
      };
    }
  },
});
