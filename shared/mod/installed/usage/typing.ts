import { type DeclaredClass, isKind, qualify } from '../../../engine/symbols.ts';
import type { Expression, ExpressionOf, FunctionNode, TypeNode, Variables } from '../../../script/ast.ts';
import { localIn, type Mention, type Site } from './mentions.ts';
import type { Usage } from './usage.ts';

/**
 * As script spells it, without `const` or `&`. All whole numbers are `int` and the others `float`; `number` may be
 * either. Undefined where it cannot be told, as for most of what the game declares in C++.
 */
export type TypeName = string | undefined;

export function typeName({ name, args }: TypeNode): TypeName {
  if (name === 'auto') return undefined;
  if (/^u?int\d*$/.test(name)) return 'int';
  if (/^(float\d*|double)$/.test(name)) return 'float';
  return args.length === 0 ? name : `${name}<${args.map((one) => typeName(one) ?? '?').join(',')}>`;
}

export function isNumeric(type: TypeName): boolean {
  return type === 'int' || type === 'float' || type === 'number';
}

/** The `UTrait` of `TSubclassOf<UTrait>`. */
export function argumentOf(template: string, type: TypeName): TypeName {
  return type?.startsWith(`${template}<`) ? type.slice(template.length + 1, -1) : undefined;
}

/** The class and its ancestors by name, up to the first that no installed script declares. */
function lineageOf(usage: Usage, name: string, namespace = ''): readonly (DeclaredClass | string)[] {
  const line = new Set<DeclaredClass | string>();
  for (let next: string | undefined = name, within = namespace; next !== undefined;) {
    const found: ReturnType<Usage['lookUp']> = usage.lookUp(next, within);
    const declared = found?.declared;
    if (!isKind(declared, 'class', 'struct')) return [...line, next];
    if (line.has(declared)) break;
    line.add(declared);
    [next, within] = [declared.node.parent?.text, declared.namespace];
  }
  return [...line];
}

export function derivesFrom(usage: Usage, name: string, base: string): boolean {
  return lineageOf(usage, name).some((one) => (typeof one === 'string' ? one : one.name) === base);
}

export interface Declaration {
  readonly node: FunctionNode | Variables;
  /** The class that it is a member of. */
  readonly holder: DeclaredClass | undefined;
  readonly file: string;
}

export function memberOf(usage: Usage, type: TypeName, name: string): Declaration | undefined {
  for (const holder of type === undefined ? [] : lineageOf(usage, type)) {
    if (typeof holder === 'string') break;
    for (const node of holder.node.members) {
      if (node.kind !== 'function' && node.kind !== 'variables') continue;
      const names = node.kind === 'function' ? [node] : node.declarators;
      if (names.some((one) => one.name.text === name)) return { node, holder, file: holder.source.path };
    }
  }
  return undefined;
}

/** Far more than a line of script nests. */
const deepest = 16;

/** Where an installed script declares the function or variable that is named. */
export function declarationOf(
  usage: Usage,
  node: Mention['node'],
  site: Site,
  depth = 0,
): Declaration | undefined {
  const name = node.kind === 'member' ? node.member.text : qualify(node.scope ?? '', node.name);
  const holder = node.kind === 'member' ? typeOf(usage, node.object, site, depth + 1) : site.self?.name;
  const member = memberOf(usage, holder, name);
  if (member) return member;
  const { declared } = usage.lookUp(name, site.namespace) ?? {};
  if (!isKind(declared, 'function', 'variables')) return undefined;
  const isMixin = declared.node.kind === 'function' && declared.node.qualifiers.includes('mixin');
  return node.kind === 'identifier' || isMixin
    ? { node: declared.node, holder: undefined, file: declared.source.path }
    : undefined;
}

function declaredType(usage: Usage, node: Mention['node'], site: Site, depth: number): TypeName {
  const declared = declarationOf(usage, node, site, depth)?.node;
  const type = declared?.kind === 'function' ? declared.returns : declared?.type;
  return type && typeName(type);
}

function typeOfName(usage: Usage, node: ExpressionOf<'identifier'>, site: Site, depth: number): TypeName {
  const local = node.scope === undefined ? localIn(site, node.name) : undefined;
  if (local) {
    const from = local.value ?? local.source;
    const given = (): TypeName => from && typeOf(usage, from, local.site, depth + 1);
    return typeName(local.type) ?? (local.source ? argumentOf('TArray', given()) : given());
  }
  if (node.scope !== undefined && /^E[A-Z]\w*$/.test(node.scope)) return node.scope;
  // The dialect lets a class's bare name stand for its `StaticClass()`.
  const isClass = usage.lookUp(node.name, site.namespace)?.declared.node.kind === 'class';
  return isClass ? `TSubclassOf<${node.name}>` : declaredType(usage, node, site, depth);
}

function typeOfCall(usage: Usage, { callee }: ExpressionOf<'call'>, site: Site, depth: number): TypeName {
  if (callee.kind !== 'identifier' && callee.kind !== 'member') return undefined;
  if (callee.kind === 'identifier') {
    if (callee.name === 'StaticClass') return `TSubclassOf<${callee.scope}>`;
    if (callee.scope === 'FText' || callee.scope === 'Localization') return 'FText';
    if (callee.name === 'Get' && /^[UA][A-Z]/.test(callee.scope ?? '')) return callee.scope;
  } else if (callee.member.text === 'ToString') return 'FString';
  return declaredType(usage, callee, site, depth);
}

/** What the expression itself shows of its type. */
export function typeOf(usage: Usage, node: Expression, site: Site, depth = 0): TypeName {
  if (depth > deepest) return undefined;
  const inner = (part: Expression): TypeName => typeOf(usage, part, site, depth + 1);
  switch (node.kind) {
    case 'number':
      return 'number';
    case 'bool':
      return 'bool';
    case 'string':
    case 'format':
      return 'FString';
    case 'name-literal':
      return 'FName';
    case 'this':
      return site.self?.name;
    case 'identifier':
      return typeOfName(usage, node, site, depth);
    case 'member':
      return declaredType(usage, node, site, depth);
    case 'call':
      return typeOfCall(usage, node, site, depth);
    case 'construct':
      return typeName((node.type.name === 'Cast' && node.type.args[0]) || node.type);
    case 'index':
      return argumentOf('TArray', inner(node.object));
    case 'group':
      return inner(node.inner);
    case 'conditional':
      return inner(node.yes);
    case 'unary':
      return node.operator === '!' ? 'bool' : 'number';
    case 'binary':
      if (node.operator === '+') return inner(node.left);
      return /^([-*/%]|\*\*)$/.test(node.operator) ? 'number' : 'bool';
    default:
      return undefined;
  }
}

/** The same, or else what the code around it expects. */
export function resultOf(usage: Usage, { node, call, role, site }: Mention): TypeName {
  const own = typeOf(usage, call ?? node, site);
  if (own !== undefined) return own;
  switch (role?.kind) {
    case 'test':
      return 'bool';
    case 'operand':
      return 'number';
    case 'stored':
      return typeName(role.type);
    case 'looped':
      return `TArray<${typeName(role.type) ?? '?'}>`;
    case 'beside':
      return typeOf(usage, role.other, site);
    case 'written':
      return typeOf(usage, role.value, site);
    default:
      return undefined;
  }
}
