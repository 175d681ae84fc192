import type { TypeNode } from '../../../script/ast.ts';
import type { Site } from '../usage/mentions.ts';
import { sightingIn, type Usage } from '../usage/usage.ts';
import { likeness, wishOf, wordsOf } from './likeness.ts';
import type { Candidate } from './proposal.ts';

/** Classes that are named like the binding, or that variables of such a name have. */
export function typeCandidates(usage: Usage, binding: string): Candidate[] {
  const wish = wishOf(binding, []);
  const fits = new Map<string, number>();
  const fitOf = (name: string): number => {
    const fit = fits.get(name) ?? likeness(wish, wordsOf(name));
    fits.set(name, fit);
    return fit;
  };
  const candidate = (type: Pick<TypeNode, 'name' | 'start'>, variable: string, site: Site): Candidate[] => {
    if (!/^[UA][A-Z]\w*$/.test(type.name) || type.name === 'UObject') return [];
    const [own, held] = [fitOf(type.name.slice(1)), fitOf(variable)];
    const isOfMod = usage.lookUp(type.name, '')?.site.script.path.startsWith('Mods/');
    const score = Math.max(own, held - 0.2) + (own > 0 && held > 0 ? 0.1 : 0);
    if (isOfMod || score < 0.6) return [];
    const doubts = own > 0 ? [] : [`It is the type of ${variable}, which is all that speaks for it.`];
    return [{ code: type.name, score, doubts, seen: () => sightingIn(site, type.start) }];
  };
  return [
    ...usage.declarations.flatMap(({ site }) => {
      const name = site.self?.node.name;
      return name ? candidate({ name: name.text, start: name.start }, '', site) : [];
    }),
    ...usage.locals.flatMap(({ type, name, site }) =>
      candidate((type.name === 'TArray' && type.args[0]) || type, name, site),
    ),
  ];
}
