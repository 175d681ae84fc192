import type { ReactElement } from 'react';

export function WorldScreen(): ReactElement {
  return <p>This page is not built yet.</p>;
}
