import { type Realm, stemOf } from './scope.ts';

type Prefixed = Pick<Realm, 'prefix'>;

// The keys under which script remembers things. They end up in players' saved games, so they must not change.

export function eventKey({ prefix }: Prefixed, event: string): string {
  return `${prefix}.Event.${stemOf(event)}`;
}

export function chainKey({ prefix }: Prefixed, chain: string): string {
  return `${prefix}.Chain.${chain.toLowerCase()}`;
}

export function variableKey({ prefix }: Prefixed, variable: string): string {
  return `${prefix}.Var.${variable.toLowerCase()}`;
}

/** Each is remembered as its place in this list. */
export const states = ['Unstarted', 'Unfinished', 'Completed', 'Failed'] as const;
