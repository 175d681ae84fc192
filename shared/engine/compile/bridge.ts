import type { CallBinding, Meaning } from '../../rules/binding.ts';
import { callOfFlag, findBinding, flagOf, isBridgePath } from '../../rules/bindings.ts';
import { activeFlag, isGeneratedPath } from '../../rules/generated.ts';
import { lexiconOf, wordNamed } from '../../rules/lexicon.ts';
import type { ExpressionOf } from '../../script/ast.ts';
import { type Datum, Instance, instanceOf, known, plainText } from '../data.ts';
import { gameTypes } from '../game-types.ts';
import type { Declared } from '../symbols.ts';
import { bool, float, gameShaped, int, isShaped, nothing, text, type Type, unknown } from '../types.ts';
import { slotRoute, typeNameOf, wordType } from '../world-types.ts';
import { asked } from './asked.ts';
import { type Code, constant, runner } from './code.ts';
import { compileAs } from './conversion.ts';
import { slotCode } from './members.ts';
import type { Scope } from './scope.ts';

type Call = ExpressionOf<'call'>;
type FactMeaning = Extract<Meaning, { of: unknown }>;

function nameInBridge(declared: Declared | undefined): string {
  return declared && isBridgePath(declared.source.path) ? declared.name.replace(/^.*::/, '') : '';
}

/** The preview passes every guard, since it knows what each word means. */
export function bridgeFlag(declared: Declared): Code | undefined {
  const isEvents = isGeneratedPath(declared.source.path) && declared.name.endsWith(`::${activeFlag}`);
  return isEvents || callOfFlag(nameInBridge(declared)) !== undefined ? constant(bool, true) : undefined;
}

/** The real members are not published. These are what the preview shows. */
const buildResult = gameShaped('struct', 'FBuildRequirementResult', [
  { name: 'allowed', type: bool },
  { name: 'reason', type: text },
]);

function argument(scope: Scope, node: Call, index: number, type: Type): Code {
  return compileAs(scope, node.args[index]?.value ?? node, type);
}

function factCode(scope: Scope, node: Call, { of, fact }: FactMeaning): Code {
  const wanted = typeNameOf(of);
  const subject = scope.expression(node.args[0]?.value ?? node);
  if (subject.type.kind === 'unknown') return subject;
  if (subject.type.name !== wanted || !isShaped(subject.type))
    return scope.fail(
      'rule-invalid',
      node,
      `${scope.text(node.callee)} takes ${wanted}, not ${subject.type.name}.`,
    );
  return slotRoute(subject.type.shape(), fact).reduce(
    (object, index) => (isShaped(object.type) ? slotCode(scope, object, object.type.shape(), index) : object),
    subject,
  );
}

function holds(scope: Scope, node: Call, list: Code): Code {
  const item = argument(scope, node, 1, list.type.kind === 'list' ? list.type.of : unknown);
  const read = scope.effects.findLastIndex((effect) => effect.kind === 'read');
  const [effect, name] = [scope.effects[read], item.constant?.value];
  if (effect?.kind === 'read' && typeof name === 'string') scope.effects[read] = { ...effect, item: name };
  const items = runner<Datum[]>(list);
  return { type: bool, run: (frame) => items(frame).includes(item.run(frame)) };
}

function adjust(scope: Scope, node: Call, { of, fact }: FactMeaning): Code {
  const holder = fact.includes('.')
    ? factCode(scope, node, { kind: 'read', of, fact: fact.replace(/\.\w+$/, '') })
    : undefined;
  const target = holder ?? factCode(scope, node, { kind: 'read', of, fact });
  const amount = runner<number>(argument(scope, node, 1, float));
  scope.effects.push({ kind: 'adjust' });
  // A stat has only a getter, so its slot is reached through the object that holds it.
  const [index = 0] = isShaped(target.type) ? slotRoute(target.type.shape(), fact.replace(/^.*\./, '')) : [];
  return {
    type: nothing,
    run: (frame) => {
      const change = target.type === int ? Math.trunc(amount(frame)) : amount(frame);
      const place =
        target.cell && !holder ? target.cell(frame) : { holder: instanceOf(target.run(frame)).slots, index };
      return (place.holder[place.index] = Number(known(place.holder[place.index])) + change);
    },
  };
}

function compileMeaning(scope: Scope, node: Call, binding: CallBinding): Code {
  const { meaning, word = '' } = binding;
  if (meaning.kind === 'asked') return asked(scope, node, binding);
  if (meaning.kind === 'build-result') {
    const args = [bool, text].map((type, i) => argument(scope, node, i, type).run);
    return {
      type: buildResult,
      run: (frame) =>
        new Instance(
          buildResult.shape(),
          args.map((run) => run(frame)),
        ),
    };
  }
  if (meaning.of === 'moment') {
    const fact = scope.effects.push({ kind: 'read', word }) - 1;
    const { profile } = scope.program.resolver;
    const type = wordType(wordNamed(lexiconOf(profile), word).gives, gameTypes(profile));
    // The installed game may complete an enum, whose members are then held by their places.
    if (type.kind === 'enum' && type.complete)
      return {
        type,
        fact,
        run: ({ run }) => type.members.indexOf(plainText(run.surroundings.fact(meaning.fact))),
      };
    return { type, fact, run: (frame) => frame.run.surroundings.fact(meaning.fact) };
  }
  if (meaning.kind === 'adjust') {
    // An event's surroundings keep the world's books, and so make the change themselves.
    const [own, theirs] = [adjust(scope, node, meaning), asked(scope, node, binding)];
    return { type: nothing, run: (frame) => (frame.run.surroundings.ask ? theirs : own).run(frame) };
  }
  const { type, run, route, fact } = factCode(scope, node, meaning);
  return meaning.kind === 'holds' && type.kind === 'list'
    ? holds(scope, node, { type, run })
    : { type, run, route, fact };
}

/** Runs the meaning of a bridge function's word, and never its body. Undefined for any other function. */
export function callBridge(scope: Scope, node: Call, declared: Declared | undefined): Code | undefined {
  const [name, { resolver }] = [nameInBridge(declared), scope.program];
  if (!declared || name === '') return undefined;
  const binding = findBinding(lexiconOf(resolver.profile).bindings, name);
  // Its body may be a stand-in, whose result must not pass for the word's.
  if (!binding && resolver.lookUp(flagOf(name), declared.namespace).length > 0)
    return scope.cannotRun(node.callee, `${name} serves a rule word that no extension declares.`);
  if (binding?.kind !== 'call') return undefined;
  if (node.args.length === binding.parameters.length) return compileMeaning(scope, node, binding);
  const names = binding.parameters.map(({ name }) => name).join(', ');
  return scope.fail('rule-invalid', node, `These arguments do not fit ${binding.name}(${names}).`);
}
