import type { ReactElement } from 'react';

export function PluginsTab(): ReactElement {
  return <div />;
}
