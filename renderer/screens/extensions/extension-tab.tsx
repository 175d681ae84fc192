import type { ReactElement } from 'react';

export function ExtensionTab(): ReactElement {
  return <div />;
}
