import { tallyCampaigns } from '../../../shared/campaign/campaign.ts';
import { resultsOf } from '../../../shared/campaign/results.ts';
import { defaultSettings } from '../../../shared/campaign/settings.ts';
import { setupOf } from '../events/events.js';

export function orderOf({ assumptions, ...settings } = {}) {
  const { seed: _seed, ...setup } = setupOf({ assumptions });
  return { settings: { ...defaultSettings, runs: 10, years: 1, compareEvery: 0, ...settings }, setup };
}

/** `event` finds one event's results. */
export function batch(mod, choices) {
  const order = orderOf(choices);
  const results = resultsOf(mod, order, tallyCampaigns(mod, order, 0, order.settings.runs));
  return { ...results, event: (name) => results.events.find((event) => event.name === name) };
}

export const change = (what, by, more) => ({ do: 'change', what, by: String(by), ...more });
export const gold = (by) => change('realm.treasury', by);
export const notice = (more) => ({ pages: [{ id: 'start', text: 'News.' }], ...more });

/** One page, whose options are given by id: a list is its effects. */
export function choice(options, more) {
  const listed = Object.entries(options).map(([id, option]) => ({
    id,
    text: id,
    ...(Array.isArray(option) ? { effects: option } : option),
  }));
  return { ...more, pages: [{ id: 'start', text: 'Well?', options: listed }, ...(more?.pages ?? [])] };
}
