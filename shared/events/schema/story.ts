import * as Type from 'typebox';
import { effectDefinitions, effects, slotKinds } from './effect.ts';
import { optionSchema, variantSchema } from './page.ts';
import { choice, type Frozen, ignores, list, name, record, text } from './parts.ts';

export const variableTypes = ['int', 'float', 'bool', 'text', 'name'] as const;
export const variableScopes = ['global', 'local', 'character', 'settlement'] as const;
export const parameterTypes = ['number', 'bool', 'trait', ...slotKinds] as const;

const variableSchema = record({
  name: name('Its case does not matter.'),
  type: Type.Enum([...variableTypes]),
  scope: choice(variableScopes, 'Global if left out. A local one is shared by an event and its follow-ups.'),
  default: text('What it reads as in a rule until it is set.'),
  help: text('What it is for.'),
});

const parameterSchema = record({
  name: name('What the rule calls it.'),
  type: Type.Enum([...parameterTypes]),
  default: text('As rule text. With one, the argument may be left out.'),
  help: text('What it is for.'),
});

const named = {
  name: name('What pickers and rule text call it.'),
  help: text('Shown in pickers.'),
  parameters: list(parameterSchema, 'In order.'),
};

export const storyPath = 'Studio/story.json';
export const storyVersion = 1;

export const storySchema = Type.Object(
  {
    $schema: text('For editors.'),
    version: Type.Literal(storyVersion),
    variables: list(variableSchema, 'What events remember.'),
    conditions: list(record({ ...named, when: text('A condition.') }), 'Named conditions.'),
    effects: list(record({ ...named, effects: effects('What it does.') }), 'Named effects.'),
    pools: list(
      record({
        name: name('A text takes one of these by {@name}.'),
        texts: list(variantSchema, 'One is picked by weight.'),
      }),
      'Shared texts.',
    ),
    optionSets: list(
      record({
        name: name('What pages add it by.'),
        options: list(optionSchema, 'Their links name pages of the event that adds them.'),
      }),
      'Shared options.',
    ),
    ignore: ignores,
  },
  {
    additionalProperties: false,
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'What a mod’s events share',
    definitions: effectDefinitions,
  },
);

export type Story = Frozen<Type.Static<typeof storySchema>>;
export type Variable = Frozen<Type.Static<typeof variableSchema>>;
export type Parameter = Frozen<Type.Static<typeof parameterSchema>>;

export const emptyStory: Story = { version: storyVersion };

/** Every character has it, without its being declared. */
export const stageVariable: Variable = {
  name: 'stage',
  type: 'name',
  scope: 'character',
  help: 'Where the character stands in their story.',
};

export function variablesOf({ variables = [] }: Story): readonly Variable[] {
  return [...variables, stageVariable];
}

/** The first of this name, whatever its case. */
export function byName<Item extends { readonly name: string }>(
  items: readonly Item[] | undefined,
  wanted: string,
): Item | undefined {
  return items?.find((item) => item.name.toLowerCase() === wanted.toLowerCase());
}
