import { create } from 'zustand';
import type { Problem } from '../../shared/checks/problem.ts';
import type { ValueRecord } from '../../shared/game/value.ts';
import type { Template } from '../../shared/host/contract.ts';
import type { Spot } from '../../shared/mod/extension/changes.ts';
import type { Place } from '../../shared/mod/model.ts';
import type { Content } from '../../shared/workspace/content-order.ts';
import type { Step } from '../../shared/workspace/history.ts';

export type Dialog =
  | { readonly kind: 'new-mod'; readonly template: Template }
  | { readonly kind: 'add-class'; readonly type?: string | undefined }
  | { readonly kind: 'duplicate-class' | 'delete-class'; readonly content: Content }
  | { readonly kind: 'uses'; readonly name: string }
  /** `at` tells two classes of one name apart. */
  | { readonly kind: 'rename'; readonly name: string; readonly at: Pick<Place, 'file' | 'span'> | undefined }
  | { readonly kind: 'silence'; readonly problem: Problem }
  | { readonly kind: 'declaration'; readonly spot: Spot; readonly start: ValueRecord }
  | { readonly kind: 'package' | 'conflict' }
  | { readonly kind: 'undo-outside'; readonly step: Step }
  /** Asked when closing would lose edits. `proceed` closes all the same. */
  | { readonly kind: 'leave'; readonly proceed: () => void };

export const useDialog = create<{ readonly dialog: Dialog | undefined }>(() => ({ dialog: undefined }));

export function openDialog(dialog: Dialog): void {
  useDialog.setState({ dialog });
}

export function closeDialog(): void {
  useDialog.setState({ dialog: undefined });
}
