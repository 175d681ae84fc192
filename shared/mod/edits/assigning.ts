import type { Expression } from '../../script/ast.ts';
import { type Change, insertAfter, replace } from '../../script/layout.ts';
import { spanText } from '../../script/span.ts';
import { assignedValue, assignmentChain } from '../../script/statement-forms.ts';
import { descendants } from '../../script/walk.ts';
import type { Edit } from '../edit.ts';
import type { Mod, PropertyState, Write } from '../model.ts';
import { appendTo, inSection, insertNear, ownWrites, sectionFor } from './placement.ts';
import { changed, contentClass, propertyOf, type Subject } from './subject.ts';
import { refuseToGuess, refuseUnverified, verified } from './verifying.ts';

/** What an edit of a single value wants, however it was asked for. */
export interface Assignment {
  readonly edit: Edit & { readonly kind: 'set' | 'set-expression' };
  /** The expression for a new statement. */
  readonly code: string;
  /** Changes an existing expression. `decides` is false for one that a later statement overrules. */
  readonly rewrite: (subject: Subject, old: Expression, decides: boolean) => readonly Change[];
  readonly holds: (state: PropertyState) => boolean;
}

export type Warn = (warning: string) => void;

/** Turns `A = B = 5;` into `B = 5; A = 5;`, so that one of them can change alone. */
function split({ script }: Subject, { statement, span, section }: Write): Change[] {
  const chain = assignmentChain(statement).toReversed();
  const [innermost, ...outer] = chain;
  if (!innermost) return [];
  const code = (node: Expression): string => spanText(script.text, node);
  // A value that does something, or that reads what the chain sets, must be worked out only once.
  const targets = chain.map(({ target }) => code(target));
  const once = [...descendants(innermost.value)].some(
    (node) => node.kind === 'assign' || node.kind === 'step' || targets.includes(spanText(script.text, node)),
  );
  const rest = outer.map(
    ({ target }) => `${code(target)} = ${code(once ? innermost.target : innermost.value)};`,
  );
  return [replace(statement, `${code(innermost)};`), insertAfter(span, inSection(section, rest))];
}

/** The subject with every chained assignment to `path` taken apart. */
export function unchained(
  subject: Subject,
  path: string,
  among: (write: Write) => boolean = () => true,
): Subject {
  const chains = ownWrites(subject, propertyOf(subject, path)).filter(
    (write) => among(write) && write.form === 'assign' && assignmentChain(write.statement).length > 1,
  );
  return chains.length === 0
    ? subject
    : contentClass(
        changed(
          subject,
          chains.flatMap((write) => split(subject, write)),
        ),
        subject.self.name,
      );
}

/** The assignment that takes effect, and the constructor's too where a `default` is only assumed to win. */
function decidingWrites(subject: Subject, path: string): Write[] {
  const own = ownWrites(subject, propertyOf(subject, path));
  const last = own.at(-1);
  if (last?.form !== 'assign') return [];
  const rival =
    last.section === 'default' ? own.findLast(({ section }) => section === 'constructor') : undefined;
  return rival?.form === 'assign' ? [rival, last] : [last];
}

function rewriteInPlace(
  original: Subject,
  { edit: { path }, rewrite, holds }: Assignment,
  warn: Warn,
): Mod | undefined {
  const deciding = decidingWrites(original, path);
  if (deciding.length === 0) return undefined;
  const subject = unchained(original, path, (write) => deciding.includes(write));
  const writes = decidingWrites(subject, path);
  const changes = writes.flatMap((write) => {
    const old = assignedValue(write.statement, path);
    return old ? rewrite(subject, old, write === writes.at(-1)) : [];
  });
  const mod = verified(subject, changes, path, holds);
  if (mod && writes.length > 1) {
    warn(
      `${subject.self.name} sets ${path} both in its constructor and by default. Which one wins is not published, so both were changed.`,
    );
  }
  return mod;
}

export function assign(subject: Subject, assignment: Assignment, warn: Warn): Mod {
  const { edit, code, holds } = assignment;
  const { path } = edit;
  const state = propertyOf(subject, path);
  const rewritten = rewriteInPlace(subject, assignment, warn);
  if (rewritten) return rewritten;

  const own = ownWrites(subject, state);
  if (own.length > 0 && !edit.final) {
    refuseToGuess(
      subject,
      state,
      { ...edit, final: true },
      'is worked out by script, so no single statement decides it.',
    );
  }
  const statement = `${path} = ${code};`;
  const section = sectionFor(subject, state);
  const places = [
    ...(own.length === 0 ? [insertNear(subject, section, path, statement)] : []),
    appendTo(subject, section, [statement]),
    // A constructor that may return early does not reach its last line, but a default always runs.
    appendTo(subject, 'default', [statement]),
  ];
  for (const place of places) {
    const mod = verified(subject, [place], path, holds);
    if (mod) return mod;
  }
  return refuseUnverified(subject, state);
}
