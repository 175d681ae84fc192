import type { Outcome } from '../engine/outcome.ts';
import { effectSize, type StatEffect } from '../game/stat-effects.ts';
import type { Amount } from './tally.ts';

export function numberText(value: number): string {
  return String(value).replace(/^-/, '−');
}

export function signedText(value: number): string {
  return value > 0 ? `+${value}` : numberText(value);
}

export function amountText(amount: Outcome<Amount>, format = numberText): string {
  return amount.known ? format(amount.value.shown) : '?';
}

const suffixes = { percent: '%', points: ' pts', amount: '', count: '' };

export function effectText(effect: StatEffect, stat: Outcome<Amount>): string {
  if (!stat.known) return '?';
  const { amount } = effectSize(effect, stat.value.exact);
  return (effect.unit === 'count' ? numberText(amount) : signedText(amount)) + suffixes[effect.unit];
}
