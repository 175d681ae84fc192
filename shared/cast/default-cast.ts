import { castVersion, type Army, type Cast, type Settlement } from './cast-schema.ts';

/**
 * Stands in until a mod has a cast of its own. Each stat is high in someone and low in someone else, on the
 * scale of 0 to 100 that the reference's rules use, so that most rules hold for some and fail for others.
 */
export const defaultCast: Cast = {
  version: castVersion,
  characters: [
    {
      name: 'Marcia Valens',
      stats: { Tactics: 84, Authority: 78, Cunning: 41, Loyalty: 62, Governance: 38, Constitution: 67 },
      honour: 0.4,
      age: 44,
      sex: 'Female',
      fame: 620,
      role: 'Ruler',
      title: 'Empress',
      faction: 'The Empire',
    },
    {
      name: 'Hathuwulf',
      stats: { Tactics: 72, Authority: 45, Cunning: 16, Loyalty: 88, Governance: 12, Constitution: 91 },
      honour: 0.7,
      age: 36,
      sex: 'Male',
      fame: 340,
      role: 'Commander',
      epithet: 'the Red',
      faction: 'The Marches',
    },
    {
      name: 'Zahra of Qartesh',
      stats: { Tactics: 36, Authority: 34, Cunning: 89, Loyalty: 17, Governance: 64, Constitution: 44 },
      honour: -0.6,
      age: 29,
      sex: 'Female',
      fame: 45,
      role: 'Spy',
      faction: 'The Empire',
    },
    {
      name: 'Aulus Severan',
      stats: { Tactics: 27, Authority: 63, Cunning: 57, Loyalty: 73, Governance: 86, Constitution: 32 },
      honour: 0.1,
      age: 68,
      sex: 'Male',
      fame: 210,
      role: 'Governor',
      epithet: 'the Elder',
      title: 'Prefect',
      faction: 'The Empire',
    },
    {
      name: 'Dobrava Vesk',
      stats: { Tactics: 58, Authority: 50, Cunning: 68, Loyalty: 35, Governance: 52, Constitution: 55 },
      honour: -0.2,
      age: 52,
      sex: 'Female',
      fame: 130,
      role: 'Diplomat',
      faction: 'The Marches',
    },
    {
      name: 'Young Tullus',
      stats: { Tactics: 14, Authority: 11, Cunning: 30, Loyalty: 51, Governance: 25, Constitution: 19 },
      age: 15,
      sex: 'Male',
      role: 'Heir',
      traits: ['UTimid'],
      first_name: 'Tullus',
      last_name: 'Valens',
      faction: 'The Empire',
    },
  ],
  factions: [
    { name: 'The Empire', at_war: false, treasury: 6000 },
    { name: 'The Marches', at_war: true, treasury: 250 },
  ],
};

export const defaultSettlements: readonly Settlement[] = [
  { name: 'Thornwick', population: 400 },
  { name: 'Saltgate', population: 6000, has_port: true, road_level: 1 },
  { name: 'Aurelia Magna', population: 42_000, road_level: 4 },
];

export const defaultArmies: readonly Army[] = [
  { name: 'The Field Army', army_strength: 12_000, army_morale: 85 },
  { name: 'The Border Watch', army_strength: 2500, army_morale: 60 },
  { name: 'The Last Levy', army_strength: 400, army_morale: 20 },
];
