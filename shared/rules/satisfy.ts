import { type Bounds, boundsOf, constantOf } from './bounds.ts';
import { type Comparator, keyOf, nodesOf, type Rule, type RuleOf, typeOf, wordOf } from './rule.ts';

/** A rule, and whether it must hold or fail. */
export type Demand = readonly [Rule, boolean];

/** What one clause asks of one term: `tactics > 70`, `sex is Male`, or `at_war` being true. */
interface Claim {
  readonly term: Rule;
  readonly operator: Comparator;
  readonly value: number | string;
}

const opposite = { '>': '<=', '>=': '<', '<': '>=', '<=': '>', '==': '!=', '!=': '==' } as const;
const mirrored = { '>': '<', '>=': '<=', '<': '>', '<=': '>=', '==': '==', '!=': '!=' } as const;

/** Past this many clauses tried, a rule is taken to be possible. */
const mostSteps = 5000;

/** Moves a constant across: `x + 8 < 70` bounds `x`. Rounding may shift the edge, so the bound is a little wide. */
function loosened({ term, operator, value }: Claim): Claim[] {
  if (term.kind !== 'arithmetic' || typeof value !== 'number' || operator === '!=') return [];
  const [inner, amount] = [term.parts[0], constantOf(term.parts[1])];
  if (amount === undefined || (amount <= 0 && (term.operator === '*' || term.operator === '/'))) return [];
  const edge = { '+': value - amount, '-': value + amount, '*': value / amount, '/': value * amount }[
    term.operator
  ];
  const slack = 1e-9 * (Math.abs(edge) + Math.abs(amount) + 1);
  const claims: Claim[] = [
    ...(operator.startsWith('<') ? [] : [{ term: inner, operator: '>=', value: edge - slack } as const]),
    ...(operator.startsWith('>') ? [] : [{ term: inner, operator: '<=', value: edge + slack } as const]),
  ];
  return claims.flatMap((claim) => [claim, ...loosened(claim)]);
}

function valueOf(side: Rule): number | string | undefined {
  if (side.kind === 'name') return side.value.toLowerCase();
  return side.kind === 'truth' ? Number(side.value) : constantOf(side);
}

function claimsOfComparison({ operator: written, parts }: RuleOf<'compare'>, holds: boolean): Claim[] {
  const [[left, right], operator] = [parts, holds ? written : opposite[written]];
  const [low, high] = [valueOf(left), valueOf(right)];
  if (high !== undefined) return [{ term: left, operator, value: high }];
  if (low !== undefined) return [{ term: right, operator: mirrored[operator], value: low }];
  if (keyOf(left) === keyOf(right)) return [{ term: { kind: 'number', value: 0 }, operator, value: 0 }];
  // In one order, so that `a > b` meets `b > a`.
  return keyOf(left) < keyOf(right)
    ? [{ term: { kind: 'arithmetic', operator: '-', parts }, operator, value: 0 }]
    : claimsOfComparison({ kind: 'compare', operator: mirrored[written], parts: [right, left] }, holds);
}

export function rollsDice(rule: Rule): boolean {
  return nodesOf(rule).some((node) => node.kind === 'word' && wordOf(node).rolls === true);
}

function claimsOf(rule: Rule, holds: boolean): Claim[] {
  if (rule.kind === 'word' && rule.word === 'chance' && rule.parts[0])
    return [{ term: rule.parts[0], operator: holds ? '>' : '<', value: holds ? 0 : 1 }];
  // Two rolls that are written alike still fall differently.
  if (rollsDice(rule)) return [];
  if (rule.kind !== 'compare') return [{ term: rule, operator: '==', value: Number(holds) }];
  return claimsOfComparison(rule, holds).flatMap((claim) => [claim, ...loosened(claim)]);
}

function admits({ operator, value }: Claim, candidate: number | string): boolean {
  if (operator === '==' || operator === '!=') return (candidate === value) === (operator === '==');
  if (operator === '>' || operator === '<') return operator === '>' ? candidate > value : candidate < value;
  return operator === '>=' ? candidate >= value : candidate <= value;
}

/** One number from each stretch that the claims cut the bounds into. */
function numbersToTry([least, most]: Bounds, claims: readonly Claim[]): number[] {
  const cuts = [least, most, ...claims.map(({ value }) => Number(value))].toSorted((a, b) => a - b);
  const between = cuts.slice(1).map((cut, i) => cut / 2 + (cuts[i] ?? cut) / 2);
  return [...cuts, ...between].filter((value) => value >= least && value <= most);
}

function candidatesFor(term: Rule, claims: readonly Claim[]): readonly (number | string)[] {
  const type = typeOf(term);
  if (term.kind === 'truth') return [Number(term.value)];
  if (type?.kind === 'truth') return [0, 1];
  if (type?.kind === 'choice' && !type.open) return type.options.map((option) => option.toLowerCase());
  const names = claims.flatMap(({ value }) => (typeof value === 'string' ? value : []));
  return names.length > 0 ? [...names, ''] : numbersToTry(boundsOf(term), claims);
}

function canMeet(claim: Claim, claims: readonly Claim[]): boolean {
  const key = keyOf(claim.term);
  const related = claims.filter(({ term }) => keyOf(term) === key);
  return candidatesFor(claim.term, related).some((value) => related.every((one) => admits(one, value)));
}

/** False only where the demands provably contradict each other. Different facts are taken to be independent. */
export function maySatisfy(demands: readonly Demand[]): boolean {
  let steps = 0;
  const search = ([first, ...rest]: readonly Demand[], claims: readonly Claim[]): boolean => {
    if (!first || ++steps > mostSteps || claims.length > 200) return true;
    const [rule, holds] = first;
    if (rule.kind === 'not') return search([[rule.parts[0], !holds], ...rest], claims);
    if (rule.kind === 'all' || rule.kind === 'any') {
      const parts = rule.parts.map((part): Demand => [part, holds]);
      return (rule.kind === 'all') === holds
        ? search([...parts, ...rest], claims)
        : parts.some((part) => search([part, ...rest], claims));
    }
    const added = claimsOf(rule, holds);
    const all = [...claims, ...added];
    return added.every((claim) => canMeet(claim, all)) && search(rest, all);
  };
  return search(demands, []);
}

/** The one result that a condition can have, where that can be proved. */
export function fixedResult(rule: Rule): boolean | undefined {
  if (!maySatisfy([[rule, true]])) return false;
  return maySatisfy([[rule, false]]) ? undefined : true;
}
