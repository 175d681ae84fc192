import type { Callable } from '../../engine/compile/code.ts';
import { methodsNamed } from '../../engine/compile/methods.ts';
import { Resolver } from '../../engine/resolver.ts';
import type { DeclaredClass, Symbols } from '../../engine/symbols.ts';
import type { Shape } from '../../engine/types.ts';
import { type ContentType, propertyWithRole } from '../../game/content-type.ts';
import { entry, type Profile } from '../../game/profile.ts';
import type { Value } from '../../game/value.ts';
import { dormantName } from '../../rules/bindings.ts';
import { readBody } from '../../script/method-body.ts';
import { contains } from '../../script/span.ts';
import { styleOf } from '../../script/style.ts';
import type { MethodState, ModClass, PropertyState, ScriptAt } from '../model.ts';
import { spacedName } from '../names.ts';
import { evaluate, type Evaluation, placeIn } from './evaluation.ts';
import { readKeptCode } from './kept-code.ts';
import { readProperties } from './properties.ts';

/** A class as the mod shows it, with the engine's side of it. */
export interface Reading {
  readonly modClass: ModClass;
  readonly declared: DeclaredClass;
  readonly resolver: Resolver;
  readonly evaluation: Evaluation | undefined;
}

/** The override that the game would call: the nearest, and among overloads the one that fits. */
export function findOverride({ classes }: Shape, type: ContentType, name: string): Callable | undefined {
  const namesakes = classes.flatMap((owner) =>
    [name, dormantName(name)].flatMap((one) => methodsNamed([owner], one)),
  );
  const count = entry(type.methods, name)?.parameters.length;
  return namesakes.find(({ node }) => node.parameters.length === count) ?? namesakes[0];
}

function readMethods(scriptAt: ScriptAt, shape: Shape, type: ContentType): Record<string, MethodState> {
  const methods: Record<string, MethodState> = {};
  for (const name of Object.keys(type.methods)) {
    const { node, source, owner } = findOverride(shape, type, name) ?? {};
    if (!node || !source || !owner) continue;
    const body = node.body ? readBody(source.text, node.body, styleOf(source, owner.node)) : '';
    methods[name] = { ...placeIn(scriptAt, source.path, node), name, class: owner.name, node, body };
  }
  return methods;
}

function knownValues(
  type: ContentType,
  properties: Readonly<Record<string, PropertyState>>,
): Record<string, Value> {
  return Object.fromEntries(
    Object.keys(type.properties).flatMap((name) => {
      const value = properties[name]?.value;
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

/** An inherited name would give parent and child the same label. */
function labelOf(name: string, state: PropertyState | undefined): string {
  const value = state?.origin === 'own' ? state.value : undefined;
  return typeof value === 'string' && value.trim() !== '' ? value : spacedName(name);
}

export function readClass(
  scriptAt: ScriptAt,
  symbols: Symbols,
  profile: Profile,
  declared: DeclaredClass,
): Reading {
  const { name, node, source } = declared;
  const resolver = new Resolver(symbols, profile);
  const { classes, gameBase, cyclic } = resolver.lineage(declared);
  const shape = resolver.shape(declared);
  const type =
    shape.origin === 'content'
      ? profile.contentTypes.find(({ base }) => shape.lineage.includes(base, classes.length))
      : undefined;
  const evaluation = type && evaluate(resolver, declared);
  const properties = evaluation ? readProperties(scriptAt, evaluation, type) : {};
  const methods = type ? readMethods(scriptAt, shape, type) : {};
  const modClass: ModClass = {
    ...placeIn(scriptAt, source.path, node),
    line: placeIn(scriptAt, source.path, node.name).line,
    name,
    node,
    label: labelOf(name, type && properties[propertyWithRole(type, 'name') ?? '']),
    type,
    ancestors: classes.slice(1).map((ancestor) => ancestor.name),
    gameBase,
    cyclic,
    faults: source.faults.filter((fault) => contains(node, fault)),
    properties,
    values: type ? knownValues(type, properties) : {},
    methods,
    keptCode: readKeptCode(scriptAt, declared, { properties, methods }),
    findings: [...(evaluation?.findings ?? [])],
  };
  return { modClass, declared, resolver, evaluation };
}
