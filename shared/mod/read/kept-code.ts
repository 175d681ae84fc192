import { constructorsOf } from '../../engine/compile/methods.ts';
import type { DeclaredClass } from '../../engine/symbols.ts';
import { isRecord } from '../../game/value.ts';
import type { Statement } from '../../script/ast.ts';
import { type Span, spanText } from '../../script/span.ts';
import { assignmentChain, callArguments, pathOf } from '../../script/statement-forms.ts';
import type { KeptCode, ModClass, ScriptAt } from '../model.ts';
import { placeIn } from './evaluation.ts';

/** The locals that are added to a list of structs, and the paths of their members that its field shows. */
function structLocals({ name }: DeclaredClass, properties: ModClass['properties']): Set<string | undefined> {
  const paths = Object.values(properties).flatMap(({ path, writes }) =>
    writes.flatMap(({ class: owner, statement, entry }) => {
      const [local] = callArguments(statement, path, 'Add')?.map(({ value }) => pathOf(value)) ?? [];
      return owner === name && local && isRecord(entry)
        ? [local, ...Object.keys(entry).map((member) => `${local}.${member}`)]
        : [];
    }),
  );
  return new Set(paths);
}

function fillsEntry(statement: Statement, paths: ReadonlySet<string | undefined>): boolean {
  const filled =
    statement.kind === 'variables'
      ? statement.declarators.map(({ name }) => name.text)
      : assignmentChain(statement).map(({ target }) => pathOf(target));
  return filled.length > 0 && filled.every((path) => paths.has(path));
}

export function readKeptCode(
  scriptAt: ScriptAt,
  declared: DeclaredClass,
  { properties, methods }: Pick<ModClass, 'properties' | 'methods'>,
): KeptCode[] {
  const { node, source } = declared;
  const shown = new Set<number>();
  for (const method of Object.values(methods))
    if (method.class === declared.name) shown.add(method.span.start);
  for (const write of Object.values(properties).flatMap(({ writes }) => writes)) {
    if (write.class === declared.name && write.form !== 'code') shown.add(write.span.start);
  }
  const constructor = constructorsOf(declared).find(
    (callable) => callable.node.parameters.length === 0,
  )?.node;
  const pieces = node.members.flatMap((member): readonly Span[] =>
    member === constructor
      ? (member.body?.statements.filter(({ kind }) => kind !== 'empty') ?? [])
      : [member],
  );
  const entries = structLocals(declared, properties);
  for (const statement of constructor?.body?.statements ?? [])
    if (fillsEntry(statement, entries)) shown.add(statement.start);
  return pieces
    .filter(({ start }) => !shown.has(start))
    .map((span) => ({ ...placeIn(scriptAt, source.path, span), code: spanText(source.text, span) }));
}
