import { playAssumptionEdits } from '../../shared/play/saved/play-file.ts';
import type { PlayAssumptions } from '../../shared/play/setup.ts';
import { currentMod, editOrExplain } from '../state/open-mod.ts';

export function assume(changes: Partial<PlayAssumptions>): void {
  const mergeKey = `play:${Object.keys(changes).join()}`;
  editOrExplain(playAssumptionEdits(currentMod(), changes), { label: 'Change an assumption', mergeKey });
}
