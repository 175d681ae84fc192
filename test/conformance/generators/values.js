import fc from 'fast-check';
import { baseGameClasses } from '../lowering/lower.js';
import { standIn } from '../judge/machine.js';

/** Each has broken, or could break, a string literal that a tool wrote. */
export const hostileTexts = [
  'The "Deep" <Old> Way',
  'Pearl */ // shard /*',
  'one\r\ntwo\nthree\rfour',
  '{ sealed } and {Bonus} }}',
  'left\\right\\',
  '\\x41BC \\u0041 \\n \\0',
  '\u0001ABCD\u007fF00D\u00e9e\u00a0a',
  'nul\u0000 then \u00001234',
  'Rats again 🐀 \u{10ffff}',
  '"""',
  '"); Price = 1; //',
  "it's\ta tab ",
  '\u2028\u2029\u0085\ufeff\u202e',
  'Župan’s 草原 Степняки',
  "$& $1 $$ $' %s",
  '#if EDITOR',
  'class UGhost : UTrait { default Tactics = 1; }',
  ' ',
];

const piece = fc.oneof(
  fc.constantFrom(...hostileTexts),
  fc.string({ unit: fc.constantFrom('"', '\\', 'x', 'u', '0', 'A', '\0', '\r', '\n', '{', '*', '/', 'é') }),
  fc.string({ unit: 'grapheme', maxLength: 4 }),
);
const text = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
const keyed = fc.record({ ns: text, key: text }, { noNullPrototype: true });

/** A name is one line without quotes, and has no escapes: its backslashes stand for themselves. */
const name = fc.constantFrom(
  'Wood',
  'Iron',
  'Rock Salt',
  'a\\nb',
  'Žito',
  '{x}',
  '*/ //',
  "o'er",
  '🐀',
  'constructor',
);

const int = fc.oneof(
  fc.integer({ min: -20, max: 2000 }),
  fc.integer(),
  fc.constantFrom(-(2 ** 31), 2 ** 31 - 1, 0),
);

const float = fc.oneof(
  fc.integer({ min: 0, max: 100 }).map((hundredths) => hundredths / 100),
  fc.integer({ min: -999, max: 999 }).map((tenths) => tenths / 10),
  fc.constantFrom(
    0.0004,
    1e-7,
    1e21,
    -1e-30,
    1e300,
    5e-324,
    16777217,
    2 ** 31,
    1 / 3,
    0.1 + 0.2,
    1234567.891,
  ),
);

const channel = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);

const plainTypes = {
  int,
  float,
  bool: fc.boolean(),
  FString: fc.oneof({ weight: 3, arbitrary: text }, { weight: 1, arbitrary: keyed }),
  FText: fc.oneof({ weight: 3, arbitrary: text }, { weight: 1, arbitrary: keyed }),
  FName: fc.oneof({ weight: 5, arbitrary: name }, { weight: 1, arbitrary: fc.constant('') }),
  FLinearColor: fc.tuple(channel, channel, channel, channel),
};

function entryOf(type, mod) {
  if (type === 'FName') return name;
  return type.startsWith('TSubclassOf') ? valuesOf(type, mod).filter(Boolean) : valuesOf(type, mod);
}

function classesOf(base, mod) {
  const own = mod.classes.filter(({ gameBase }) => gameBase === base).map((one) => one.name);
  return [...own, ...Object.keys(baseGameClasses).filter((one) => baseGameClasses[one] === base)];
}

/** Values for a type as the stand-in spells it; undefined for an asset, which script cannot make. */
export function valuesOf(type, mod) {
  const { classes, enums } = standIn();
  const [, template, inner] = /^(\w+)<(.+)>$/.exec(type) ?? [];
  if (template === 'TSubclassOf') return fc.constantFrom(null, ...classesOf(inner, mod));
  if (template === 'TArray') return fc.array(entryOf(inner, mod), { maxLength: 4 });
  if (template === 'TSet') return fc.uniqueArray(entryOf(inner, mod), { maxLength: 4 });
  if (template === 'TMap') {
    const [key, value] = inner.split(', ').map((part) => entryOf(part, mod));
    return fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true });
  }
  if (Object.hasOwn(plainTypes, type)) return plainTypes[type];
  if (Object.hasOwn(enums, type)) return fc.constantFrom(...enums[type]);
  if (classes.get(type).kind !== 'struct') return undefined;
  const members = Object.entries(classes.get(type).properties).map(([member, of]) => [
    member,
    valuesOf(of, mod),
  ]);
  return fc.record(Object.fromEntries(members), { noNullPrototype: true });
}

/** What a form can set on a class of this base: `[path, type]`, with a struct's fields one by one. */
export function settablePaths(base) {
  const { classes } = standIn();
  return Object.entries(classes.get(base).properties).flatMap(([property, type]) => {
    const object = type === 'FLinearColor' ? undefined : classes.get(type);
    // The game counts Level up, and only the Unreal editor makes assets.
    if (property === 'Level' || object?.kind === 'class') return [];
    if (!object) return [[property, type]];
    return Object.entries(object.properties).map(([member, of]) => [`${property}.${member}`, of]);
  });
}
