import type { Field } from '../../game/field.ts';
import { entry } from '../../game/profile.ts';
import { isRecord, sameValue, type Value } from '../../game/value.ts';
import type { Statement } from '../../script/ast.ts';
import { type Change, insertBefore, remove } from '../../script/layout.ts';
import type { Span } from '../../script/span.ts';
import { assignedValue, assignmentChain, callArguments, pathOf } from '../../script/statement-forms.ts';
import { descendants } from '../../script/walk.ts';
import type { Write } from '../model.ts';
import { constructorOf } from './placement.ts';
import { penFor, printValue, rewriteValue } from './printing.ts';
import type { Subject } from './subject.ts';

export type CollectionField = Extract<Field, { readonly of: Field }>;

/** Writes, changes and removes the `Add` statements of one list, set or map. */
export interface Entries {
  /** `mapped` is the value of a map's key. */
  readonly add: (item: Value, mapped?: Value) => string[];
  readonly rewrite: (write: Write, item: Value) => Change[];
  readonly rewriteMapped: (write: Write, before: Value | undefined, mapped: Value) => Change[];
  /** The statements that exist only to add this entry, in order. */
  readonly statementsOf: (write: Write) => Span[];
}

function addArguments(write: Write, path: string): ReturnType<typeof callArguments> {
  return callArguments(write.statement, path, 'Add', 'AddUnique');
}

function mentions(statement: Statement, local: string): boolean {
  return [...descendants(statement)].some((node) =>
    node.kind === 'variables'
      ? node.declarators.some(({ name }) => name.text === local)
      : node.kind === 'identifier' && node.name === local,
  );
}

/** A struct has no literal: each is a local that is filled and then added. */
function structEntries(subject: Subject, path: string, struct: string, plain: Entries): Entries {
  const pen = penFor(subject);
  const fields = Object.entries(entry(subject.mod.profile.structs, struct)?.fields ?? {});
  const statements = constructorOf(subject)?.body?.statements ?? [];
  const words = new Set(subject.script.text.match(/\w+/g));
  const localOf = (write: Write): string | undefined =>
    addArguments(write, path)?.map(({ value }) => pathOf(value))[0];
  const filling = (local: string, name: string, field: Field, value: Value): string =>
    `${local}.${name} = ${printValue(pen, field, value)};`;
  const member = (item: Value | undefined, name: string): Value =>
    (isRecord(item) ? item[name] : undefined) ?? '';
  const add = (item: Value): string[] => {
    const stem = /[A-Z][a-z]+$/.exec(struct)?.[0] ?? 'Entry';
    let local = stem;
    for (let count = 2; words.has(local); count++) local = `${stem}${count}`;
    words.add(local);
    const filled = fields.flatMap(([name, field]) =>
      member(item, name) === '' ? [] : filling(local, name, field, member(item, name)),
    );
    return [`${struct} ${local};`, ...filled, `${path}.Add(${local});`];
  };
  return {
    ...plain,
    add,
    rewrite: (write, item) => {
      const local = localOf(write);
      if (local === undefined) return [insertBefore(write.span, add(item)), remove(write.span)];
      const earlier = statements.filter(({ start }) => start < write.span.start);
      const since = earlier.slice(
        earlier.findLastIndex((statement) => callArguments(statement, path, 'Add')) + 1,
      );
      return fields.flatMap(([name, field]) => {
        const [before, value] = [member(write.entry, name), member(item, name)];
        if (sameValue(before, value)) return [];
        const statement = since.findLast((candidate) => assignedValue(candidate, `${local}.${name}`));
        const old = statement && assignedValue(statement, `${local}.${name}`);
        if (field.kind === 'enum' && value === '') return statement ? remove(statement) : [];
        return old
          ? rewriteValue(pen, field, old, before, value)
          : insertBefore(write.span, [filling(local, name, field, value)]);
      });
    },
    statementsOf: (write) => {
      const local = localOf(write) ?? '';
      const others = statements.filter(
        (statement) => statement !== write.statement && mentions(statement, local),
      );
      const onlyFills = (statement: Statement): boolean =>
        statement.kind === 'variables'
          ? statement.declarators.length === 1 && statement.declarators[0]?.name.text === local
          : assignmentChain(statement)
              .map(({ target }) => pathOf(target)?.split('.')[0])
              .join() === local;
      return [...(others.every(onlyFills) ? others : []), write.span];
    },
  };
}

export function entriesOf(subject: Subject, path: string, field: CollectionField): Entries {
  const pen = penFor(subject);
  const first = field.kind === 'map' ? field.key : field.of;
  const rewriteArgument = (
    write: Write,
    index: number,
    of: Field,
    before: Value | undefined,
    value: Value,
  ): Change[] => {
    const old = addArguments(write, path)?.[index]?.value;
    return old ? rewriteValue(pen, of, old, before, value) : [];
  };
  const plain: Entries = {
    add: (item, mapped) => [
      `${path}.Add(${printValue(pen, first, item)}${mapped === undefined ? '' : `, ${printValue(pen, field.of, mapped)}`});`,
    ],
    rewrite: (write, item) => rewriteArgument(write, 0, first, write.entry, item),
    rewriteMapped: (write, before, mapped) => rewriteArgument(write, 1, field.of, before, mapped),
    statementsOf: (write) => [write.span],
  };
  return first.kind === 'struct' ? structEntries(subject, path, first.struct, plain) : plain;
}
