import { memo, type ReactElement } from 'react';
import { oddsText } from '../../../shared/cast/reasons/odds.ts';
import type { Verdict } from '../../../shared/cast/verdict.ts';
import { StatusBadge } from '../../previews/cast/status-badge.tsx';
import { verdictStatus } from '../../previews/cast/status.ts';

const shortly: Readonly<Record<Verdict['kind'], string>> = {
  'can-gain': 'Gains',
  'may-gain': 'Gains',
  'gains-then-loses': 'Flickers',
  'does-not-qualify': 'No',
  'gain-off': 'Off',
  'no-rule': '–',
  blocked: 'Blocked',
  has: 'Has',
  'has-with-rival': 'Clashes',
  'would-lose': 'Loses',
  'may-lose': 'May lose',
  unknown: 'Unknown',
};

/** A verdict in a word, with its sign. */
export const CellFace = memo(function CellFace({ verdict }: { readonly verdict: Verdict }): ReactElement {
  const status = verdictStatus(verdict);
  const text = verdict.kind === 'may-gain' ? oddsText(verdict.odds) : shortly[verdict.kind];
  return <StatusBadge status={status} short={text} />;
});
