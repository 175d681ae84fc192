import * as Type from 'typebox';

export const wordSubjects = ['character', 'faction', 'settlement', 'army'] as const;
export const wordTypes = ['number', 'truth', 'text', 'choice', 'class'] as const;
export const wordAdders = ['events', 'modifiers-and-events'] as const;

/** Far beyond any real amount, and still exact in whole numbers. */
export const largestFact = 1_000_000_000;

const end = (description: string): Type.TOptional<Type.TNumber> =>
  Type.Optional(Type.Number({ minimum: -largestFact, maximum: largestFact, description }));
const flag = (description: string): Type.TOptional<Type.TBoolean> =>
  Type.Optional(Type.Boolean({ description }));

/** Only the shape. What else can be wrong with a word is found as it is merged, and costs only that word. */
export const wordSchema = Type.Object(
  {
    name: Type.String({ description: 'As rule text spells it: lower-case letters, digits and _.' }),
    label: Type.Optional(Type.String({ description: 'By default, the name spaced out.' })),
    help: Type.Optional(Type.String({ description: 'One line, shown in pickers and in the bridge.' })),
    of: Type.Enum([...wordSubjects], { description: 'What it speaks of.' }),
    type: Type.Enum([...wordTypes]),
    min: end('For a number: the least that it can be.'),
    max: end('For a number: the most that it can be.'),
    whole: flag('For a number: script holds it as an int.'),
    percent: flag('For a number: it is a share, shown as a percentage.'),
    addedBy: Type.Optional(
      Type.Enum([...wordAdders], {
        description: 'For a number: what may add to it. Modifiers are those of traits and buildings.',
      }),
    ),
    better: Type.Optional(
      Type.Enum(['higher', 'lower'], {
        description: 'For a number: what a player wants. By default, higher.',
      }),
    ),
    options: Type.Optional(
      Type.Array(Type.String(), { description: 'For a choice. Script holds an FName.' }),
    ),
    base: Type.Optional(Type.String({ description: 'For a class: a content type’s class, such as UTrait.' })),
    sample: Type.Optional(
      Type.Union([Type.Number(), Type.Boolean(), Type.String()], {
        description: 'Its value for whoever in the sample world does not state one.',
      }),
    ),
    script: Type.Optional(
      Type.String({
        description:
          'The call or property that reads it, such as {it}.GetPiety(). Without one, it gets a binding.',
      }),
    ),
  },
  { additionalProperties: false },
);

/** A rule word that an extension adds. */
export type DeclaredWord = Readonly<Type.Static<typeof wordSchema>>;
