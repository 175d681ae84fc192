import type { FunctionNode } from '../../script/ast.ts';
import { block, type Change, insertAfter, insertBefore, insertInto } from '../../script/layout.ts';
import type { Span } from '../../script/span.ts';
import type { PropertyState, Write } from '../model.ts';
import type { Subject } from './subject.ts';

export type Section = Write['section'];

export function constructorOf({ self: { node } }: Subject): FunctionNode | undefined {
  return node.members.find((member): member is FunctionNode => {
    return (
      member.kind === 'function' &&
      !member.returns &&
      member.name.text === node.name.text &&
      member.parameters.length === 0
    );
  });
}

export function ownWrites({ self }: Subject, { writes }: PropertyState): Write[] {
  return writes.filter((write) => write.class === self.name);
}

export function inSection(section: Section, statements: readonly string[]): string[] {
  return statements.map((statement) => (section === 'default' ? `default ${statement}` : statement));
}

/** Adds a member after `anchor`, with a gap, or as the class's first. */
export function addMember(
  { self, style }: Subject,
  anchor: Span | undefined,
  lines: readonly string[],
): Change {
  return anchor ? insertAfter(anchor, ['', ...lines]) : insertInto(self.node.body, lines, style);
}

/** Adds statements after all others of a section, making the constructor if there is none. */
export function appendTo(subject: Subject, section: Section, statements: readonly string[]): Change {
  const { self, style } = subject;
  const { members } = self.node;
  const lastDefault = members.findLast(({ kind }) => kind === 'default');
  const constructor = constructorOf(subject);
  if (section === 'default') {
    const lines = inSection(section, statements);
    if (lastDefault) return insertAfter(lastDefault, lines);
    return constructor || !members[0] ? addMember(subject, constructor, lines) : insertAtTop(subject, lines);
  }
  const lastStatement = constructor?.body?.statements.at(-1);
  if (lastStatement)
    return lastStatement.kind === 'return'
      ? insertBefore(lastStatement, statements)
      : insertAfter(lastStatement, statements);
  if (constructor?.body) return insertInto(constructor.body, statements, style);
  const lines = block(`${self.node.name.text}()`, statements, style);
  return lastDefault || !members[0] ? addMember(subject, lastDefault, lines) : insertAtTop(subject, lines);
}

/** Goes straight after the brace, so that a comment stays with the member below it. */
function insertAtTop({ self, style }: Subject, lines: readonly string[]): Change {
  const { start } = self.node.body;
  return insertAfter({ start, end: start + 1 }, [...lines.map((line) => style.indent + line), '']);
}

/** The class's own plain assignments, for the properties before this one in the form; nearest last. */
function assignmentsBefore(subject: Subject, path: string): Write[] {
  const states = Object.values(subject.self.properties);
  const before = states.slice(
    0,
    states.findIndex((state) => state.path === path),
  );
  return before.flatMap((state) => ownWrites(subject, state).filter(({ form }) => form === 'assign'));
}

/** Where a property that the class does not set yet belongs: as its parent has it, or else as the class does. */
export function sectionFor(subject: Subject, state: PropertyState): Section {
  const inherited = state.writes.at(-1);
  if (inherited) return inherited.section;
  if (state.field.inConstructor) return 'constructor';
  const assignments = Object.values(subject.self.properties).flatMap((other) =>
    ownWrites(subject, other).filter(({ form }) => form === 'assign'),
  );
  return assignments.filter(({ section }) => section === 'constructor').length * 2 > assignments.length
    ? 'constructor'
    : 'default';
}

/** Adds a statement beside those of the neighbouring fields. */
export function insertNear(subject: Subject, section: Section, path: string, statement: string): Change {
  const neighbour = assignmentsBefore(subject, path).findLast((write) => write.section === section);
  return neighbour
    ? insertAfter(neighbour.span, inSection(section, [statement]))
    : appendTo(subject, section, [statement]);
}
