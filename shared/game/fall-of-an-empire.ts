import { enums } from './enums.ts';
import { eventFeatures } from './event-features.ts';
import { names } from './names.ts';
import type { Profile } from './profile.ts';
import { structs } from './structs.ts';
import { battleAction } from './types/battle-action.ts';
import { building } from './types/building.ts';
import { culture } from './types/culture.ts';
import { disease } from './types/disease.ts';
import { event } from './types/event.ts';
import { religion } from './types/religion.ts';
import { trait } from './types/trait.ts';
import { unit } from './types/unit.ts';

export const profile: Profile = {
  contentTypes: [trait, building, unit, culture, religion, disease, battleAction, event],
  enums,
  structs,
  // The reference shows one getter. The other five follow its pattern.
  stats: [
    { name: 'Tactics', getter: 'GetTactics', evidence: 'documented' },
    { name: 'Authority', getter: 'GetAuthority', evidence: 'inferred' },
    { name: 'Cunning', getter: 'GetCunning', evidence: 'inferred' },
    { name: 'Loyalty', getter: 'GetLoyalty', evidence: 'inferred' },
    { name: 'Governance', getter: 'GetGovernance', evidence: 'inferred' },
    { name: 'Constitution', getter: 'GetConstitution', evidence: 'inferred' },
  ],
  // Only classes that the reference uses as the game's own. A picture's name is no proof of a class.
  gameClasses: [
    { name: 'UTimid', base: 'UTrait', evidence: 'documented' },
    { name: 'UCowardly', base: 'UTrait', evidence: 'documented' },
    { name: 'UChargeAction', base: 'UBattleAction', evidence: 'documented' },
  ],
  otherBases: [
    'UDiplomacyInteraction',
    'USpyInteraction',
    'UPersonInteraction',
    'UPowerBlocInteraction',
    'UPolicy',
    'UEdict',
    'UTraitData',
  ],
  names,
  eventFeatures,
};
