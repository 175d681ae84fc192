import { bridgeOf } from '../../../shared/mod/bridge/bridge-state.ts';
import { usesOfCalls, usesOfWords, type MethodUse } from '../../../shared/mod/bridge/word-uses.ts';
import { eventsNeeding, type EventUse, holesWanted } from '../../../shared/mod/events/needs.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import type { Binding } from '../../../shared/rules/binding.ts';
import { typesNeededBy } from '../../../shared/rules/bindings.ts';
import { lexiconOf } from '../../../shared/rules/lexicon.ts';
import { eventScaffold } from '../../../shared/rules/scaffolds.ts';
import type { Subject, Word } from '../../../shared/rules/word.ts';

/** A line of the page: a word that has script of its own, or a binding. */
export interface Entry {
  readonly id: string;
  /** As rule text spells it, or else as the bridge does. */
  readonly title: string;
  readonly help: string;
  readonly group: string;
  readonly evidence: Word['evidence'];
  readonly script?: string;
  readonly binding?: Binding;
  readonly uses: readonly (MethodUse | EventUse)[];
  /** For a scaffold: by hole, the events that need it and lack it. */
  readonly wanted?: ReadonlyMap<string, readonly string[]> | undefined;
  /** The bridge holds it, a call there names this type, or an event needs this scaffold. */
  readonly isNeeded: boolean;
  readonly isBound: boolean;
}

const subjectGroups: Readonly<Record<Subject, string>> = {
  character: 'Characters',
  settlement: 'Settlements and buildings',
  building: 'Settlements and buildings',
  faction: 'Factions',
  army: 'Armies',
  moment: 'The moment',
};

const subjectNames: Readonly<Partial<Record<Subject, string>>> = {
  character: 'Character',
  settlement: 'Settlement',
  army: 'Army',
};

function scriptShown(script: string, of: Subject | undefined): string {
  return script
    .replace('{it}', (of && subjectNames[of]) ?? '')
    .replace(/\{(\d)\}/g, (_hole, place: string) => 'ABC'.charAt(Number(place)));
}

function groupOf(binding: Binding): string {
  if (binding.kind === 'scaffold') return 'Events: scaffolds';
  return (binding.kind === 'call' && binding.group) || 'Types, links and results';
}

/** Whether the mod needs more of it than it has. */
export function isWanting({ isNeeded, isBound, wanted }: Entry): boolean {
  return isNeeded && (!isBound || !!wanted?.size);
}

/** Nothing of an event works without its scaffold, so those lead. */
function urgency(entry: Entry): number {
  return (isWanting(entry) ? 2 : 0) + (entry.binding?.kind === 'scaffold' ? 1 : 0);
}

export function entriesOf(mod: Mod): readonly Entry[] {
  const [{ calls, supplied, bindings }, { words }] = [bridgeOf(mod), lexiconOf(mod.profile)];
  const [callUses, wordUses] = [usesOfCalls(mod), usesOfWords(mod, words)];

  function bindingEntry(binding: Binding, title: string, group: string): Entry {
    const { name, help } = binding;
    const users = calls.filter((call) => call === binding || typesNeededBy(call).includes(name));
    const uses = users.flatMap((call) => callUses.get(call.name) ?? []);
    const events = [name, ...users.map((call) => call.name)].flatMap(
      (one) => eventsNeeding(mod).get(one) ?? [],
    );
    return {
      id: name,
      title,
      help,
      group,
      evidence: 'unknown',
      binding,
      uses: [
        ...new Map(uses.map((use) => [`${use.class}.${use.method}`, use])).values(),
        ...new Map(events.map((use) => [use.event, use])).values(),
      ],
      wanted: binding === eventScaffold ? holesWanted(mod) : undefined,
      isNeeded: users.length + events.length > 0,
      isBound: Object.hasOwn(supplied, name),
    };
  }

  function wordEntries({ name, help, of, script, evidence }: Word): Entry[] {
    const group = of ? subjectGroups[of] : 'Arithmetic and chance';
    const bound = bindings.flatMap((binding) =>
      binding.kind === 'call' && binding.word === name
        ? bindingEntry(binding, binding.meaning.kind === 'adjust' ? `${name} +` : name, group)
        : [],
    );
    if (script === undefined) return bound;
    const own = { id: name, title: name, help, group, evidence, script: scriptShown(script, of) };
    return [{ ...own, uses: wordUses.get(name) ?? [], isNeeded: false, isBound: false }, ...bound];
  }

  const wordless = bindings.filter((binding) => binding.kind !== 'call' || binding.word === undefined);
  return [
    ...words.flatMap(wordEntries),
    ...wordless.map((binding) => bindingEntry(binding, binding.name, groupOf(binding))),
  ];
}

/** What the mod needs comes first, the unbound before the bound; then all else, by subject. */
export function sectionsOf(entries: readonly Entry[]): readonly (readonly [string, readonly string[]])[] {
  const needed = entries.filter(({ isNeeded }) => isNeeded).sort((a, b) => urgency(b) - urgency(a));
  const rest = entries.filter(({ isNeeded }) => !isNeeded);
  const ids = (some: readonly Entry[]): readonly string[] => some.map(({ id }) => id);
  return [
    ['Needed by this mod', ids(needed)],
    ...[...new Set(rest.map(({ group }) => group))].map(
      (title) => [title, ids(rest.filter(({ group }) => group === title))] as const,
    ),
  ];
}

export function fitsSearch({ id, title, help, script = '' }: Entry, search: string): boolean {
  const haystack = [id, title, help, script].join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}
