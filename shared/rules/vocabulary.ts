import type { Subject, Word } from './word.ts';
import { arithmeticWords } from './words/arithmetic.ts';
import { characterWords } from './words/character.ts';
import { momentWords, shortForm } from './words/moment.ts';
import { realmWords } from './words/realm.ts';
import { settlementWords } from './words/settlement.ts';

/** A mod's own are in its lexicon. */
export const builtInWords: readonly Word[] = [
  ...characterWords,
  ...settlementWords,
  ...realmWords,
  ...momentWords,
  shortForm,
  ...arithmeticWords,
];

/** How one subject is reached from another. No such call is published, so each is a binding. */
export interface Link {
  readonly from: Subject;
  readonly to: Subject;
  readonly fact: string;
  readonly binding: string;
  readonly help: string;
}

export const links: readonly Link[] = [
  { from: 'army', to: 'character', fact: 'commander', binding: 'Commander', help: 'The army’s commander.' },
  {
    from: 'character',
    to: 'faction',
    fact: 'faction',
    binding: 'CharacterFaction',
    help: 'The faction that the character belongs to.',
  },
  {
    from: 'settlement',
    to: 'faction',
    fact: 'faction',
    binding: 'SettlementFaction',
    help: 'The faction that holds the settlement.',
  },
];

/** The script type of each subject that a method may take. */
export const subjectTypes = {
  character: 'UPerson',
  settlement: 'APopulationCentre',
  army: 'AMilitary',
} as const;

export function subjectOfType(type: string): Subject | undefined {
  return (['character', 'settlement', 'army'] as const).find((subject) => subjectTypes[subject] === type);
}
