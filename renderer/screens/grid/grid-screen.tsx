import type { ReactElement } from 'react';

export function GridScreen(): ReactElement {
  return <p>This page is not built yet.</p>;
}
