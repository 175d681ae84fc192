import type { Expression, Statement, TypeNode } from '../../script/ast.ts';
import { type Span, spanText } from '../../script/span.ts';
import type { Run } from '../budget.ts';
import { type Datum, Unknown } from '../data.ts';
import type { Finding, FindingCode } from '../finding.ts';
import type { Resolver } from '../resolver.ts';
import type { Declared, DeclaredClass, Source } from '../symbols.ts';
import { nothing, type Shape, type Type, unknown } from '../types.ts';
import type { Action, Callable, Code, CompiledFunction, Effect, Step } from './code.ts';

/** What the place of an expression says about it. */
export interface Use {
  readonly wanted?: Type;
  /** It is assigned to or filled, so an unknown name is a misspelt property rather than a missing call. */
  readonly writing?: boolean;
}

/** The parts of the compiler call each other through this, and share its caches. */
export interface Program {
  readonly resolver: Resolver;
  /** Global variables that some script assigns to. */
  readonly changedGlobals: Set<Declared>;
  readonly report: (finding: Finding, owner: DeclaredClass | undefined) => void;
  readonly expression: (node: Expression, scope: Scope, use: Use) => Code;
  readonly statement: (node: Statement, scope: Scope) => Action;
  /** Notes that a function is in use, and gives a way to get it compiled. */
  readonly function: (callable: Callable) => () => CompiledFunction;
  readonly steps: (declared: DeclaredClass) => readonly Step[];
  readonly global: (declared: Declared) => Code;
  readonly enumValues: (declared: Declared) => ReadonlyMap<string, Code>;
  /** The value of a variable that is declared without one. */
  readonly create: (type: Type, run: Run) => Datum;
}

export interface Local {
  readonly name: string;
  readonly type: Type;
  readonly index: number;
  readonly isReference: boolean;
  /** For a reference: what it refers to. */
  readonly target?: Effect | undefined;
  readonly constant?: Code['constant'] | undefined;
}

/** Where in the mod some script stands. */
export interface Site {
  readonly source: Source;
  readonly namespace: string;
  readonly owner?: DeclaredClass | undefined;
}

const maxNesting = 400;

/** The compiler's position within one function. */
export class Scope {
  readonly effects: Effect[] = [];
  readonly self: Shape | undefined;
  /** The levels of the loops and switches around this point. */
  level = 0;
  loopLevel = 0;
  /** The property that the current statement sets. */
  property: string | undefined;
  /** Within a method that may not change its object. */
  isConst = false;
  private visible: Local[] = [];
  private blockStart = 0;
  private size = 0;
  private nesting = 0;

  constructor(
    readonly program: Program,
    readonly site: Site,
    readonly returns: Type = nothing,
    readonly method?: string,
  ) {
    this.self = site.owner && program.resolver.shape(site.owner);
  }

  expression(node: Expression, use: Use = {}): Code {
    if (this.nesting >= maxNesting) return this.cannotRun(node, 'This expression is too long to run.');
    this.nesting++;
    const code = this.program.expression(node, this, use);
    this.nesting--;
    return code;
  }

  statement(node: Statement): Action {
    return this.program.statement(node, this);
  }

  type(node: TypeNode): Type {
    return this.program.resolver.type(node, this.site.namespace);
  }

  text(span: Span): string {
    return spanText(this.site.source.text, span);
  }

  declare(local: Omit<Local, 'index'>): number {
    this.visible.push({ ...local, index: this.size });
    return this.size++;
  }

  /** A local that script cannot name. */
  scratch(): number {
    return this.size++;
  }

  localNames(): string[] {
    return this.visible.map(({ name }) => name);
  }

  local(name: string): Local | undefined {
    return this.visible.findLast((local) => local.name === name);
  }

  /** Locals declared within `compile` end with it. */
  block<T>(compile: () => T): T {
    const outer = this.blockStart;
    this.blockStart = this.visible.length;
    const compiled = compile();
    this.visible.length = this.blockStart;
    this.blockStart = outer;
    return compiled;
  }

  declaredInBlock(name: string): boolean {
    return this.visible.findLastIndex((local) => local.name === name) >= this.blockStart;
  }

  wrote({ target }: Code): void {
    if (!target) return;
    this.effects.push(target);
    if (target.kind === 'global') this.program.changedGlobals.add(target.declared);
    if (target.kind === 'member' && this.method === undefined) this.property ??= target.path.join('.');
  }

  report(code: FindingCode, { start, end }: Span, message: string, replacement?: string): void {
    const { property, method } = this;
    const finding = {
      code,
      message,
      file: this.site.source.path,
      span: { start, end },
      property,
      method,
      replacement,
    };
    this.program.report(finding, this.site.owner);
  }

  /** Reports a fault, and gives code whose value is unknown for that reason. */
  fail(code: FindingCode, span: Span, message: string, replacement?: string): Code {
    this.report(code, span, message, replacement);
    return this.unknown(span, message);
  }

  cannotRun(span: Span, reason: string): Code {
    return this.fail('cannot-run', span, reason);
  }

  unknown(span: Span, reason: string): Code {
    const thrown = new Unknown(reason, { file: this.site.source.path, offset: span.start });
    return {
      type: unknown,
      run: () => {
        throw thrown;
      },
    };
  }
}
