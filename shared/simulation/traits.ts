import { classOfType, labelOf, whyNotCounted } from '../cast/holdings.ts';
import { unknownProperty } from '../cast/tally.ts';
import type { PreparedMethod } from '../engine/prepare.ts';
import { trait as traitType } from '../game/types/trait.ts';
import { isList, type Value } from '../game/value.ts';
import type { ContentClass, Mod } from '../mod/model.ts';
import { prepareMethod } from '../mod/run-method.ts';
import { type Bonuses, bonusesOf } from './bonuses.ts';
import { keyOfName } from './dice.ts';
import type { Doubts } from './doubts.ts';

export interface TraitMethod extends Pick<PreparedMethod, 'call' | 'reads'> {
  readonly class: string;
  readonly name: string;
  /** Its dice hang on its names, so that no other trait's coming or going moves them. */
  readonly key: number;
  /** The days that it compares the day with. Undefined if it does anything else with the day. */
  readonly dayLimits: readonly number[] | undefined;
  readonly instead: string;
  /** It ran out of its budget, which would take hours over a whole court. */
  givenUp: boolean;
}

/** A trait as the simulation runs it. */
export interface CourtTrait {
  readonly index: number;
  readonly name: string;
  readonly label: string;
  /** Of its dice. */
  readonly keys: Readonly<Record<'birth' | 'duration' | 'order', number>>;
  readonly probability: number;
  readonly heritability: number;
  /** In days. Undefined where it does not wear off. */
  readonly lasts: readonly [number, number] | undefined;
  readonly conflicts: readonly string[];
  readonly bonuses: Bonuses;
  readonly gainRule: TraitMethod | undefined;
  readonly lossRule: TraitMethod | undefined;
  readonly apply: TraitMethod | undefined;
  readonly remove: TraitMethod | undefined;
}

function methodOf(
  mod: Mod,
  self: ContentClass,
  name: string,
  instead: string,
  doubts: Doubts,
): TraitMethod | undefined {
  const prepared = prepareMethod(mod, self.name, name);
  if (!prepared) return undefined;
  const { file, line } = !prepared.known && prepared.line ? prepared : (self.methods[name] ?? self);
  const doubt = (reason: string): undefined => {
    doubts.add({ class: self.name, member: name, reason, file, line, instead });
  };
  if (!prepared.known) return doubt(prepared.reason);
  const { call, reads, takes, returns, adjusts } = prepared.value;
  if (takes?.name !== 'UPerson') return doubt(`${name} does not take a UPerson.`);
  if (traitType.methods[name]?.returns === 'bool') {
    if (returns.kind !== 'bool') return doubt(`${name} does not return true or false.`);
    if (adjusts)
      return doubt(`${name} changes the character, and how often the game asks it is not published.`);
  }
  const limits = reads.filter(({ word }) => word === 'day').map(({ limit }) => limit);
  const dayLimits = limits.every((limit) => limit !== undefined) ? limits : undefined;
  return {
    class: self.name,
    name,
    key: keyOfName(`${self.name}.${name}`),
    call,
    reads,
    dayLimits,
    instead,
    givenUp: false,
  };
}

export function courtTrait(mod: Mod, name: string, index: number, doubts: Doubts): CourtTrait {
  const self = classOfType(mod, name, traitType);
  if (!self) {
    const reason = `A sample character has ${name}, but ${whyNotCounted(mod, name, traitType)}.`;
    doubts.add({ class: name, member: '', reason, instead: 'It gives nothing, and is not passed on.' });
  }
  const value = (member: string, instead: string): Value | undefined => {
    if (self && self.values[member] === undefined) {
      const { reason, file, line } = unknownProperty(self, member);
      doubts.add({ class: name, member, reason, file, line, instead });
    }
    return self?.values[member];
  };
  const method = (member: string, instead: string): TraitMethod | undefined =>
    self && methodOf(mod, self, member, instead, doubts);

  const [stays, notGained] = ['It does not wear off.', 'It is not gained.'];
  const [least, most] =
    value('bIsTemporary', stays) === true
      ? ['MinDurationDays', 'MaxDurationDays'].map((member) => value(member, stays))
      : [];
  const conflicts = value('ConflictingTraits', 'Only the conflicts that other traits list are counted.');
  return {
    index,
    name,
    label: labelOf(mod, name),
    keys: {
      birth: keyOfName(`${name} birth`),
      duration: keyOfName(`${name} duration`),
      order: keyOfName(`${name} order`),
    },
    probability: Number(value('Probability', 'Nobody is born with it.') ?? 0),
    heritability: Number(value('Heritability', 'Nobody inherits it.') ?? 0),
    lasts:
      typeof least === 'number' && typeof most === 'number'
        ? [Math.max(1, Math.min(least, most)), Math.max(1, least, most)]
        : undefined,
    conflicts: isList(conflicts) ? conflicts.filter((entry) => typeof entry === 'string') : [],
    bonuses: bonusesOf(mod, self, doubts),
    gainRule: value('bCanBeGained', notGained) === true ? method('CanBeGained', notGained) : undefined,
    lossRule: method('CanBeLost', 'It is not lost.'),
    apply: method('Apply', 'The rest of it is skipped.'),
    remove: method('Remove', 'The rest of it is skipped.'),
  };
}
