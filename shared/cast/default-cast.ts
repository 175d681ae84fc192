import { castVersion, type Cast } from './cast-schema.ts';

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
    },
    {
      name: 'Hathuwulf',
      stats: { Tactics: 72, Authority: 45, Cunning: 16, Loyalty: 88, Governance: 12, Constitution: 91 },
    },
    {
      name: 'Zahra of Qartesh',
      stats: { Tactics: 36, Authority: 34, Cunning: 89, Loyalty: 17, Governance: 64, Constitution: 44 },
    },
    {
      name: 'Aulus Severan',
      stats: { Tactics: 27, Authority: 63, Cunning: 57, Loyalty: 73, Governance: 86, Constitution: 32 },
    },
    {
      name: 'Dobrava Vesk',
      stats: { Tactics: 58, Authority: 50, Cunning: 68, Loyalty: 35, Governance: 52, Constitution: 55 },
    },
    {
      name: 'Young Tullus',
      stats: { Tactics: 14, Authority: 11, Cunning: 30, Loyalty: 51, Governance: 25, Constitution: 19 },
      traits: ['UTimid'],
    },
  ],
};
