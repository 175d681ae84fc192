import { entry } from '../../../game/profile.ts';
import { bindingFault, type Supplied } from '../../../rules/binding-code.ts';
import type { Binding } from '../../../rules/binding.ts';
import { typesNeededBy } from '../../../rules/bindings.ts';
import { lexiconOf } from '../../../rules/lexicon.ts';
import { bridgeOf } from '../../bridge/bridge-state.ts';
import type { Edit } from '../../edit.ts';
import type { Mod, Outside } from '../../model.ts';
import { outsideClasses } from '../outside-classes.ts';
import { usageOf } from '../usage/usage.ts';
import { borrowedFrom } from './borrowed.ts';
import { callCandidates, headingWith } from './calls.ts';
import { type Candidate, type Proposal, ranked } from './proposal.ts';
import { type Model, scaffoldFindings } from './scaffolds.ts';
import { typeCandidates } from './types.ts';

/** What installed scripts offer for one binding. */
export interface Offer {
  readonly proposals: readonly Proposal[];
  /** For a scaffold: classes to write it after. */
  readonly models: readonly Model[];
}

interface Search {
  readonly borrowed: readonly (readonly [string, Candidate])[];
  /** The base of each content class outside the mod. */
  readonly bases: ReadonlyMap<string, string | undefined>;
  /** By the binding, and what its types are bound to. */
  readonly offers: Map<string, Offer>;
}

const searches = new WeakMap<Outside, Search>();

function searchOf(mod: Mod): Search {
  const { outside, profile } = mod;
  const search = searches.get(outside) ?? {
    borrowed: outside.neighbours.flatMap((owner) => borrowedFrom(owner, lexiconOf(profile).bindings)),
    bases: new Map(
      [...profile.gameClasses, ...outsideClasses(mod).filter(({ type }) => type)].map(({ name, base }) => [
        name,
        base,
      ]),
    ),
    offers: new Map(),
  };
  searches.set(outside, search);
  return search;
}

function findOffer(mod: Mod, binding: Binding, bound: Supplied): Offer {
  const [usage, { borrowed, bases }] = [usageOf(mod.outside.neighbours), searchOf(mod)];
  const offer = (found: readonly Candidate[], models: readonly Model[] = []): Offer => {
    const lent = borrowed.flatMap(([name, candidate]) => (name === binding.name ? candidate : []));
    const sound = [...found, ...lent].filter(({ also = {} }) =>
      Object.entries(also).every(([name, type]) => (entry(bound, name) ?? type) === type),
    );
    const codes = new Set(
      [...new Set(sound.map(({ code }) => code))].filter((code) => !bindingFault(binding, code)),
    );
    const proposals = ranked(sound.filter(({ code }) => codes.has(code))).map((proposal) => ({
      ...proposal,
      also: Object.fromEntries(Object.entries(proposal.also).filter(([name]) => !Object.hasOwn(bound, name))),
    }));
    return { proposals, models };
  };
  if (binding.kind === 'type') return offer(typeCandidates(usage, binding.name));
  if (binding.kind === 'scaffold') {
    const { candidates, models } = scaffoldFindings(usage, binding, (name) => bases.has(name));
    return offer(candidates, models);
  }
  const also = Object.fromEntries(
    typesNeededBy(binding).flatMap((name) => {
      const type = entry(bound, name) ?? offerFor(mod, { kind: 'type', name, help: '' }).proposals[0]?.code;
      return type === undefined ? [] : [[name, type]];
    }),
  );
  const heading = headingWith(binding, (name) => entry(also, name));
  return offer(callCandidates(usage, heading, (name) => bases.get(name)).map((one) => ({ ...one, also })));
}

/** Worked out once for what is installed, however the mod is edited. */
export function offerFor(mod: Mod, binding: Binding): Offer {
  const { supplied } = bridgeOf(mod);
  const types = binding.kind === 'call' ? typesNeededBy(binding) : [];
  const bound = Object.fromEntries(
    Object.entries(supplied).flatMap(([name, code]) => (types.includes(name) ? [[name, code.trim()]] : [])),
  );
  const [{ offers }, key] = [searchOf(mod), JSON.stringify([binding.name, bound])];
  const offer = offers.get(key) ?? findOffer(mod, binding, bound);
  offers.set(key, offer);
  return offer;
}

export function acceptingEdits({ name }: Binding, { code, also }: Proposal): Edit[] {
  return Object.entries({ ...also, [name]: code }).map(([one, text]) => ({
    kind: 'set-binding',
    name: one,
    code: text,
  }));
}
