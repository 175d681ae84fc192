import * as Type from 'typebox';
import { effects } from './effect.ts';
import { choice, flag, type Frozen, list, name, record, text, whole } from './parts.ts';

/** Where a branch leads nowhere, the event ends. */
export const routeSchema = record({
  by: Type.Enum(['condition', 'threshold', 'weight']),
  value: text('For a threshold: the value that is measured.'),
  branches: Type.Array(
    record({
      test: Type.String({
        description: 'A condition, the least value, or a weight. The first branch that fits is taken.',
      }),
      to: text('A page.'),
    }),
  ),
});

export const optionSchema = record({
  id: name('Names it in scenarios and in script.'),
  text: text('What the player reads.'),
  when: text('A condition. If it fails, the option is hidden, or greyed if there is a reason.'),
  reason: text('Why it is greyed.'),
  attempts: whole('How often it can be chosen in one firing.', 1),
  cost: text('Gold, as a value. Without a page for the poor, it is greyed for them.'),
  poor: text('The page for a player who cannot pay.'),
  ask: text('A text variable, which the player is asked to fill.'),
  answer: choice(
    ['accept', 'decline', 'defer'],
    'A declined event never fires again, and a deferred page comes back.',
  ),
  after: text('For defer: the days until it comes back.'),
  effects: effects('When it is chosen.'),
  check: Type.Optional(
    record({
      value: Type.String({ description: 'Such as governor.governance.' }),
      against: Type.String({ description: 'The value that it must reach.' }),
      luck: whole('A whole number up to this far either side of 0 is added. 20 if left out.'),
      success: text('A page.'),
      failure: text('A page.'),
    }),
  ),
  route: Type.Optional(routeSchema),
  next: text('The page that follows, unless a check or a route decides. Without one, the event ends.'),
});

export const variantSchema = record({
  text: Type.String(),
  when: text('A condition.'),
  weight: text('For a random pick: a value. 1 if left out.'),
  after: text('Only on arriving by this option, as page.option.'),
});

export const variantModes = ['first', 'random', 'sequence'] as const;

export const pageSchema = record({
  id: name('Names it in links and in script.'),
  at: Type.Optional(
    Type.Array(Type.Number(), {
      minItems: 2,
      maxItems: 2,
      description: 'Where it was dragged to on the graph.',
    }),
  ),
  silent: flag('It shows no popup.'),
  title: text('The event’s, if left out.'),
  speaker: text('A character’s slot.'),
  text: text('What happens, where no variant applies.'),
  vary: choice(
    variantModes,
    'How a variant is picked: the first that fits, by weight, or in turn by times seen.',
  ),
  variants: list(variantSchema, 'Other texts.'),
  enter: effects('On arriving.'),
  options: list(optionSchema, 'With none, the page is a notice.'),
  optionSets: list(
    record({ name: Type.String(), when: text('A condition.') }),
    'Shared options, added after its own.',
  ),
  leave: effects('On leaving, after the option’s own.'),
  route: Type.Optional(routeSchema),
  next: text('For a notice or a silent page: the page that follows, where the route picks none.'),
  outcome: choice(['completed', 'failed'], 'The event’s state if it ends here. Completed if left out.'),
});

export type Route = Frozen<Type.Static<typeof routeSchema>>;
export type Option = Frozen<Type.Static<typeof optionSchema>>;
export type Variant = Frozen<Type.Static<typeof variantSchema>>;
export type Page = Frozen<Type.Static<typeof pageSchema>>;
