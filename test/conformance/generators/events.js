import fc from 'fast-check';
import { effectKinds } from '../../../shared/events/effect-kinds.ts';
import { slotKinds } from '../../../shared/events/schema/effect.ts';
import { triggerKinds } from '../../../shared/events/schema/event.ts';
import { parameterTypes, variableScopes, variableTypes } from '../../../shared/events/schema/story.ts';

const oneOf = (...values) => fc.constantFrom(...values);
const some = (item, maxLength) => fc.array(item, { maxLength });
const loose = (keys, ...requiredKeys) => fc.record(keys, { requiredKeys, noNullPrototype: true });

const marks = [
  '"',
  "'",
  '\\',
  '\\n',
  '\\u0041',
  '{',
  '}',
  '{{',
  '}}',
  '$',
  '$&',
  '$1',
  '$Bridge',
  '\n',
  '\r\n',
  '\t',
  '\0',
  '"""',
  '//',
  '/*',
  '*/',
  '#if X',
  '@',
  '|',
  ';',
  '%',
  '\u2028',
  '\uFEFF',
  '😀',
  'é',
  ' ',
];
const lookalikes = [
  '{ruler}',
  '{RULER}',
  '{{class}}',
  '{{#options}}',
  '{{/options}}',
  '{0}',
  '{it}',
  'f"{S}"',
  'TinStory::Pump',
  'TinStory::Outranked(',
  'TinBridge::Kill(X)',
  'UGone::StaticClass()',
  '\n// Hears day by A::B at rank 0\n',
  '\nSettle();\n',
  '<bold>',
];

/** What a modder may mean as plain words. The host keeps U+FDD0 to U+FDD3 for itself. */
export const awkwardText = fc
  .array(fc.oneof(oneOf(...marks), oneOf(...lookalikes), fc.string({ unit: 'binary', maxLength: 3 })), {
    minLength: 1,
    maxLength: 6,
  })
  .map((parts) => `a${parts.join('').replace(/[\uFDD0-\uFDD3]/g, '')}z`);

/** As it is typed to stay plain. */
export const typed = (text) => text.replace(/[{}]/g, '$&$&');

const mostly = (usual, odd) => fc.oneof({ weight: 9, arbitrary: usual }, { weight: 1, arbitrary: odd });
const junk = fc.oneof(
  awkwardText,
  oneOf('', ' ', '\ud800', '(', 'age >', '1e999', 'constructor', '__proto__'),
);

const eventNames = ['UTinA', 'UB', 'UTinA_p', 'UTinC'];
const slot = mostly(oneOf('ruler', 'realm', 'who', 'town', 'host', 'each'), junk);
const name = mostly(
  oneOf('who', 'town', 'host', 'each', 'amount'),
  oneOf('Who', 'ruler', 'age', 'S', 'N', 'Variables', 'class', 'toString'),
);
const pageId = mostly(oneOf('p', 'q', 'r'), oneOf('P', 'if', 'open', 'constructor'));
const event = mostly(oneOf(...eventNames), junk);
const className = mostly(
  oneOf('UTinBold', 'UTinMill', 'UTinPox', 'UTinFaith', 'UTinFolk', 'UTinPikes', 'UTimid'),
  fc.oneof(oneOf('UTinB', 'class', 'A::B'), junk),
);
const variable = mostly(oneOf('N', 'T', 'who.N', 'town.T', 'ruler.stage', 'Flag'), junk);
const value = mostly(
  oneOf(
    '1',
    '0',
    '-3',
    '2.5',
    '10%',
    '1 to 6',
    '2 to 3 weeks',
    'N',
    'amount',
    'who.age / 2',
    'town.population',
    'town.population / 7',
    'max(N, 1)',
    'min(town.population, 3)',
    '-town.population',
    'ruler.cunning - 1',
    'days_since(TinA)',
    'random(1, town.population)',
    '1 / N',
    '3000000000',
    'abs(-2) to 5',
  ),
  junk,
);
const clause = oneOf(
  'true',
  'never',
  'who exists',
  'who is not ruler',
  'who.age > 30',
  'age < 50',
  'not town.has_port',
  'chance(50%)',
  'one_in(town.population)',
  'N > 0',
  'Flag',
  'T is "a"',
  'ruler.stage is Old',
  'has_seen(B)',
  'state(TinA) is Failed',
  'chain_state(c) is Unstarted',
  'ok',
  'ok(who)',
  'ok(ruler, 2)',
  'fine',
  'amount',
  'ruler.has_trait(UGone)',
  'ruler.has_trait(amount)',
  'who.religion is UGone',
  'who.culture is not TinFolk',
  'who.faction is realm',
  'season is Winter',
  'host.army_morale > 1',
  'mod_loaded("a b")',
  'ruler.first_name is T',
  'who.religion is ruler.religion',
);
const condition = mostly(
  fc
    .tuple(fc.array(clause, { minLength: 1, maxLength: 2 }), oneOf(' and ', ' or ', '\n'))
    .map(([all, joint]) => all.join(joint)),
  junk,
);
const token = oneOf(
  '{ruler}',
  '{who}',
  '{who:he|she}',
  '{town.population}',
  '{town.tax}',
  '{N}',
  '{T}',
  '{who.N}',
  '{Flag}',
  '{@pool}',
  '{fine}',
  '{amount}',
  '{season}',
  '{who.role}',
  '{who.culture}',
  '{who.faction}',
  '{ruler.stage}',
  '{ruler.title}',
  '{who.exists}',
);
const text = some(mostly(token, junk), 2).map((parts) => parts.join(' '));
const days = fc.integer({ min: 1, max: 40 });

const inputs = (effects) => ({
  slot,
  class: className,
  classes: some(className, 2),
  variable,
  value,
  days: value,
  condition,
  text,
  event,
  effects,
  changeable: fc.oneof(
    variable,
    oneOf(
      'realm.treasury',
      'who.opinion',
      'ruler.fame',
      'town.population',
      'town.food_production',
      'host.army_morale',
      'who.age',
      'treasury',
    ),
  ),
  assigned: fc.oneof(value, condition, text),
  flag: fc.boolean(),
  name,
  resource: fc.oneof(oneOf('Iron'), junk),
  'slot-kind': oneOf(...slotKinds),
  outcome: oneOf('completed', 'failed'),
  'named-effect': oneOf('act', 'ACT', 'other', ''),
  arguments: loose({ who: slot, amount: fc.oneof(value, className) }),
});

function effectsTo(depth) {
  const byInput = inputs(depth > 0 ? effectsTo(depth - 1) : fc.constant([]));
  const kinds = Object.entries(effectKinds).map(([id, { keys }]) => {
    const all = {
      do: fc.constant(id),
      ...Object.fromEntries(keys.map(({ key, input }) => [key, byInput[input.kind]])),
    };
    return mostly(
      loose(all, 'do', ...keys.flatMap(({ key, optional }) => (optional ? [] : key))),
      loose(all, 'do'),
    );
  });
  return some(fc.oneof(...kinds), 2);
}

const effects = effectsTo(1);
const route = loose(
  {
    by: oneOf('condition', 'threshold', 'weight'),
    value,
    branches: some(loose({ test: fc.oneof(value, condition), to: pageId }, 'test'), 2),
  },
  'by',
  'branches',
);
const variants = some(
  loose({ text, when: condition, weight: value, after: oneOf('p.p', 'q.continue') }, 'text'),
  2,
);
const option = loose(
  {
    id: pageId,
    text,
    when: condition,
    reason: text,
    attempts: days,
    cost: value,
    poor: pageId,
    ask: variable,
    answer: oneOf('accept', 'decline', 'defer'),
    after: value,
    effects,
    check: loose(
      { value, against: value, luck: fc.nat(3), success: pageId, failure: pageId },
      'value',
      'against',
    ),
    route,
    next: pageId,
  },
  'id',
);
const page = loose(
  {
    id: pageId,
    silent: fc.boolean(),
    title: text,
    speaker: slot,
    text,
    vary: oneOf('first', 'random', 'sequence'),
    variants,
    enter: effects,
    options: some(option, 2),
    optionSets: some(loose({ name: oneOf('set', 'none'), when: condition }, 'name'), 1),
    leave: effects,
    route,
    next: pageId,
    outcome: oneOf('failed'),
  },
  'id',
);

const slotKeys = {
  pick: oneOf('random', 'highest', 'lowest', 'given'),
  of: slot,
  where: condition,
  by: value,
  optional: fc.boolean(),
  mayBeDead: fc.boolean(),
};
const slotOf = (named, kind) => loose({ name: named, kind, ...slotKeys }, 'name', 'kind');
const usualSlots = [
  ['who', 'character'],
  ['town', 'settlement'],
  ['host', 'army'],
];
const slots = mostly(
  fc.tuple(
    ...usualSlots.map(([named, kind]) =>
      mostly(
        loose({ name: oneOf(named), kind: oneOf(kind), optional: slotKeys.optional }, 'name', 'kind'),
        slotOf(oneOf(named), oneOf(kind)),
      ),
    ),
  ),
  some(slotOf(name, oneOf(...slotKinds)), 3),
);
const unique = (item, key, maxLength) =>
  mostly(
    fc.uniqueArray(item, { selector: (one) => one[key], minLength: 1, maxLength }),
    some(item, maxLength),
  );

const document = loose(
  {
    title: text,
    chain: oneOf('c'),
    disabled: mostly(oneOf(false), oneOf(true)),
    trigger: loose(
      {
        on: oneOf(...triggerKinds),
        class: className,
        season: oneOf('Spring'),
        event,
        signal: name,
        filter: condition,
      },
      'on',
    ),
    weight: oneOf(0, 1e-7, 0.5, 100),
    priority: fc.integer({ min: -1, max: 1 }),
    fallback: fc.boolean(),
    firstDay: days,
    lastDay: days,
    cooldown: days,
    times: days,
    onePer: slot,
    images: some(junk, 1),
    slots,
    when: condition,
    otherwise: effects,
    route,
    start: pageId,
    pages: unique(page, 'id', 3),
  },
  'pages',
  'slots',
);

const parameters = some(
  loose({ name, type: oneOf(...parameterTypes), default: fc.oneof(value, slot, clause) }, 'name', 'type'),
  2,
);
const story = loose(
  {
    variables: unique(
      loose(
        {
          name: oneOf('N', 'T', 'Flag', 'n', 'age'),
          type: oneOf(...variableTypes),
          scope: oneOf(...variableScopes),
          default: fc.oneof(value, junk),
        },
        'name',
        'type',
      ),
      'name',
      4,
    ),
    conditions: some(loose({ name: oneOf('ok', 'fine', 'OK'), parameters, when: condition }, 'name'), 2),
    effects: some(loose({ name: oneOf('act', 'other'), parameters, effects }, 'name'), 2),
    pools: some(loose({ name: oneOf('pool'), texts: variants }, 'name'), 1),
    optionSets: some(loose({ name: oneOf('set'), options: some(option, 2) }, 'name'), 1),
  },
  'variables',
  'conditions',
  'effects',
);

/** Events by name and their story. Every file fits its schema, and most are faulty in what they say. */
export const halfBuilt = fc.noBias(
  fc.record({ events: loose(Object.fromEntries(eventNames.map((one) => [one, document])), 'UTinA'), story }),
);
