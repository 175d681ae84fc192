import type { ReactElement } from 'react';

export function GameTab(): ReactElement {
  return <div />;
}
