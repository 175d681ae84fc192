import type { Expression, ExpressionOf } from '../../../script/ast.ts';
import { spanText } from '../../../script/span.ts';
import { withoutBrackets } from '../../../script/walk.ts';
import { localIn, type Mention, type Site } from '../usage/mentions.ts';
import {
  argumentOf,
  type Declaration,
  declarationOf,
  derivesFrom,
  isNumeric,
  memberOf,
  type TypeName,
  typeName,
  typeOf,
} from '../usage/typing.ts';
import type { Usage } from '../usage/usage.ts';
import { kinship, wordsOf } from './likeness.ts';

export interface Parameter {
  readonly name: string;
  /** Undefined for a faction whose class is not known. */
  readonly type: TypeName;
}

/** What scripts call someone whose type they do not show, besides the parameter's own name. */
const people = ['ruler', 'heir', 'governor', 'commander', 'leader', 'spouse', 'father', 'mother'];

export function lastName(node: Expression): string {
  if (node.kind === 'call') return lastName(node.callee);
  return node.kind === 'member' ? node.member.text : node.kind === 'identifier' ? node.name : '';
}

/** Whether a value of the type `given` will do where `wanted` is. Classes declared in C++ get the benefit of the doubt. */
export function passesFor(usage: Usage, given: string, wanted: string): boolean {
  if (isNumeric(given) || isNumeric(wanted)) return isNumeric(given) && isNumeric(wanted);
  for (const template of ['TSubclassOf', 'TArray']) {
    const [a, b] = [argumentOf(template, given), argumentOf(template, wanted)];
    if (a !== undefined && b !== undefined) return a === '?' || derivesFrom(usage, a, b);
  }
  return derivesFrom(usage, given, wanted) || (wanted === 'UObject' && /^[UA][A-Z]/.test(given));
}

/** Rewrites one use in an installed script so that it speaks of a binding's parameters. */
export class Rewriter {
  /** Taken off the proposal's score. */
  cost = 0;
  readonly doubts = new Set<string>();
  private readonly left: Parameter[];
  private steps = 0;

  constructor(
    private readonly usage: Usage,
    private readonly parameters: readonly Parameter[],
    /** The base of each class that is known without a script, such as `UTimid`. */
    private readonly baseOf: (name: string) => string | undefined,
  ) {
    this.left = [...parameters];
  }

  get isComplete(): boolean {
    return this.left.length === 0;
  }

  doubt(cost: number, sentence: string): void {
    this.cost += cost;
    this.doubts.add(sentence);
  }

  private take(fits: (parameter: Parameter) => boolean): Parameter | undefined {
    const place = this.left.findIndex(fits);
    return place < 0 ? undefined : this.left.splice(place, 1)[0];
  }

  /** The parameter of this type. Text is converted, if installed scripts show how. */
  private ofType(type: string): string | undefined {
    const held = argumentOf('TSubclassOf', type);
    const seen = held === undefined ? type : `TSubclassOf<${this.baseOf(held) ?? held}>`;
    const exact = this.take(
      (one) =>
        one.type !== undefined &&
        (one.type === 'UObject'
          ? seen === one.type
          : passesFor(this.usage, one.type, seen) ||
            (held !== undefined && passesFor(this.usage, seen, one.type))),
    );
    if (exact) return type === 'int' && exact.type === 'float' ? `int(${exact.name})` : exact.name;
    const [maker, call] = type === 'FText' ? ['FromString', 'FText::FromString'] : ['FName', 'FName'];
    const canMake = (type === 'FText' || type === 'FName') && this.usage.named.has(maker);
    const text = canMake ? this.take((one) => one.type === 'FString') : undefined;
    return text && `${call}(${text.name})`;
  }

  /** The object among the parameters that something of no known type is named like. */
  private byName(node: Expression): string | undefined {
    const last = wordsOf(lastName(node)).slice(-1);
    const isPerson = people.some((word) => kinship(word, last) > 0);
    const found = this.take(
      ({ name, type = 'UObject' }) =>
        /^[UA]/.test(type) && (kinship(name.toLowerCase(), last) > 0 || (isPerson && type === 'UPerson')),
    );
    if (found) this.doubt(0.15, `That ${lastName(node)} is like ${found.name} is judged by its name alone.`);
    return found?.name;
  }

  /** An argument, or the value that a member is given. `declared` is its parameter's type, where a script has that. */
  value(node: Expression, site: Site, declared?: TypeName): string | undefined {
    const type = declared ?? typeOf(this.usage, node, site);
    const parameter = type === undefined ? this.byName(node) : this.ofType(type);
    if (parameter !== undefined) return parameter;
    const guess = type === undefined ? this.take(() => true) : undefined;
    if (guess) {
      this.doubt(0.2, `The type of the argument where ${guess.name} stands is not known.`);
      return guess.name;
    }
    const inner = withoutBrackets(node);
    const operand = inner.kind === 'unary' ? inner.operand : inner;
    const isLiteral = ['number', 'bool', 'string', 'name-literal', 'null'].includes(operand.kind);
    const kept = isLiteral ? spanText(site.script.text, inner) : this.path(inner, site);
    if (kept !== undefined) this.doubt(0.15, `It keeps ${kept} from where it was seen.`);
    return kept;
  }

  /** What a member is asked of. */
  private receiver(node: Expression, site: Site): string | undefined {
    const type = typeOf(this.usage, node, site);
    const parameter =
      type === undefined
        ? this.byName(node)
        : this.take(
            (one) => one.type !== undefined && !isNumeric(type) && derivesFrom(this.usage, one.type, type),
          )?.name;
    if (parameter !== undefined) return parameter;
    const before = this.left.length;
    const path = this.path(withoutBrackets(node), site);
    // `Character.GetRival().GetAge()` is somebody else's age.
    if (this.left.length < before && node.kind === 'call')
      this.doubt(0.3, `It asks what ${lastName(node)} gives, which may be someone or something else.`);
    return path;
  }

  /** Anything that the bridge can reach too. A variable is replaced by what it was made from. */
  private path(node: Expression, site: Site): string | undefined {
    if (++this.steps > 12) return undefined;
    if (node.kind === 'call')
      return node.callee.kind === 'identifier' || node.callee.kind === 'member'
        ? this.use(node.callee, node, site)
        : undefined;
    const local = node.kind === 'identifier' && node.scope === undefined && localIn(site, node.name);
    if (local) return local.value && this.path(withoutBrackets(local.value), local.site);
    return node.kind === 'identifier' || node.kind === 'member' ? this.use(node, undefined, site) : undefined;
  }

  private isReachable({ node, holder, file }: Declaration, name: string): boolean {
    if (file.startsWith('Mods/'))
      this.doubt(0.3, `${name} is declared in ${file}, so this mod would need that one.`);
    const [opening = ''] = spanText(holder?.source.text ?? '', node).split(/[{;]/, 1);
    return !/\b(private|protected)\b|\baccess\s*:/.test(opening);
  }

  /** A name that is asked of nothing: a global, or a member of the class that it stands in. */
  private lone(node: ExpressionOf<'identifier'>, isCalled: boolean, site: Site): string | undefined {
    const { usage } = this;
    const declared = declarationOf(usage, node, site);
    // Such as `FName(Text)`, which makes a value and asks the game nothing.
    if (isCalled && !declared && /^F[A-Z][a-z]/.test(node.name)) return undefined;
    const global = usage.lookUp(spanText(site.script.text, node), site.namespace)?.declared.name;
    if (!declared?.holder && (global !== undefined || node.scope !== undefined || !site.self))
      return global ?? spanText(site.script.text, node);
    const self = this.take(
      ({ type }) => type !== undefined && derivesFrom(usage, type, site.self?.name ?? ''),
    );
    if (self) return `${self.name}.${node.name}`;
    if (declared || !isCalled) return undefined;
    const isFree = usage.named
      .get(node.name)
      ?.some((one) => one.node.kind === 'identifier' && !one.site.self);
    if (!isFree)
      this.doubt(
        0.15,
        `${node.name} may be a method of the class that calls it, which the bridge cannot reach.`,
      );
    return node.name;
  }

  /** Undefined where it needs something that the bridge does not have. */
  use(node: Mention['node'], call: ExpressionOf<'call'> | undefined, site: Site): string | undefined {
    const isMember = node.kind === 'member';
    const start = isMember ? this.receiver(node.object, site) : this.lone(node, call !== undefined, site);
    if (start === undefined) return undefined;
    const [name, holder] = [lastName(node), this.parameters.find((one) => one.name === start)?.type];
    const declaration = declarationOf(this.usage, node, site) ?? memberOf(this.usage, holder, name);
    if (declaration && !this.isReachable(declaration, name)) return undefined;
    const [head, declared] = [isMember ? `${start}.${name}` : start, declaration?.node];
    if (!call) return head;
    const parameters = declared?.kind === 'function' ? declared.parameters : [];
    // A mixin's first parameter is what it is called on.
    const own =
      declared?.kind === 'function' && declared.qualifiers.includes('mixin')
        ? parameters.slice(1)
        : parameters;
    const args = call.args.map(({ name: given, value }, i) => {
      const type = (given === undefined ? own[i] : own.find((one) => one.name?.text === given))?.type;
      const code = this.value(value, site, type && typeName(type));
      return code && (given === undefined ? code : `${given} = ${code}`);
    });
    return args.includes(undefined) ? undefined : `${head}(${args.join(', ')})`;
  }
}
