import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';

export function modOf(texts, options) {
  const files = Object.entries(texts).map(([path, text]) => [path, { text, encoding: 'utf-8' }]);
  return readMod(Object.fromEntries(files), profile, options);
}

export function rule(name, condition) {
  return `UFUNCTION(BlueprintOverride) bool ${name}(UPerson Character) const { return ${condition}; }`;
}

export function character(stats = {}, rest = {}) {
  const middling = { Tactics: 50, Authority: 50, Cunning: 50, Loyalty: 50, Governance: 50, Constitution: 50 };
  return { name: 'Ada', stats: { ...middling, ...stats }, ...rest };
}
