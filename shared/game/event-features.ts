import type { EventFeature } from './profile.ts';

type Marked = Omit<EventFeature, 'area' | 'id'>;

const documented = (label: string): Marked => ({ label, support: 'documented', bindings: [] });
const bindable = (label: string, ...bindings: string[]): Marked => ({ label, support: 'bindable', bindings });

function area(name: string, features: Readonly<Record<string, Marked>>): EventFeature[] {
  return Object.entries(features).map(([id, feature]) => ({ id, area: name, ...feature }));
}

const numbers = ['Recall', 'Remember'];
const objects = ['RecallObject', 'RememberObject'];
const queue = [...numbers, 'OpenEvent'];

/** What an event can do, and how that reaches the game. Playing, snapshots and tests are tools, and never ship. */
export const eventFeatures: readonly EventFeature[] = [
  ...area('Firing', {
    weight: documented('Weight'),
    days: documented('First and last day'),
    cooldown: documented('Cooldown'),
    once: documented('Firing once'),
    disabled: documented('Being disabled'),
    times: bindable('Firing several times', ...numbers),
    priority: bindable('Priority and fallback', ...numbers, 'Day'),
    'one-per': bindable('One open for each target', ...numbers, 'IdOf'),
  }),
  ...area('Triggers', {
    periodic: documented('The periodic draw'),
    'on-trait': bindable('A trait gained or lost', 'OnTraitGained', 'OnTraitLost'),
    'on-built': bindable('A building built', 'OnBuilt'),
    'on-outbreak': bindable('An outbreak', 'OnOutbreak'),
    'on-season': bindable('A new season', 'OnDay', 'Season'),
    'on-event': bindable('An event opened or finished', ...queue),
    'on-signal': bindable('A signal', ...queue),
    filter: bindable('A filter on the payload', 'OpenEvent'),
    otherwise: bindable('Effects for a failed condition', 'OpenEvent'),
  }),
  ...area('Slots', {
    slots: bindable(
      'Characters, factions, settlements and armies',
      'Characters',
      'Factions',
      'Settlements',
      'Armies',
      ...objects,
    ),
    'slot-of': bindable('A slot that depends on another', 'Governor', 'Whereabouts', 'Commander'),
    'slot-pick': bindable('Picking by filter and rank', ...objects),
    'slot-optional': bindable('An optional slot', ...objects),
    speaker: { label: 'A page’s speaker', support: 'preview-only', bindings: [] },
  }),
  ...area('Conditions', {
    conditions: bindable('All, any, not, comparisons, arithmetic and chance', 'Event'),
    facts: bindable(
      'Traits, age, sex, culture, religion, gold, war and season',
      'HasTrait',
      'Age',
      'Sex',
      'Culture',
      'Religion',
      'Treasury',
      'AtWar',
      'Season',
    ),
    history: bindable('Has seen, and days since', ...numbers, 'Day'),
    'mod-loaded': bindable('A mod being loaded', 'ModLoaded'),
  }),
  ...area('Variables', {
    'number-variables': bindable('Numbers and flags, global or local', ...numbers),
    'text-variables': bindable('Texts and names', 'RecallText', 'RememberText'),
    'owned-variables': bindable('One for each character or settlement', 'IdOf'),
  }),
  ...area('Values', { values: bindable('Expressions, rolled ranges and durations', 'Event') }),
  ...area('Story state', {
    stage: bindable('A character’s stage', 'RecallText', 'RememberText', 'IdOf'),
    chains: bindable('The state of a chain and its steps', ...numbers),
  }),
  ...area('Text', {
    'plain-text': documented('A title and a text, with the ruler’s name'),
    images: documented('Image categories'),
    tokens: bindable('Slot, property and variable tokens', 'NameOf'),
    gendered: bindable('Gendered forms', 'Sex'),
    variants: bindable('Variants and pools, by condition or weight', 'Event'),
    'variants-remembered': bindable('Variants in sequence, or by the option taken', ...numbers),
    'rich-text': bindable('The game’s rich text', 'Event'),
    silent: bindable('Silent pages and notices', 'ClosePopup'),
  }),
  ...area('Options', {
    options: bindable('Options, hidden or greyed, and shared sets', 'Event'),
    cost: bindable('A cost', 'Player', 'Treasury', 'AddTreasury'),
    'stat-check': bindable('A stat check', 'OpenEvent'),
    attempts: bindable('An attempt limit', ...numbers),
    answers: bindable('Accept, decline or defer', ...queue, 'OnDay', 'Day'),
    ask: bindable('Asking for a name', 'TypedText', 'RememberText'),
  }),
  ...area('Flow', {
    routes: bindable('Go to, if, threshold, weighted outcome and start page', 'OpenEvent'),
    'page-effects': bindable('Effects on entering and leaving', 'Event'),
  }),
  ...area('Effects', {
    traits: bindable('Adding, removing or picking a trait', 'AddTrait', 'RemoveTrait', 'HasTrait'),
    numbers: bindable(
      'Stats, gold, fame, opinion, food, population and unrest',
      'AddTactics',
      'AddTreasury',
      'AddFame',
      'AddOpinion',
      'AddFood',
      'AddUnrest',
    ),
    timed: bindable('A timed or decaying change', ...numbers, ...objects, 'OnDay', 'Day'),
    people: bindable('Conversion, a move or a death', 'SetReligion', 'SetCulture', 'Move', 'Kill'),
    grants: bindable(
      'Resources, a building, a unit or an outbreak',
      'AddResource',
      'AddBuilding',
      'AddUnit',
      'StartOutbreak',
    ),
    chronicle: bindable('A chronicle line', 'Chronicle'),
    'for-each': bindable('For each', 'Characters', 'Factions', 'Settlements', 'Armies'),
  }),
  ...area('Follow-ups', {
    'follow-up': bindable('A follow-up', ...queue),
    delay: bindable('A delay, or waiting for a condition', 'OnDay', 'Day'),
    keys: bindable('Rescheduling or cancelling by key', 'RecallText', 'RememberText'),
  }),
  ...area('Reuse', { named: bindable('Named conditions and effects', 'Event') }),
];
