import type { ReactElement } from 'react';

export function ModsTab(): ReactElement {
  return <div />;
}
