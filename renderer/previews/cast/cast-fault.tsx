import { Alert } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { castPath } from '../../../shared/cast/cast-schema.ts';
import type { Remark } from '../../../shared/mod/studio/json-document.ts';
import { LinkButton } from '../link-button.tsx';
import { revealLine } from './unknown-notes.tsx';

export function CastFault({ fault }: { readonly fault: Remark }): ReactElement {
  return (
    <Alert
      color="red"
      m={12}
      mb={4}
      p="sm"
      icon={<IconAlertTriangle size={18} />}
      title="The cast cannot be read"
    >
      <LinkButton onClick={() => revealLine(castPath, fault.line)}>
        {castPath}, line {fault.line}
      </LinkButton>
      : {fault.message} The file is left as it is. Mend it, or delete it to start again from the default cast.
    </Alert>
  );
}
