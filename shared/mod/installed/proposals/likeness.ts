/** Words to search by. None of them is ever written into script. */
const akin: Readonly<Record<string, string>> = {
  age: 'year',
  alive: 'living',
  army: 'military',
  built: 'building construction constructed',
  character: 'person people member courtier',
  chronicle: 'history journal',
  close: 'dismiss cancel',
  commander: 'general leader',
  construction: 'build',
  day: 'daily',
  epithet: 'nickname',
  faction: 'realm kingdom nation owner',
  fame: 'renown prestige',
  first: 'given',
  gained: 'added gain',
  honour: 'honor',
  id: 'guid uid',
  kill: 'die',
  last: 'family dynasty',
  loaded: 'active enabled',
  lost: 'removed lose',
  move: 'teleport relocate send',
  open: 'queue trigger fire show',
  opinion: 'relation',
  outbreak: 'disease epidemic',
  popup: 'event',
  port: 'harbour harbor coastal',
  religion: 'faith',
  ruler: 'leader monarch emperor',
  settlement: 'town city centre',
  sex: 'gender',
  start: 'begin trigger spawn',
  strength: 'troop size manpower',
  tax: 'taxation',
  text: 'string',
  training: 'recruitment',
  treasury: 'gold money coffer',
  variable: 'flag memory counter',
  whereabout: 'location',
};

const kin = new Map(Object.entries(akin).map(([noun, others]) => [noun, others.split(' ')]));

export type Verb = 'add' | 'remove' | 'set';

const verbs: Readonly<Record<Verb, readonly string[]>> = {
  add: ['add', 'modify', 'change', 'adjust', 'give', 'gain', 'grant', 'increase', 'construct', 'recruit'],
  remove: ['remove', 'lose', 'take', 'revoke'],
  set: ['set', 'change', 'convert', 'assign', 'store'],
};

const anyVerb = new Set(Object.values(verbs).flat());
const filler = new Set(
  'b get is has have at of on to in by the all current contain unique new value amount total'.split(' '),
);

function singular(word: string): string {
  return filler.has(word) ? word : word.replace(/ies$/, 'y').replace(/(?<=..[^su])s$/, '');
}

/** `GetAllArmies` gives get, all and army. */
export function wordsOf(name: string): readonly string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => singular(word.toLowerCase()));
}

/** 1 for the word itself, less for one akin to it, and 0 for neither. */
export function kinship(noun: string, words: readonly string[]): number {
  if (words.includes(noun)) return 1;
  return kin.get(noun)?.some((word) => words.includes(word)) ? 0.8 : 0;
}

/** What a binding's name asks for. */
export interface Wish {
  readonly verb: Verb | undefined;
  readonly nouns: readonly string[];
  /** Those of its parameters, which a name may repeat at no cost. */
  readonly around: readonly string[];
}

export function wishOf(name: string, parameters: readonly string[]): Wish {
  const plain = name.replace(/^Remember/, 'SetVariable').replace(/^Recall/, 'Variable');
  const words = wordsOf(plain).filter((word) => !filler.has(word));
  const verb = (['add', 'remove', 'set'] as const).find((one) => one === words[0]);
  const [rest, around] = [words.slice(verb ? 1 : 0), parameters.flatMap(wordsOf)];
  // `ArmyStrength(Army)` is asked of an army, which need not say so again.
  return { verb, nouns: rest.length > 1 && rest[0] === around[0] ? rest.slice(1) : rest, around };
}

export function hasVerb(words: readonly string[], verb?: Verb): boolean {
  const [first = ''] = words;
  return verb ? words.some((word) => verbs[verb].includes(word)) : anyVerb.has(first);
}

/** `Add` or `Contains` says nothing without what it is asked of. */
export function isBare(words: readonly string[]): boolean {
  return words.every((word) => filler.has(word) || anyVerb.has(word));
}

/** 0 unless all of the wish's nouns are there. Each word besides costs a quarter, and the last one more: a `PlayerTag` is no player. */
export function likeness({ nouns, around }: Wish, words: readonly string[]): number {
  const found = nouns.map((noun) => kinship(noun, words));
  if (found.length === 0 || found.includes(0)) return 0;
  const strays = words.filter(
    (word) => !isBare([word]) && [...nouns, ...around].every((noun) => kinship(noun, [word]) === 0),
  );
  const cost = strays.length / 4 + (strays.includes(words.at(-1) ?? '') ? 0.3 : 0);
  return found.reduce((sum, one) => sum + one) / found.length - cost;
}
