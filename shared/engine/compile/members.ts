import type { ExpressionOf, Identifier } from '../../script/ast.ts';
import { Cell, type Datum, instanceOf, known, type Table, Unknown } from '../data.ts';
import { checkedIndex } from '../library/containers.ts';
import { keyMaker } from '../library/equality.ts';
import { int, isShaped, type Shape, slotIndex, type Type, unknown } from '../types.ts';
import { type Code, type Effect, type Frame, runner } from './code.ts';
import { compileAs } from './conversion.ts';
import type { Holder } from './decision.ts';
import { methodsNamed } from './methods.ts';
import { didYouMean, nearest, nearMiss } from '../../game/nearest.ts';
import type { Scope, Use } from './scope.ts';
import { callScript } from './script-calls.ts';
import { sharing } from './sharing.ts';

/** Writing to an item of a list writes to the list, but names no member within it. */
export function partOf(target: Effect | undefined): Effect | undefined {
  return target?.kind === 'member' ? { ...target, whole: false } : target;
}

function memberTarget(object: Code, shape: Shape, name: string): Effect | undefined {
  // Script cannot make objects here, so any that is not the world's is the class being made.
  if (!shape.byValue)
    return shape.origin === 'world' ? undefined : { kind: 'member', path: [name], whole: true };
  const { target } = object;
  return target?.kind === 'member' && target.whole ? { ...target, path: [...target.path, name] } : target;
}

/** Reads a number such as `Character.Stats.GetTactics()` in one call rather than three. */
const quickRead = sharing(
  (slowly: Code['run'], local: number = 0, outer: number = 0, inner: number = 0): Code['run'] =>
    (frame) => {
      const value = ((frame.locals[local] as Holder)?.slots?.[outer] as Holder)?.slots?.[inner];
      return typeof value === 'number' ? value : slowly(frame);
    },
);

const slotOf = sharing((run: Code['run'], index: number): Pick<Code, 'run' | 'cell'> => ({
  run: (frame) => known(instanceOf(run(frame)).slots[index]),
  cell: (frame) => new Cell(instanceOf(run(frame)).slots, index),
}));

export function slotCode(scope: Scope, object: Code, shape: Shape, index: number): Code {
  const slot = shape.slots[index];
  const type = slot?.type ?? unknown;
  const { run, cell } = slotOf(object.run, index);
  const route = object.route && [...object.route, index];
  const read = route?.length === 3 ? quickRead(run, route[0], route[1], route[2]) : run;
  const fact = slot?.word ? scope.effects.push({ kind: 'read', word: slot.word }) - 1 : undefined;
  if (!slot || slot.getter) return { type, route, fact, run: read };
  return {
    type,
    route,
    fact,
    run: read,
    cell,
    target: memberTarget(object, shape, slot.name),
  };
}

/** A member variable, or a `GetX()` read as the property `X`. */
export function findMember(scope: Scope, object: Code, shape: Shape, member: Identifier): Code | undefined {
  const index = slotIndex(shape, member.text);
  if (index >= 0) return slotCode(scope, object, shape, index);
  const getters = methodsNamed(shape.classes, `Get${member.text}`);
  return getters.length > 0
    ? callScript(scope, member, getters, [], { code: object, virtual: true })
    : undefined;
}

/** Most of the world is unpublished, so only a near miss is reported. `brackets` follow a getter. */
export function misspeltFact(
  scope: Scope,
  shape: Shape,
  member: Identifier,
  brackets: string,
): Code | undefined {
  const published = shape.slots.filter(({ hidden }) => !hidden);
  const getters = published.flatMap(({ getter }) => getter ?? []);
  const meant = nearMiss(
    member.text,
    brackets ? [...getters, ...published.map(({ name }) => name)] : getters,
  );
  if (meant === undefined || (!brackets && meant === member.text)) return undefined;
  const right = getters.includes(meant) ? meant + brackets : meant;
  return scope.fail(
    'prop-unknown',
    member,
    `${member.text} is not a published member of ${shape.name}.${didYouMean(right)}`,
    right,
  );
}

export function missingMember(scope: Scope, shape: Shape, member: Identifier, { writing }: Use): Code {
  const names = shape.slots.flatMap(({ name, hidden }) => (hidden ? [] : name));
  const slip = shape.origin === 'world' ? misspeltFact(scope, shape, member, '()') : undefined;
  if (slip) return slip;
  if (!writing || shape.origin === 'world' || names.length === 0) {
    return scope.cannotRun(member, `${member.text} is not a published member of ${shape.name}.`);
  }
  const guess = nearest(member.text, names);
  const owner = shape.origin === 'content' ? shape.lineage[shape.classes.length] : shape.name;
  return scope.fail(
    'prop-unknown',
    member,
    `${owner} has no known property ${member.text}.${didYouMean(guess)}`,
    guess,
  );
}

function cellCode(type: Type, cell: (frame: Frame) => Cell, target: Effect | undefined): Code {
  const run = (frame: Frame): Datum => {
    const { holder, index } = cell(frame);
    return known(holder[index]);
  };
  return { type, run, cell, target: partOf(target) };
}

export function compileMember(node: ExpressionOf<'member'>, scope: Scope, { writing }: Use): Code {
  const object = scope.expression(node.object, { writing });
  const { type, target } = object;
  const { member } = node;
  if (type.kind === 'unknown') return { type: unknown, run: object.run, target: partOf(target) };
  if (type.kind === 'pair' && (member.text === 'Key' || member.text === 'Value')) {
    const pair = runner<Datum[]>(object);
    const index = member.text === 'Key' ? 0 : 1;
    return cellCode(index === 0 ? type.key : type.of, (frame) => new Cell(pair(frame), index), target);
  }
  if (!isShaped(type))
    return scope.cannotRun(member, `${member.text} is not a member of ${type.name} that the studio knows.`);
  const shape = type.shape();
  const found = findMember(scope, object, shape, member);
  if (found) return found;
  // A struct with no known members is wholly spoilt by a write to one; any other keeps what is known.
  const spoilt = shape.byValue && shape.slots.length === 0 ? partOf(target) : undefined;
  return { ...missingMember(scope, shape, member, { writing }), target: spoilt };
}

export function compileIndex(node: ExpressionOf<'index'>, scope: Scope, { writing }: Use): Code {
  const object = scope.expression(node.object, { writing });
  const { type, target } = object;
  if (type.kind === 'list') {
    const list = runner<Datum[]>(object);
    const index = runner<number>(compileAs(scope, node.index, int));
    const cell = (frame: Frame): Cell => {
      const at = index(frame);
      const items = list(frame);
      return new Cell(items, checkedIndex(at, items.length));
    };
    return cellCode(type.of, cell, target);
  }
  const keyOf = type.kind === 'map' ? keyMaker(type.key) : undefined;
  if (type.kind !== 'map' || !keyOf) {
    const { run } =
      type.kind === 'unknown' ? object : scope.cannotRun(node, `The studio cannot index ${type.name}.`);
    return { type: unknown, run, target: partOf(target) };
  }
  const table = runner<Table>(object);
  const key = compileAs(scope, node.index, type.key).run;
  const cell = (frame: Frame): Cell => {
    const sought = keyOf(key(frame));
    const pair = table(frame).get(sought);
    if (!pair) throw new Unknown('The map has no such key. [] needs one that is there; Add makes a new one.');
    return new Cell(pair, 1);
  };
  return cellCode(type.of, cell, target);
}
