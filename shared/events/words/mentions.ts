import type { Path } from '../graph.ts';
import type { Effect } from '../schema/effect.ts';
import { byName, type Parameter, variablesOf } from '../schema/story.ts';
import { type Scope, scopeAround } from './scope.ts';

/** `text` is read by a player, so only its tokens name anything. `word` is one slot or variable, as `heir.Grudge`. */
type Role = 'text' | 'word' | 'rule' | 'trait' | 'effect' | 'option-set';

/** A string that may name a slot, or something of the story. */
export interface Mention {
  readonly path: Path;
  readonly text: string;
  readonly role: Role;
  readonly scope: Scope;
}

const textKeys = new Set(['title', 'text', 'reason', 'key']);
const wordKeys = new Set(['who', 'of', 'onePer', 'speaker', 'what', 'ask']);
const ruleKeys = new Set('when where filter until test value against cost weight by for after'.split(' '));

function argumentRole(type: Parameter['type'] | undefined): Role {
  return type === 'trait' ? type : 'rule';
}

function assignedRole({ do: id, what = '' }: Partial<Effect>, { realm }: Scope): Role | undefined {
  if (id !== 'set') return id === 'move' ? 'word' : undefined;
  const type = byName(variablesOf(realm.story), what.replace(/^.*\./, ''))?.type;
  return type === 'text' || type === 'name' ? 'text' : 'rule';
}

/** `path` leads to the holder. */
function roleOf(key: string, holder: object, path: Path, scope: Scope): Role | undefined {
  const own: Partial<Effect & Parameter> = holder;
  if (textKeys.has(key)) return 'text';
  if (wordKeys.has(key)) return 'word';
  if (key === 'to') return assignedRole(own, scope);
  if (key === 'default') return path.at(-2) === 'parameters' ? argumentRole(own.type) : undefined;
  if (key === 'name' && own.do === 'run') return 'effect';
  if (key === 'name') return path[0] === 'pages' && path.at(-2) === 'optionSets' ? 'option-set' : undefined;
  // A variant's `after` names an option. An option has an id, and an effect a kind.
  const namesOption = key === 'after' && !('do' in holder) && !('id' in holder);
  const namesKindOfRoute = key === 'by' && 'branches' in holder;
  return ruleKeys.has(key) && !namesOption && !namesKindOfRoute ? 'rule' : undefined;
}

function argumentsOf({ name = '', with: given = {} }: Partial<Effect>, path: Path, scope: Scope): Mention[] {
  const parameters = byName(scope.realm.story.effects, name)?.parameters;
  return Object.entries(given).map(([key, text]) => ({
    path: [...path, key],
    text,
    role: argumentRole(byName(parameters, key)?.type),
    scope,
  }));
}

/** All within a part of an event or of the story. The uses that the script's writer finds leave out what is never read. */
export function mentionsIn(value: unknown, path: Path, outer: Scope): Mention[] {
  if (Array.isArray(value)) return value.flatMap((item, i) => mentionsIn(item, [...path, i], outer));
  if (typeof value !== 'object' || value === null) return [];
  const { do: id, name, kind = 'character' }: Partial<Effect> = value;
  const hasCandidate = id === 'for_each' || path.at(-2) === 'slots';
  const inner = hasCandidate && name ? scopeAround(outer, name, kind) : outer;
  return Object.entries(value).flatMap(([key, member]: [string, unknown]) => {
    const [here, scope] = [[...path, key], key === 'of' ? outer : inner];
    if (key === 'ignore') return [];
    if (key === 'with') return argumentsOf(value, here, scope);
    if (typeof member !== 'string') return mentionsIn(member, here, scope);
    const role = roleOf(key, value, path, scope);
    return role ? { path: here, text: member, role, scope } : [];
  });
}

/** What each for-each within it calls its slot. */
export function loopNamesIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const { do: id, name }: Partial<Effect> = value;
  return [...(id === 'for_each' && name ? [name] : []), ...Object.values(value).flatMap(loopNamesIn)];
}
