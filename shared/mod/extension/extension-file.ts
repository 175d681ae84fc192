import * as Type from 'typebox';
import { wordSchema } from '../../game/declared-word.ts';

export const extensionFolder = 'Studio/extensions';

export function isExtensionPath(path: string): boolean {
  return /^Studio\/extensions\/.+\.json$/s.test(path);
}

const closed = { additionalProperties: false };

/** These are written into script. */
const name = (description: string): Type.TString =>
  Type.String({ pattern: '^[A-Za-z][A-Za-z0-9_]{0,99}$', description });
const text = (description: string): Type.TOptional<Type.TString> =>
  Type.Optional(Type.String({ description }));
const flag = (description: string): Type.TOptional<Type.TBoolean> =>
  Type.Optional(Type.Boolean({ description }));

const label = text('Shown in forms. By default, the name spaced out.');
const help = text('A sentence or two, shown beside it.');

const contentType = Type.Object(
  {
    base: name('The game’s class that such content derives from: UPolicy.'),
    id: text('As the command line spells it. By default, the base in lower case with hyphens.'),
    label,
    plural: text('The heading in the tree.'),
    help,
    folder: text('Where under Script/ new classes go. By default, the plural.'),
    complete: flag('All its methods are declared, so an override of any other is a mistake.'),
  },
  closed,
);

const property = Type.Object(
  {
    of: name('The base of a content type, such as UTrait, or a struct.'),
    name: name('As script spells it.'),
    type: Type.String({
      description: 'As script spells it, such as int32 or TArray<TSubclassOf<UTrait>>; or "unknown".',
    }),
    label,
    help,
    group: text('The section of the form.'),
    default: Type.Optional(
      Type.Unknown({ description: 'The game’s default, as `show --json` prints values.' }),
    ),
    role: Type.Optional(
      Type.Enum(['name', 'description', 'icon', 'resource'], {
        description: 'For text: what it stands for.',
      }),
    ),
    multiline: flag('For text: it gets a box of several lines.'),
    suggest: Type.Optional(name('For text: the list of names that its picker offers.')),
    unit: text('For a number: such as "days".'),
    scale: Type.Optional(
      Type.Enum(['chance', 'fraction', 'multiplier'], {
        description: 'For a float: a chance lies within 0 to 1, a fraction is a signed share.',
      }),
    ),
    nonNegative: flag('For a number: less than 0 is a mistake.'),
    usual: Type.Optional(
      Type.Array(Type.Number(), { minItems: 2, maxItems: 2, description: 'For a number: its usual range.' }),
    ),
    atMost: Type.Optional(name('For a number: a property declared before it, which it may not exceed.')),
    better: Type.Optional(
      Type.Enum(['higher', 'lower'], { description: 'For a number: what a player wants.' }),
    ),
  },
  closed,
);

const method = Type.Object(
  {
    of: name('The base of a content type.'),
    name: name('As script spells it.'),
    returns: Type.String({ description: 'A script type, or void. One that returns bool gets a rule form.' }),
    parameters: Type.Optional(
      Type.Array(Type.Object({ type: name('Such as UPerson.'), name: name('Such as Character.') }, closed)),
    ),
    const: flag('The game declares it const.'),
    label,
    help,
    default: flag('For bool: the harmless answer, given while a binding is empty. By default, false.'),
  },
  closed,
);

const enumeration = Type.Object(
  {
    name: name('A new enum, or a known one to add members to.'),
    members: Type.Array(name('In the game’s order.')),
    complete: flag('For a new enum: it has no other members.'),
  },
  closed,
);

const struct = Type.Object({ name: name('Its members are properties "of" it.') }, closed);

const nameList = Type.Object(
  {
    list: name('Such as resources, cultureGroups or traitIcons; or a new list for "suggest".'),
    names: Type.Array(Type.String()),
  },
  closed,
);

const gameClass = Type.Object(
  { name: name('A class of the base game.'), base: name('What it derives from: UBuilding, or UObject.') },
  closed,
);

/** The schema of one declaration of each section. Each may use what the sections before it declare. */
export const declarationSchemas = {
  enums: enumeration,
  structs: struct,
  types: contentType,
  classes: gameClass,
  names: nameList,
  properties: property,
  methods: method,
  words: wordSchema,
};

export type Section = keyof typeof declarationSchemas;

export type Declaration<Of extends Section = Section> = Readonly<
  Type.Static<(typeof declarationSchemas)[Of]>
>;

export const sections: readonly Section[] = [
  'enums',
  'structs',
  'types',
  'classes',
  'names',
  'properties',
  'methods',
  'words',
];

function fileSchema(itemOf: (section: Section) => Type.TSchema, options: Type.TObjectOptions): Type.TObject {
  return Type.Object(
    {
      $schema: Type.Optional(Type.String()),
      version: Type.Literal(1),
      description: text('What it is for, and where its facts come from.'),
      ...Object.fromEntries(sections.map((section) => [section, Type.Optional(Type.Array(itemOf(section)))])),
    },
    options,
  );
}

export const extensionFile = {
  path: `${extensionFolder}/*.json`,
  version: 1,
  schema: fileSchema((section) => declarationSchemas[section], {
    ...closed,
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Scriptorium extension',
  }),
};

/** What a file must be for any of it to be used. Each declaration is then judged alone. */
export const extensionOutline = { ...extensionFile, schema: fileSchema(() => Type.Unknown(), {}) };
