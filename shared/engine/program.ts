import { isGeneratedPath } from '../rules/generated.ts';
import type { FunctionNode } from '../script/ast.ts';
import type { Callable, Code, CompiledFunction, Step } from './compile/code.ts';
import { compileExpression } from './compile/expressions.ts';
import { compileFunction, compileSteps } from './compile/functions.ts';
import { circularGlobal, compileGlobal, numberEnum } from './compile/globals.ts';
import { emptyValue } from './compile/instances.ts';
import { functionsOf } from './compile/methods.ts';
import type { Program } from './compile/scope.ts';
import { compileStatement } from './compile/statements.ts';
import type { Finding } from './finding.ts';
import type { Resolver } from './resolver.ts';
import type { Declared, DeclaredClass } from './symbols.ts';

export interface CompiledClass {
  readonly program: Program;
  /** From the class itself, and from the functions, constants and structs that it reaches. */
  readonly findings: readonly Finding[];
}

/** A chain of constants, each defined by the next, is followed this far. */
const maxGlobalChain = 100;

/** Compiles each function when it is first needed. `functions` collects those that have been named. */
export function openProgram(
  resolver: Resolver,
  report: Program['report'],
  functions = new Map<FunctionNode, () => CompiledFunction>(),
): Program {
  const steps = new Map<DeclaredClass, readonly Step[]>();
  const globals = new Map<Declared, Code>();
  const enums = new Map<Declared, Map<string, Code>>();
  let globalChain = 0;

  const program: Program = {
    resolver,
    changedGlobals: new Set(),
    expression: compileExpression,
    statement: compileStatement,
    create: (type, run) => emptyValue(program, type, run),
    report,
    function: (callable: Callable) => {
      let compiled: CompiledFunction | undefined;
      const get =
        functions.get(callable.node) ??
        ((): CompiledFunction => (compiled ??= compileFunction(program, callable)));
      functions.set(callable.node, get);
      return get;
    },
    steps: (declared) => {
      const compiled = steps.get(declared) ?? compileSteps(program, declared);
      steps.set(declared, compiled);
      return compiled;
    },
    global: (declared) => {
      let code = globals.get(declared);
      if (code) return code;
      code = circularGlobal(program, declared);
      globals.set(declared, code);
      if (++globalChain <= maxGlobalChain) code = compileGlobal(program, declared);
      globalChain--;
      globals.set(declared, code);
      return code;
    },
    enumValues: (declared) => {
      let values = enums.get(declared);
      if (values) return values;
      enums.set(declared, (values = new Map()));
      numberEnum(program, declared, values);
      return values;
    },
  };
  return program;
}

/**
 * Compiles a class and all that it reaches. Each class gets a program of its own, so that its resolver
 * knows exactly what it depends on.
 */
export function compileClass(resolver: Resolver, subject: DeclaredClass): CompiledClass {
  const findings: Finding[] = [];
  const functions = new Map<FunctionNode, () => CompiledFunction>();
  const report: Program['report'] = (finding, owner) => {
    if (owner === subject || owner?.node.kind !== 'class') findings.push(finding);
  };
  const program = openProgram(resolver, report, functions);
  const { classes } = resolver.shape(subject);
  classes.forEach(program.steps);
  // Each page of an event reaches all the others, and nothing in generated script is the modder's to mend.
  if (isGeneratedPath(subject.source.path)) return { program, findings: [] };
  for (const method of functionsOf(classes)) if (method.node.returns) program.function(method);
  // Compiling one function may add others, which this loop then reaches too.
  for (const compile of functions.values()) compile();
  return { program, findings };
}
