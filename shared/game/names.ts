import type { NameList } from './profile.ts';

const interfaceCode = 'github.com/joe-gibbs/fall-of-an-empire-ui';

function documented(...list: string[]): NameList {
  return { names: list, evidence: 'documented', source: 'fallofanempiregame.com/modding' };
}

function pictures(list: string): NameList {
  return {
    names: list.trim().split(/\s+/),
    evidence: 'observed',
    source: interfaceCode,
    caveat: 'Named after the game’s picture files. Script may know them by other keys.',
  };
}

/** Names that pickers offer and that checks compare with. Odd spellings are the game's. */
export const names: Readonly<Record<string, NameList>> = {
  resources: {
    ...documented('Wood', 'Iron', 'Clothes', 'Weapons', 'PreciousMetals', 'Horses'),
    caveat: 'Examples only: the game has more.',
  },
  cultureGroups: documented(
    'Rephsian',
    'Neutarnic',
    'Svaranic',
    'Tarhanic',
    'Gwenedic',
    'Imerassian',
    'Shabarim',
    'Shakharin',
  ),
  religionGroups: documented('Borgutian', 'Pagan', 'Mystery'),
  resourcePictures: pictures(`
    Armour Catapults Cotton Dyes FineClothes Fish Fittings Food Garum Grain Leather Meat Oil Pitch Sails
    Silk Stone Wine Wool
  `),
  traitIcons: pictures(`
    AccomplishedSchemer Administrative AgueAffliction Ambitious Austere Calculating Choleric Consumption
    Corrupt CorruptionAffliction Diplomatic DiseaseImmunity Duplicitous Erudite Fanatic FluxAffliction
    Gout HeadInjury Heretic Honorable Imperator Imperious Impetuous Just Lame LanguorAffliction
    LegInjury LegendaryGeneral Licentious Limp LostEye Loyal Magnaminous Malevolent MasterBureaucrat
    MasterNegotiator Melancholic Melancholy Militant MissingTeeth Patient PestilenceAffliction
    Phlegmatic Pious PlagueScarred Pregnant Sanguine Scarred SeasonedAdministrator Senator Senile Short
    SkilledDiplomat Slender Sociable SoftHands Solitary Spymaster Stout Suspicious SwordArmInjury Tall
    Timid Tyrant UnknownTrait Valorous VeteranCommander WeatherBeaten
  `),
  battleActionIcons: pictures(`
    Ambush ArcherVolley BoardingParty CataphractWedge CavalryCharge EvasiveManeuvers Execute Francisca
    HorseArchery NorthernShieldWall Rally ScoutScreen WarCry Withdraw
  `),
  cultureIcons: pictures(`
    Allobrosci Altinau Alvernorian Angharati Anglonian Arstani Aryanides Aurestian Bardians Boravi
    Cavalite Eorlingas Franhall Gestmanni Gundulings Heruski Hervati Himmelsvolci Hryngar Huttunian
    Iapygian Karpathoi Kazarli Kyrnian Lesnovoi Magori Merkings Nordian Numanterran Peminian Pontacean
    Pridanian Qarteshi Raseni Rephsian Sakharian Sargonian Sarmachian Sarmati Savani Segodrian Suovesi
    Taigoryane Tamasheq Taoriens Tarveni Taurean Tengrin Teutonicus Turukhid Vanthari Velatia Velenians
    Visimanni Vorbalti Wodanfolk Ytterings
  `),
  religionIcons: pictures(`
    Aldrsyn AnshanicPantheon ApsodenianBorgutian Ashvadaism Aspatrianism Aurelianism Blodskurr Druvendic
    Dukhorstvo Eisenschwur Fimbulgang Gokkhanate Himmelsbeter Imerassian Julianism MithranCult Puritati
    RephsianPantheon Skaldvyrding SolInvictusCult Steingruft Tanaism Tartessian Tomsetr Trinitism
    Valkenbund Wodanstrow
  `),
  diseaseIcons: {
    ...pictures('Ague Corruption Flux Languor Pestilence'),
    evidence: 'inferred',
    caveat: 'Taken from the pictures of the traits that these diseases give.',
  },
  buildingAssets: {
    names: ['Forum', 'Barracks', 'GreatStoneWall'],
    evidence: 'observed',
    source: interfaceCode,
  },
  buildingPictures: {
    ...pictures(`
    Agadir Amphitheatre AncestorKurgan AncestorShrine AncestorStone AncestralOasis Aqueduct ArcheryField
    ArcheryGrounds Arcuballistarium Armamentarium ArmourFoundry Armoury Arsenal AshvadasEternalFlame
    AssemblyOfEquals AugursCollege Bakery Basilica Bathhouse BerserkerLodge Blacksmith BloodAltar
    BloodHallOfHariwald BogIronWorks BoyarsEstate BoyarsStud BronzeFoundry BurialCairn CamelPaddock
    CaravanStop CaravanWaystation Caravanserai Castellum CataphractForge Cataphractarium CatapultRange
    Cathedral CathedralOfThePatriarch CelestialGrounds CelestialShrine ChainHarbourOfViharis
    CharcoalBurners ChieftainsCitadel Church CircleOfTheFirstSkalds Cistern CityGuard Clibanaria
    CoastalTower Collegium Colosseum Curia CuringHouse DeepMines DirtRoads Docks Dyeworks Emporium
    Equitatum Farms FlourMill Fortress Garrison Granary Hippodrome ImperialPalace Jetty Lazaretto Market
    MetalFoundry MetropolitanRoads MilitiaPost Mines Monastery OlivePress Palisades PavedRoads Portorium
  `),
    evidence: 'inferred',
    caveat: 'Some of the game’s picture files, respelt as keys: great-stone-wall is GreatStoneWall.',
  },
};
