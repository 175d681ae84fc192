import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { isUntouched } from '../../../shared/rules/generated.ts';
import { isBridgePath } from '../../../shared/rules/bindings.ts';
import { Notice } from '../../app/notice.tsx';
import { showScreen } from '../../state/screen.ts';

export function GeneratedNotice({
  file,
  text,
}: {
  readonly file: string;
  readonly text: string;
}): ReactElement {
  const action = isBridgePath(file) && (
    <Button size="compact-xs" variant="default" onClick={() => showScreen('game-api')}>
      Go to the bindings
    </Button>
  );
  return isUntouched(text) ? (
    <Notice severity="note" action={action}>
      This file is generated. If you change it by hand, the studio stops keeping it up to date.
    </Notice>
  ) : (
    <Notice severity="warning" action={action}>
      This generated file was changed by hand, so the studio no longer keeps it up to date.
    </Notice>
  );
}
