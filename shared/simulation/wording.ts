import type { Doubt } from './doubts.ts';
import type { CourtResult, TraitResult } from './simulate.ts';
import { dateText } from './timeline.ts';

export function countText(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A trait that anyone has never shows as 0%, nor one that anyone lacks as 100%. */
export function shareText(holders: number, size: number): string {
  if (holders === 0 || holders === size) return holders === 0 ? '0%' : '100%';
  const percent = (100 * holders) / size;
  return percent < 0.1 ? '<0.1%' : percent > 99.9 ? '>99.9%' : `${percent.toFixed(1)}%`;
}

export function doubtText({ class: name, member, reason, instead, firstDay, characters = 0 }: Doubt): string {
  const who = `${countText(characters)} character${characters === 1 ? '' : 's'}`;
  const extent = firstDay === undefined ? '' : ` for ${who}, first in ${dateText(firstDay).toLowerCase()}`;
  return `${member && `${name}.${member} is unknown${extent}. `}${reason} ${instead}`;
}

function namesText(traits: readonly TraitResult[]): string {
  const labels = traits.slice(0, 5).map(({ label }) => label);
  return `${labels.join(', ')}${traits.length > 5 ? ` and ${traits.length - 5} more` : ''}`;
}

/** Undefined where every trait works in the game as it does here. */
export function unboundText({ traits }: CourtResult): string | undefined {
  const found = traits.filter(({ unbound }) => unbound.length > 0);
  if (found.length === 0) return undefined;
  return `Rules of ${namesText(found)} run here, but are inactive in the game until their words are bound.`;
}

export function flickerText({ traits }: CourtResult): string | undefined {
  const found = traits.filter(({ flickers }) => flickers);
  if (found.length === 0) return undefined;
  return `Gained and lost again, tick after tick: ${namesText(found)}. Leave a gap between the gain rule and the loss rule.`;
}
