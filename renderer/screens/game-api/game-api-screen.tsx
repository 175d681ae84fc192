import type { ReactElement } from 'react';

export function GameApiScreen(): ReactElement {
  return <p>This page is not built yet.</p>;
}
