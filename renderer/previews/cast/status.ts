import { verdictText, type Verdict } from '../../../shared/cast/verdict.ts';

export type Tone = 'good' | 'held' | 'bad' | 'caution' | 'unknown' | 'quiet';

export interface Status {
  readonly tone: Tone;
  readonly text: string;
  /** Its rule refuses them, so their stats with its bonuses would read as the figures that were refused. */
  readonly refused?: boolean;
  readonly unknown?: { readonly reason: string; readonly file?: string; readonly line?: number };
}

const tones: Readonly<Record<Verdict['kind'], Tone>> = {
  'can-gain': 'good',
  'may-gain': 'good',
  'may-lose': 'caution',
  'gains-then-loses': 'caution',
  'does-not-qualify': 'quiet',
  'gain-off': 'caution',
  'no-rule': 'quiet',
  blocked: 'bad',
  has: 'held',
  'has-with-rival': 'caution',
  'would-lose': 'bad',
  unknown: 'unknown',
};

export function verdictStatus(verdict: Verdict): Status {
  return {
    tone: tones[verdict.kind],
    text: verdictText(verdict),
    refused: verdict.kind === 'does-not-qualify',
    unknown: verdict.kind === 'unknown' ? verdict : undefined,
  };
}
