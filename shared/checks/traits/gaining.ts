import { assumptionsOf } from '../../cast/cast-schema.ts';
import { defaultCast } from '../../cast/default-cast.ts';
import { readCast } from '../../cast/read-cast.ts';
import { type Flicker, flickerOf } from '../../cast/reasons/flicker.ts';
import { lookup } from '../../mod/lookup.ts';
import type { ContentClass, ModClass } from '../../mod/model.ts';
import { prepareMethod } from '../../mod/run-method.ts';
import { check } from '../check.ts';
import { isAbstract, isAllSeen, ownPlace } from '../content-check.ts';
import { mayBePutToUse } from '../mentions.ts';
import { classPlace } from '../places.ts';
import { hasRule, onTraits, withRule } from './trait-check.ts';

const gains = 'default bCanBeGained = true;';
const bold = (members: string): string => `class UBold : UTrait { ${members} }`;

function isEarned(self: ModClass): boolean {
  return self.values['bCanBeGained'] === true && hasRule(self, 'CanBeGained');
}

export const gainDisabled = check({
  code: 'gain-disabled',
  severity: 'warning',
  when: 'There is a gain rule, but `bCanBeGained` is false.',
  fix: 'Switches it on.',
  on: 'class',
  failing: bold(withRule('CanBeGained', '> 70')),
  passing: bold(withRule('CanBeGained', '> 70', gains)),
  run: onTraits(function* (self, mod) {
    const place = ownPlace(mod, self, 'CanBeGained');
    if (!place || !hasRule(self, 'CanBeGained') || self.values['bCanBeGained'] !== false) return;
    yield {
      ...place,
      message: `${self.label} has a gain rule, but bCanBeGained is false, so the game never asks it.`,
      fix: {
        title: 'Let it be gained',
        edits: [{ kind: 'set', class: self.name, path: 'bCanBeGained', value: true }],
      },
    };
  }),
});

export const traitUnobtainable = check({
  code: 'trait-unobtainable',
  severity: 'warning',
  when: 'It has no chance at creation and no gain rule, and no other script of this mod or of an installed one gives it.',
  on: 'class-in-mod',
  failing: bold('default Heritability = 0.5;'),
  passing: `${bold('default bIsTemporary = true;')}\nclass UPox : UDisease { default AfflictionTraitClass = UBold::StaticClass(); }`,
  run: onTraits(function* (self, mod) {
    if (self.values['Probability'] !== 0 || hasRule(self, 'CanBeGained')) return;
    if (!isAllSeen(mod, self) || isAbstract(self) || mayBePutToUse(mod, self)) return;
    yield {
      ...classPlace(mod, self),
      field: 'Probability',
      message: `Nobody can get ${self.label}: it has no chance at creation and no gain rule, and nothing in the mod gives it.`,
    };
  }),
});

const flickers = new WeakMap<ModClass, Map<boolean, Flicker | undefined>>();

const flickerIn = lookup((mod, self: ContentClass): Flicker | undefined => {
  const reading = readCast(mod);
  const assumptions = assumptionsOf(reading.ok ? reading.cast : defaultCast);
  const [found, key] = [flickers.get(self) ?? new Map(), assumptions.gettersIncludeBonuses];
  if (!found.has(key)) flickers.set(self, found.set(key, flickerOf(mod, self, assumptions)));
  return flickers.get(self)?.get(key);
});

export const traitFlicker = check({
  code: 'trait-flicker',
  severity: 'warning',
  when: 'Someone who gains it meets its loss rule at once, its own bonuses counted. Shows who: that character has been run through both rules. The search is bounded, and may miss a narrow overlap.',
  on: 'class-in-mod',
  failing: bold(
    withRule('CanBeLost', '< 60', withRule('CanBeGained', '> 60', `${gains} default Tactics = -5;`)),
  ),
  passing: bold(
    withRule('CanBeLost', '< 65', withRule('CanBeGained', '> 60', `${gains} default Tactics = 5;`)),
  ),
  run: onTraits(function* (self, mod) {
    const found = isEarned(self) && hasRule(self, 'CanBeLost') ? flickerIn(mod, self) : undefined;
    if (!found) return;
    const who = found.length > 0 ? `Someone with ${found.join(', ')}` : 'Everyone';
    yield {
      ...(ownPlace(mod, self, 'CanBeLost', 'CanBeGained') ?? classPlace(mod, self)),
      message: `${who} gains ${self.label}, loses it at once, and gains it again. Leave a gap between the two rules.`,
    };
  }),
});

export const gainAlsoRandom = check({
  code: 'gain-also-random',
  severity: 'note',
  when: 'It has both a gain rule and a chance at creation.',
  on: 'class',
  failing: bold(withRule('CanBeGained', '> 70', `${gains} default Probability = 0.1;`)),
  passing: bold('default Probability = 0.1;'),
  run: onTraits(function* (self, mod) {
    const place = ownPlace(mod, self, 'Probability', 'CanBeGained');
    if (!place || !isEarned(self) || !(Number(self.values['Probability']) > 0)) return;
    yield {
      ...place,
      message: `${self.label} also has a chance at creation, so some will have it who never met its gain rule.`,
    };
  }),
});

export const traitRegain = check({
  code: 'trait-regain',
  severity: 'note',
  when: 'It wears off, and its gain rule has no chance in it.',
  on: 'class',
  failing: bold(withRule('CanBeGained', '> 70', `${gains} default bIsTemporary = true;`)),
  passing: bold(
    withRule('CanBeGained', '> 70 && Math::FRand() < 0.01', `${gains} default bIsTemporary = true;`),
  ),
  run: onTraits(function* (self, mod) {
    const place = ownPlace(mod, self, 'bIsTemporary', 'CanBeGained');
    if (!place || !isEarned(self) || self.values['bIsTemporary'] !== true) return;
    const rule = prepareMethod(mod, self.name, 'CanBeGained');
    // A call that the studio cannot follow may roll the dice.
    const isFollowed = !mod
      .find(self.methods['CanBeGained']?.class ?? '')
      ?.findings.some(({ code }) => code === 'cannot-run' || code === 'prop-unknown');
    if (!rule?.known || rule.value.rolls || !isFollowed) return;
    yield {
      ...place,
      message: `${self.label} wears off, but whoever still meets its gain rule gets it straight back. A chance in the rule spaces it out.`,
    };
  }),
});
