import type { JSONPath } from 'jsonc-parser';
import * as Type from 'typebox';
import { list, record, text, whole } from '../../events/schema/parts.ts';
import type { Value } from '../../game/value.ts';
import { happeningKinds, type Input, longestWait } from '../inputs.ts';
import type { SavedOrigin } from './origins.ts';
import { startSchema, stateSchema } from './start-schema.ts';

export const optionStates = ['enabled', 'greyed', 'hidden'] as const;

export type Expectation =
  /** `event/page`, or `none`. */
  | { readonly page: string }
  /** A part of the open popup's title, body or shown options. */
  | { readonly text: string }
  | { readonly option: string; readonly is: (typeof optionStates)[number] }
  /** Null is unset. A local is that of the latest chain to have set it. */
  | { readonly variable: string; readonly of?: string | undefined; readonly is: Value }
  | { readonly fact: string; readonly of: string; readonly is: Value }
  /** Since the start: whether, or how often. */
  | { readonly fired: string; readonly is: boolean | number }
  /** Whether, or for which day. */
  | { readonly queued: string; readonly is: boolean | number }
  | { readonly day: number };

export type Step = Input & { readonly expect?: readonly Expectation[] | undefined };

export interface Scenario extends SavedOrigin {
  readonly note?: string | undefined;
  readonly steps: readonly Step[];
}

/** For each kind, the keys that it must have, and then those that it may. */
type Shapes = Readonly<Record<string, readonly [readonly string[], (readonly string[])?]>>;

const stepShapes: Shapes = {
  wait: [[], ['days']],
  choose: [['option'], ['text', 'page']],
  start: [['event'], ['slots']],
  ...Object.fromEntries(happeningKinds.map((kind) => [kind, [['who', 'class']]])),
};

const expectationShapes: Shapes = {
  page: [[]],
  text: [[]],
  option: [['is']],
  variable: [['is'], ['of']],
  fact: [['of', 'is']],
  fired: [['is']],
  queued: [['is']],
  day: [[]],
};

// One record for all kinds, and not a union, so that a fault is told of the key that has it.
const expectationSchema = record({
  page: text('The open popup as event/page, or none.'),
  text: text('A part of the open popup’s title, body or shown options.'),
  option: text(`An option’s id. "is": ${optionStates.join(', ')}.`),
  variable: text('A variable’s name. "is": its value, or null while it is unset.'),
  fact: text('A rule word, such as treasury or traits. "is": its value.'),
  fired: text('An event. "is": true, false, or how often it has fired.'),
  queued: text('An event. "is": true, false, or the day that it is due.'),
  day: Type.Optional(Type.Integer({ minimum: 0, description: 'Today.' })),
  of: text('Whose variable or fact, by name.'),
  is: Type.Optional(Type.Unknown()),
});

export const stepKeys = ['do', 'days', 'event', 'slots', 'option', 'text', 'page', 'who', 'class', 'expect'];

const stepSchema = record({
  do: Type.Enum(Object.keys(stepShapes)),
  days: whole(`For wait: at most so many days, or until a popup opens. ${longestWait} if left out.`),
  event: text('For start: it fires now, whatever its trigger, limits and condition.'),
  slots: Type.Optional(
    Type.Object({}, { additionalProperties: Type.String(), description: 'For start: names by slot.' }),
  ),
  option: text('For choose: its id.'),
  text: text('For choose: what the player types.'),
  page: text('For choose: the popup that must be open, as event/page.'),
  who: text('A settlement or character, by name.'),
  class: text('The disease, building or trait.'),
  expect: list(expectationSchema, 'What must hold after this step.'),
});

export const scenarioFolder = 'Studio/scenarios';

export const scenarioFile = {
  path: `${scenarioFolder}/*.json`,
  version: 1,
  schema: Type.Object(
    {
      $schema: text('For editors.'),
      version: Type.Literal(1),
      name: text('The file’s name if left out.'),
      note: text('For whoever reads it.'),
      steps: Type.Unsafe<readonly Step[]>(Type.Array(stepSchema)),
      start: startSchema,
      state: Type.Optional(stateSchema),
    },
    {
      additionalProperties: false,
      $schema: 'http://json-schema.org/draft-07/schema#',
      title: 'Scriptorium scenario',
    },
  ),
};

function shapeFault(shapes: Shapes, kind: string, keys: readonly string[]): string | undefined {
  const [needed = [], allowed = []] = shapes[kind] ?? [];
  const lacking = needed.find((key) => !keys.includes(key));
  const stray = keys.find((key) => !needed.includes(key) && !allowed.includes(key));
  return lacking ? `"${kind}" needs "${lacking}".` : stray && `"${stray}" does not go with "${kind}".`;
}

function expectationFault(expectation: Expectation): string | undefined {
  const keys = Object.keys(expectation);
  const kind = keys.find((key) => Object.hasOwn(expectationShapes, key));
  if (!kind) return `An expectation needs one of ${Object.keys(expectationShapes).join(', ')}.`;
  const others = keys.filter((key) => key !== kind);
  const misshapen = shapeFault(expectationShapes, kind, others);
  if (misshapen) return misshapen;
  if ('text' in expectation && expectation.text.trim() === '')
    return 'An empty "text" would always be found.';
  if ('option' in expectation && !optionStates.includes(expectation.is))
    return `"is" of an option must be one of ${optionStates.join(', ')}.`;
  if (!('fired' in expectation || 'queued' in expectation)) return undefined;
  const { is } = expectation;
  return typeof is === 'boolean' || (Number.isInteger(is) && is >= 0)
    ? undefined
    : `"is" of "${kind}" must be true, false or a whole number.`;
}

/** What the schema cannot say: which keys go together. */
export function stepsFault(steps: readonly Step[]): readonly [JSONPath, string] | undefined {
  for (const [i, { do: kind, expect = [], ...rest }] of steps.entries()) {
    const own = shapeFault(stepShapes, kind, Object.keys(rest));
    if (own) return [['steps', i], `Step ${i + 1}: ${own}`];
    for (const [j, expectation] of expect.entries()) {
      const fault = expectationFault(expectation);
      if (fault) return [['steps', i, 'expect', j], `Step ${i + 1}: ${fault}`];
    }
  }
  return undefined;
}
