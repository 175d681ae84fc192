import type { TakenStep } from '../../engine/construct.ts';
import { type Datum, Instance } from '../../engine/data.ts';
import { present } from '../../engine/present.ts';
import { isContainer, type Type } from '../../engine/types.ts';
import type { ContentType } from '../../game/content-type.ts';
import type { Field } from '../../game/field.ts';
import { entry } from '../../game/profile.ts';
import type { Expression } from '../../script/ast.ts';
import { spanText } from '../../script/span.ts';
import { adjusts, argumentsTo, assignedValue, callArguments } from '../../script/statement-forms.ts';
import type { PropertyState, Write, ScriptAt } from '../model.ts';
import { attempt, type Evaluation, placeIn } from './evaluation.ts';

/** Whether two paths name the same thing, or one a part of the other. */
export function overlaps(a: string, b: string): boolean {
  return a === b || a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}

function formOf({ step: { statement } }: TakenStep, path: string): Write['form'] {
  if (assignedValue(statement, path)) return 'assign';
  if (adjusts(statement, path)) return 'adjust';
  return callArguments(statement, path, 'Add', 'AddUnique') ? 'add' : 'code';
}

function writeOf(scriptAt: ScriptAt, taken: TakenStep, path: string, type: Type): Write {
  const { owner, section, statement, span } = taken.step;
  const form = formOf(taken, path);
  const added =
    form === 'add' && isContainer(type) && taken.added !== undefined
      ? attempt(scriptAt, () => present(type.kind === 'map' ? type.key : type.of, taken.added))
      : undefined;
  return {
    ...placeIn(scriptAt, owner.source.path, span),
    class: owner.name,
    section: section === 'default' ? section : 'constructor',
    form,
    code: spanText(owner.source.text, span),
    statement,
    ...(added?.known && { entry: added.value }),
  };
}

const wrappers = ['FText::FromString', 'Localization::GetText', 'FLinearColor', 'FName'];

/** Whether the form's widget shows all there is to the expression. */
function isLiteral(node: Expression, field: Field): boolean {
  if (node.kind === 'unary') return node.operator !== '!' && node.operand.kind === 'number';
  if (node.kind === 'identifier')
    return node.name === 'NAME_None' || (field.kind === 'enum' && node.scope === field.enum);
  if (node.kind !== 'call') return ['number', 'bool', 'string', 'name-literal', 'null'].includes(node.kind);
  const { callee } = node;
  if (callee.kind === 'member')
    return (
      callee.member.text === 'ToString' && callee.object.kind === 'call' && isLiteral(callee.object, field)
    );
  if (callee.kind === 'identifier' && callee.name === 'StaticClass') return true;
  return wrappers.some((wrapper) =>
    argumentsTo(node, wrapper)?.every((argument) => isLiteral(argument, field)),
  );
}

interface Member {
  readonly path: string;
  readonly field: Field;
  readonly type: Type;
  readonly datum: Datum | undefined;
}

function stateOf(
  scriptAt: ScriptAt,
  { instance }: Evaluation,
  { path, field, type, datum }: Member,
  steps: readonly TakenStep[],
): PropertyState {
  const outcome = attempt(scriptAt, () => present(type, datum));
  const writes = steps
    .filter(({ members }) => members.some((member) => overlaps(member.join('.'), path)))
    .map((taken) => writeOf(scriptAt, taken, path, type));
  const last = writes.at(-1);
  const deciding = last && assignedValue(last.statement, path);
  return {
    path,
    field,
    value: outcome.known ? outcome.value : undefined,
    ...(!outcome.known && { unknown: outcome.reason }),
    origin: !last ? 'default' : last.class === instance.shape.name ? 'own' : 'inherited',
    writes,
    ...(deciding &&
      !isLiteral(deciding, field) && { expression: spanText(scriptAt(last.file)?.text ?? '', deciding) }),
  };
}

/** Each property of the type, and each field of its structs, with its value and the statements behind it. */
export function readProperties(
  scriptAt: ScriptAt,
  evaluation: Evaluation,
  contentType: ContentType,
): Record<string, PropertyState> {
  const { instance, taken, program } = evaluation;
  const stepsByProperty = new Map<string | undefined, TakenStep[]>();
  for (const step of taken) {
    for (const name of new Set(step.members.map(([first]) => first))) {
      const steps = stepsByProperty.get(name) ?? [];
      steps.push(step);
      stepsByProperty.set(name, steps);
    }
  }
  const states: Record<string, PropertyState> = {};
  const visit = (member: Member, steps: readonly TakenStep[]): void => {
    states[member.path] = stateOf(scriptAt, evaluation, member, steps);
    const { field, type, datum } = member;
    if (field.kind !== 'struct' || type.kind !== 'struct') return;
    type.shape().slots.forEach((slot, i) => {
      const inner = entry(entry(program.resolver.profile.structs, field.struct)?.fields ?? {}, slot.name);
      if (inner)
        visit(
          {
            path: `${member.path}.${slot.name}`,
            field: inner,
            type: slot.type,
            datum: datum instanceof Instance ? datum.slots[i] : datum,
          },
          steps,
        );
    });
  };
  instance.shape.slots.forEach(({ name, type }, i) => {
    const field = entry(contentType.properties, name);
    if (field && !states[name])
      visit({ path: name, field, type, datum: instance.slots[i] }, stepsByProperty.get(name) ?? []);
  });
  return states;
}
