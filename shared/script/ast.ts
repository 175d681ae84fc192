import type { Span } from './span.ts';

export interface Identifier extends Span {
  readonly text: string;
}

/** `const TArray<FName>&in`. `name` holds any namespace: `Salt::FRoute`. */
export interface TypeNode extends Span {
  readonly name: string;
  readonly args: readonly TypeNode[];
  readonly isConst: boolean;
  readonly reference: 'none' | 'in' | 'out' | 'inout';
}

export type NumberType = 'int' | 'uint' | 'int64' | 'float32' | 'float';

export interface Argument {
  /** Set for `Name = value`. */
  readonly name?: string;
  readonly value: Expression;
}

/** One `{…}` of a format string. */
export interface FormatHole {
  readonly value: Expression;
  /** For `{X =}`: the text to print before the value. */
  readonly label: string;
  readonly specifier: string;
}

export type Expression = Span &
  (
    | { readonly kind: 'number'; readonly value: number; readonly type: NumberType }
    | { readonly kind: 'bool'; readonly value: boolean }
    | { readonly kind: 'string' | 'name-literal'; readonly value: string }
    | { readonly kind: 'format'; readonly parts: readonly (string | FormatHole)[] }
    | { readonly kind: 'null' | 'this' }
    /** `Price`, or `EArmyUnitType::Cavalry` with the scope `EArmyUnitType`. A leading `::` gives the scope ''. */
    | { readonly kind: 'identifier'; readonly scope: string | undefined; readonly name: string }
    | { readonly kind: 'member'; readonly object: Expression; readonly member: Identifier }
    | { readonly kind: 'index'; readonly object: Expression; readonly index: Expression }
    | { readonly kind: 'call'; readonly callee: Expression; readonly args: readonly Argument[] }
    /** `TArray<int>()`, or `Cast<UTrait>(X)`. */
    | { readonly kind: 'construct'; readonly type: TypeNode; readonly args: readonly Argument[] }
    | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
    | { readonly kind: 'step'; readonly by: 1 | -1; readonly prefix: boolean; readonly target: Expression }
    | {
        readonly kind: 'binary';
        readonly operator: string;
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: 'assign';
        readonly operator: string;
        readonly target: Expression;
        readonly value: Expression;
      }
    | {
        readonly kind: 'conditional';
        readonly test: Expression;
        readonly yes: Expression;
        readonly no: Expression;
      }
    | { readonly kind: 'group'; readonly inner: Expression }
    | { readonly kind: 'braces'; readonly items: readonly Expression[] }
  );

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export interface Declarator {
  readonly name: Identifier;
  /** `FLinearColor C(1, 0, 0)` is held as a `construct`. */
  readonly value: Expression | undefined;
}

export interface Variables extends Span {
  readonly kind: 'variables';
  readonly type: TypeNode;
  readonly declarators: readonly Declarator[];
}

/** Text that did not parse. `words` are the identifiers in it. */
export interface Unparsed extends Span {
  readonly kind: 'unparsed';
  readonly words: readonly string[];
}

export interface Block extends Span {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export interface SwitchCase {
  /** Undefined for `default:`. */
  readonly label: Expression | undefined;
  readonly statements: readonly Statement[];
}

export type Statement =
  | Block
  | Variables
  | Unparsed
  | (Span &
      (
        | { readonly kind: 'expression'; readonly expression: Expression }
        | {
            readonly kind: 'if';
            readonly test: Expression;
            readonly yes: Statement;
            readonly no: Statement | undefined;
          }
        /** `for`, `while`, and `do` with `bodyFirst`. */
        | {
            readonly kind: 'loop';
            readonly setup: Statement | undefined;
            readonly test: Expression | undefined;
            readonly advance: readonly Expression[];
            readonly body: Statement;
            readonly bodyFirst: boolean;
          }
        | {
            readonly kind: 'for-each';
            readonly type: TypeNode;
            readonly name: Identifier;
            readonly source: Expression;
            readonly body: Statement;
          }
        | { readonly kind: 'switch'; readonly subject: Expression; readonly cases: readonly SwitchCase[] }
        | { readonly kind: 'return'; readonly value: Expression | undefined }
        | { readonly kind: 'break' | 'continue' | 'empty' }
      ));

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };

/** `UFUNCTION(BlueprintOverride)`. `words` are the identifiers between its brackets. */
export interface Macro extends Span {
  readonly name: string;
  readonly words: readonly string[];
}

export interface ParameterNode extends Span {
  readonly type: TypeNode;
  readonly name: Identifier | undefined;
  readonly fallback: Expression | undefined;
}

/** A function, method or constructor. Its span includes its macro. */
export interface FunctionNode extends Span {
  readonly kind: 'function';
  readonly macro: Macro | undefined;
  /** Undefined where none is written: a constructor, rightly named or not. */
  readonly returns: TypeNode | undefined;
  readonly name: Identifier;
  readonly parameters: readonly ParameterNode[];
  /** `const`, `override`, `property` and the like, with `mixin`. */
  readonly qualifiers: readonly string[];
  /** From the return type to the last qualifier. */
  readonly signature: Span;
  readonly body: Block | undefined;
}

/** `default Price = 200;` */
export interface DefaultNode extends Span {
  readonly kind: 'default';
  readonly statement: Statement;
}

export type Member = FunctionNode | Variables | DefaultNode | Unparsed;

/** A class or struct. Its span includes its macro. */
export interface ClassNode extends Span {
  readonly kind: 'class' | 'struct';
  readonly macro: Macro | undefined;
  readonly name: Identifier;
  readonly parent: Identifier | undefined;
  /** From `{` to `}`, or to where the parser gave up. */
  readonly body: Span;
  readonly members: readonly Member[];
}

export interface EnumNode extends Span {
  readonly kind: 'enum';
  readonly name: Identifier;
  readonly members: readonly Declarator[];
}

export interface NamespaceNode extends Span {
  readonly kind: 'namespace';
  readonly name: Identifier;
  readonly declarations: readonly Declaration[];
}

/** A `delegate`, `event`, `asset` or `import`: read and kept, never run. */
export interface OpaqueNode extends Span {
  readonly kind: 'opaque';
  readonly name: Identifier;
}

export type Declaration =
  ClassNode | EnumNode | NamespaceNode | FunctionNode | Variables | OpaqueNode | Unparsed;

export interface SyntaxFault extends Span {
  readonly message: string;
}

export interface ParsedScript {
  readonly text: string;
  readonly declarations: readonly Declaration[];
  readonly faults: readonly SyntaxFault[];
  readonly comments: readonly Span[];
  /** Code under an `#if` whose flag is not known, so that it may or may not be in the game. */
  readonly uncertain: readonly Span[];
}
