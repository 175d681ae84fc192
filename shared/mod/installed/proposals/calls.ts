import type { CallBinding } from '../../../rules/binding.ts';
import type { Mention } from '../usage/mentions.ts';
import { isNumeric, resultOf, type TypeName, typeOf } from '../usage/typing.ts';
import { sightingOf, type Usage } from '../usage/usage.ts';
import { hasVerb, isBare, likeness, type Wish, wishOf, wordsOf } from './likeness.ts';
import type { Candidate } from './proposal.ts';
import { lastName, type Parameter, passesFor, Rewriter } from './rewriting.ts';

/** A binding's heading, with each type binding as it is bound or proposed. */
export interface Heading {
  readonly name: string;
  readonly returns: TypeName;
  readonly parameters: readonly Parameter[];
}

export function headingWith(
  { name, returns, parameters }: CallBinding,
  types: (name: string) => TypeName,
): Heading {
  const plain = (type: string): TypeName => {
    const bare = type.replace(/^const /, '').replace(/\{(\w+)\}/, (_all, hole: string) => types(hole) ?? '?');
    return bare === '?' ? undefined : bare;
  };
  return {
    name,
    returns: plain(returns),
    parameters: parameters.map((one) => ({ name: one.name, type: plain(one.type) })),
  };
}

/** Below this, a proposal would mislead more often than help. */
const leastScore = 0.4;

function asReading(
  usage: Usage,
  { returns }: Heading,
  mention: Mention,
  rewriter: Rewriter,
): string | undefined {
  const { name, node, call, role, site } = mention;
  if (role?.kind === 'statement' || (call && hasVerb(wordsOf(name)))) return undefined;
  const [code, result] = [rewriter.use(node, call, site), resultOf(usage, mention)];
  if (code === undefined || result === 'void') return undefined;
  if (result === undefined || returns === undefined || returns === 'TArray<?>') {
    if (isNumeric(result) || result === 'bool') return undefined;
    const isList = result?.startsWith('TArray<') ?? /[^su]s$|All/.test(name);
    const wantsList = returns?.startsWith('TArray<') === true;
    if (wantsList && !isList) return undefined;
    rewriter.doubt(isList === wantsList ? 0.1 : 0.3, 'The type of its result is not known.');
    return code;
  }
  if (passesFor(usage, result, returns)) return code;
  const isText = returns === 'FString' && (result === 'FText' || result === 'FName');
  return isText && usage.named.has('ToString') ? `${code}.ToString()` : undefined;
}

function asAction(usage: Usage, { verb }: Wish, mention: Mention, rewriter: Rewriter): string | undefined {
  const { name, node, call, role, site } = mention;
  if (call) {
    const fits = verb ? hasVerb(wordsOf(name), verb) : role?.kind === 'statement';
    return fits ? rewriter.use(node, call, site) : undefined;
  }
  const isSum = verb === 'add' && isNumeric(resultOf(usage, mention) ?? 'number');
  if (role?.kind !== 'written' || !(isSum || verb === 'set')) return undefined;
  const target = rewriter.use(node, undefined, site);
  const value = rewriter.value(role.value, site, typeOf(usage, node, site) ?? (isSum ? 'number' : undefined));
  // A function may do more than set the member, such as tell the interface.
  rewriter.cost += 0.05;
  return target && value && `${target} ${isSum ? '+=' : '='} ${value}`;
}

/** For a result that is a struct: the members that installed scripts set in one, by the parameters' types. */
function asStruct(usage: Usage, { returns, parameters }: Heading): Candidate[] {
  const writes = usage.mentions.filter(
    ({ node, role, site }) =>
      node.kind === 'member' && role?.kind === 'written' && typeOf(usage, node.object, site) === returns,
  );
  const members = parameters.flatMap(({ name, type }) => {
    const write = writes.find((one) => resultOf(usage, one) === type);
    return write ? { write, line: `Result.${write.name} = ${name};` } : [];
  });
  if (members.length < parameters.length) return [];
  const code = [`${returns} Result;`, ...members.map(({ line }) => line), 'return Result;'].join('\n');
  const doubts = ['Its members are matched by type alone, so see that they mean the same.'];
  return members.map(({ write }) => ({ code, score: 0.9, doubts, seen: () => sightingOf(write) }));
}

const wordsByName = new WeakMap<Usage, ReadonlyMap<string, readonly string[]>>();

/** The uses whose names are like the wish. `Traits.Add` and `Construction.Speed` go by both of their names. */
function* usesLike(usage: Usage, wish: Wish): Generator<readonly [Mention, number]> {
  const split =
    wordsByName.get(usage) ?? new Map(Array.from(usage.named.keys(), (name) => [name, wordsOf(name)]));
  wordsByName.set(usage, split);
  for (const [name, words] of split) {
    const alone = likeness(wish, words);
    if (alone <= 0 && !isBare(words) && !wish.nouns.some((noun) => words.includes(noun))) continue;
    const withHolder = new Map<string, number>();
    for (const mention of usage.named.get(name) ?? []) {
      const holder = alone <= 0 && mention.node.kind === 'member' ? lastName(mention.node.object) : '';
      const score =
        withHolder.get(holder) ?? (holder ? likeness(wish, [...wordsOf(holder), ...words]) - 0.1 : alone);
      withHolder.set(holder, score);
      if (score >= leastScore) yield [mention, score];
    }
  }
}

export function callCandidates(
  usage: Usage,
  heading: Heading,
  baseOf: (name: string) => string | undefined,
): Candidate[] {
  const { name, returns, parameters } = heading;
  if (/^F(?!(String|Text|Name)$)[A-Z]/.test(returns ?? '')) return asStruct(usage, heading);
  const wish = wishOf(
    name,
    parameters.map((one) => one.name),
  );
  return [...usesLike(usage, wish)].flatMap(([mention, fit]) => {
    const rewriter = new Rewriter(usage, parameters, baseOf);
    const code =
      returns === 'void'
        ? asAction(usage, wish, mention, rewriter)
        : asReading(usage, heading, mention, rewriter);
    const score = fit - rewriter.cost;
    return code === undefined || !rewriter.isComplete || score < leastScore
      ? []
      : { code, score, doubts: [...rewriter.doubts], seen: () => sightingOf(mention) };
  });
}
