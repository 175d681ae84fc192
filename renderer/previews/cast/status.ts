import { verdictText, type Verdict } from '../../../shared/cast/verdict.ts';

export type Tone = 'good' | 'held' | 'bad' | 'caution' | 'unknown' | 'quiet';

export interface Status {
  readonly tone: Tone;
  readonly text: string;
  readonly unknown?: { readonly reason: string; readonly file?: string; readonly line?: number };
}

const tones: Readonly<Record<Verdict['kind'], Tone>> = {
  'can-gain': 'good',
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
    unknown: verdict.kind === 'unknown' ? verdict : undefined,
  };
}
