import type { SplitterPaneSize } from '@mantine/hooks';
import { create } from 'zustand';

/** The problems panel with only its heading showing. */
export const problemsShut = 35;

interface Layout {
  /** The tree, the editor and the preview. */
  readonly columns: SplitterPaneSize[];
  /** The editor and the problems. */
  readonly rows: SplitterPaneSize[];
}

export const useLayout = create<Layout>(() => ({
  columns: [`${window.innerWidth > 1500 ? 290 : 240}px`, 100, `${window.innerWidth > 1500 ? 460 : 360}px`],
  rows: [100, `${problemsShut}px`],
}));

export function problemsAreOpen({ rows }: Layout): boolean {
  return Number.parseFloat(String(rows[1])) > problemsShut + 4;
}

export function showProblems(open: boolean): void {
  if (open === problemsAreOpen(useLayout.getState())) return;
  const height = open ? Math.round(window.innerHeight * 0.23) : problemsShut;
  useLayout.setState({ rows: [100, `${height}px`] });
}

export function toggleProblems(): void {
  showProblems(!problemsAreOpen(useLayout.getState()));
}
