import type { ExpressionOf } from '../../script/ast.ts';
import type { Span } from '../../script/span.ts';
import { entry } from '../../game/profile.ts';
import { Cell, known } from '../data.ts';
import { libraryConstant } from '../library/library.ts';
import { isKind, qualify } from '../symbols.ts';
import type { EnumType } from '../types.ts';
import { bridgeFlag } from './bridge.ts';
import { type Code, constant } from './code.ts';
import { findMember, missingMember } from './members.ts';
import { didYouMean, nearest, nearMiss } from '../../game/nearest.ts';
import type { Local, Scope, Use } from './scope.ts';
import { sharing } from './sharing.ts';

type Name = ExpressionOf<'identifier'>;

export function compileThis(span: Span, scope: Scope): Code {
  const { owner } = scope.site;
  if (!owner) return scope.cannotRun(span, 'this stands outside any class.');
  return { type: scope.program.resolver.typeOf(owner), run: (frame) => frame.self };
}

const plainLocal = sharing((index: number): Pick<Code, 'run' | 'cell'> => ({
  run: (frame) => known(frame.locals[index]),
  cell: (frame) => new Cell(frame.locals, index),
}));

const referringLocal = sharing((index: number): Pick<Code, 'run' | 'cell'> => ({
  run: (frame) => {
    const held = frame.locals[index];
    return known(held instanceof Cell ? held.holder[held.index] : held);
  },
  cell: (frame) => {
    const held = known(frame.locals[index]);
    return held instanceof Cell ? held : new Cell(frame.locals, index);
  },
}));

function localCode({ type, index, isReference, target, constant: fixed }: Local): Code {
  if (fixed) return constant(type, fixed.value);
  const own = { kind: 'local', index } as const;
  return isReference
    ? { type, ...referringLocal(index), target: target ?? own }
    : { type, ...plainLocal(index), target: own, route: [index] };
}

function enumMember(node: Name, scope: Scope, type: EnumType): Code {
  const index = type.members.indexOf(node.name);
  if (index >= 0 && type.declared) {
    const value = scope.program.enumValues(type.declared).get(node.name);
    return value ? { ...value, type } : scope.cannotRun(node, `${node.name} is used before it has a value.`);
  }
  if (index >= 0) return constant(type, type.complete ? index : node.name);
  const guess = nearest(node.name, type.members);
  const replacement = guess && `${node.scope}::${guess}`;
  if (type.complete) {
    const message = `${type.name} has no member ${node.name}. It has ${type.members.join(', ')}.`;
    return scope.fail('enum-unknown', node, message, replacement);
  }
  const message = `${node.name} is not among the published members of ${type.name}; the game may still have it.`;
  scope.report('enum-unlisted', node, message + didYouMean(guess), replacement);
  return constant(type, node.name);
}

/** A member of the enum that is wanted here, written without its scope or with a wrong one. */
function misplacedMember(node: Name, scope: Scope, { wanted }: Use): Code | undefined {
  if (wanted?.kind !== 'enum' || !wanted.members.includes(node.name)) return undefined;
  const right = `${wanted.name}::${node.name}`;
  return scope.fail(
    'enum-unknown',
    node,
    `${scope.text(node)} needs its enum's name: write ${right}.`,
    right,
  );
}

/** A slip for a local, or the reference's name for a parameter that this method calls something else. */
function misspeltLocal({ scope: prefix, name, start, end }: Name, scope: Scope): Code | undefined {
  const locals = scope.localNames();
  const methods = scope.program.resolver.profile.contentTypes.flatMap(
    (type) => entry(type.methods, scope.method ?? '') ?? [],
  );
  const position = methods[0]?.parameters.findIndex((parameter) => parameter.name === name) ?? -1;
  const meant =
    locals[position] || nearMiss(name, ['true', 'false', ...locals.filter(({ length }) => length > 3)]);
  if (prefix !== undefined || !meant) return undefined;
  return scope.fail(
    'rule-invalid',
    { start, end },
    `Nothing here is called ${name}.${didYouMean(meant)}`,
    meant,
  );
}

export function compileName(node: Name, scope: Scope, use: Use): Code {
  const { resolver } = scope.program;
  const identifier = { ...node, text: node.name };
  if (node.scope === undefined) {
    const local = scope.local(node.name);
    if (local) return localCode(local);
    const member = scope.self && findMember(scope, compileThis(node, scope), scope.self, identifier);
    if (member) return member;
  }
  const namespace = node.scope === '' ? '' : scope.site.namespace;
  const qualified = qualify(node.scope ?? '', node.name);
  const [declared] = resolver.lookUp(qualified, namespace);
  if (isKind(declared, 'variables')) return bridgeFlag(declared) ?? scope.program.global(declared);
  const scopeType = node.scope ? resolver.namedType(node.scope, namespace) : undefined;
  if (scopeType?.kind === 'enum') return enumMember(node, scope, scopeType);
  const found = libraryConstant(qualified) ?? misplacedMember(node, scope, use);
  if (found) return found;
  if (use.wanted?.kind === 'class' && resolver.namedType(qualified, namespace)?.kind === 'object') {
    const right = `${qualified}::StaticClass()`;
    return scope.fail('prop-type', node, `A class is given as ${right}, not by its bare name.`, right);
  }
  if (use.writing && scope.self && node.scope === undefined)
    return missingMember(scope, scope.self, identifier, use);
  return (
    misspeltLocal(node, scope) ??
    scope.cannotRun(node, `${qualified} is not in the mod or in the game's published API.`)
  );
}
