import { field, type Field } from './field.ts';

/** The documented keys of `mod.json`, in the order of the form. Any other key is the modder's, and is kept. */
export const manifestFields: Readonly<Record<string, Field>> = {
  name: field.string({
    group: 'Identity',
    label: 'Name',
    role: 'name',
    help: 'What players read in their list of mods.',
  }),
  id: field.string({
    group: 'Identity',
    label: 'Id',
    help: 'How other mods refer to this one, in lower case with underscores. Keep it once you have published.',
  }),
  version: field.string({
    group: 'Identity',
    label: 'Version',
    help: 'Three numbers, such as 1.2.0. Raise the last for a fix, the middle for new content, the first for a break.',
  }),
  author: field.string({ group: 'Identity', label: 'Author', help: 'You, or your team.' }),
  description: field.string({
    group: 'Identity',
    label: 'Description',
    role: 'description',
    multiline: true,
    help: 'What the mod adds, in a sentence or two.',
  }),
  load_order: field.int({
    group: 'Among other mods',
    label: 'Load order',
    default: 100,
    help: 'Small numbers load first: 1 to 50 for frameworks, 51 to 99 for content that others build on, 100 to 199 for most mods, 200 and up for patches. 0 is the game’s own.',
  }),
  dependencies: field.list(field.string({ role: 'mod' }), {
    group: 'Among other mods',
    label: 'Needs',
    help: 'The ids of the mods that this one cannot do without.',
  }),
  incompatible: field.list(field.string({ role: 'mod' }), {
    group: 'Among other mods',
    label: 'Cannot run with',
    help: 'The ids of the mods that must not be on together with this one.',
  }),
};
