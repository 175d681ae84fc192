import type { ReactElement } from 'react';

export function CourtScreen(): ReactElement {
  return <p>This page is not built yet.</p>;
}
