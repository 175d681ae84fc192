import { asUnknown } from '../engine/budget.ts';
import type { Datum } from '../engine/data.ts';
import { noDice, type Surroundings } from '../engine/surroundings.ts';
import type { BuiltEvent } from '../events/build.ts';
import { typeInScript } from '../events/script/named.ts';
import type { Reading } from '../events/script/pen.ts';
import { ruleScript } from '../events/script/rules.ts';
import { contextIn } from '../events/words/context.ts';
import { keyOf, nodesOf, type Rule, typeOf } from '../rules/rule.ts';
import { ruleText } from '../rules/text/print.ts';
import type { Runner } from './program.ts';
import type { Play } from './state.ts';
import type { ClauseView } from './trace.ts';

function leavesOf(rule: Rule): Rule[] {
  return rule.kind === 'all' || rule.kind === 'any' ? rule.parts.flatMap(leavesOf) : [rule];
}

/** The words of a clause whose values explain it. */
function factsIn(clause: Rule): Rule[] {
  const facts = nodesOf(clause).filter((node) => {
    const type = typeOf(node);
    return node.kind === 'word' && (type?.kind === 'number' || (type?.kind === 'choice' && !type.scripts));
  });
  return [...new Map(facts.map((fact) => [keyOf(fact), fact])).values()];
}

function returnType(event: BuiltEvent, rule: Rule): string {
  const type = typeOf(rule);
  if (type?.kind === 'choice') return type.enum ?? 'FName';
  return typeInScript(event.logic.pen.realm, type?.kind === 'number' ? 'number' : 'bool');
}

const runners = new WeakMap<object, WeakMap<Reading, Runner>>();

/** Runs pieces of a rule on a scene, each by itself. No die is rolled. A reading must always come with the same pieces. */
export function pieceRunner(
  { program }: Play,
  surroundings: Surroundings,
  event: BuiltEvent,
  reading: Reading,
  pieces: readonly Rule[],
  scene: Datum,
): (piece: Rule) => string | number | boolean | undefined {
  const [{ namespace, sceneType }, { scope }] = [event.logic.pen, reading];
  const functions = pieces.map(
    (piece, i) =>
      `${returnType(event, piece)} Piece${i}(${sceneType}& S) { return ${ruleScript(scope, piece)}; }`,
  );
  const known = runners.get(program) ?? new WeakMap<Reading, Runner>();
  const runner = known.get(reading) ?? program.with(`namespace ${namespace}\n{\n${functions.join('\n')}\n}`);
  runners.set(program, known.set(reading, runner));

  return (piece) => {
    try {
      const value = runner.call(
        `${namespace}::Piece${pieces.indexOf(piece)}`,
        { ...surroundings, ...noDice, watch: undefined },
        scene,
      );
      return typeof value === 'object' ? undefined : value;
    } catch (error) {
      asUnknown(error);
      return undefined;
    }
  };
}

/** Runs each clause of an event's condition by itself, on the scene that it has just failed for. */
export function clausesOf(
  play: Play,
  surroundings: Surroundings,
  event: BuiltEvent,
  reading: Reading,
  scene: Datum,
): ClauseView[] {
  const { scope, rule } = reading;
  const pieces = leavesOf(rule).flatMap((clause) => [clause, ...factsIn(clause)]);
  const valueOf = pieceRunner(play, surroundings, event, reading, pieces, scene);
  const context = contextIn(scope);
  return leavesOf(rule).map((clause) => {
    const holds = valueOf(clause);
    const values = factsIn(clause).flatMap((fact) => {
      const value = valueOf(fact);
      return value === undefined
        ? []
        : `${ruleText(fact, context)} is ${typeof value === 'number' ? Number(value.toFixed(4)) : value || 'unset'}`;
    });
    return { text: ruleText(clause, context), holds: typeof holds === 'boolean' ? holds : undefined, values };
  });
}
