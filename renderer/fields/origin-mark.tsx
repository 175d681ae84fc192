import { IconArrowBackUp } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { PropertyState } from '../../shared/mod/model.ts';
import { IconButton } from './icon-button.tsx';
import classes from './row.module.css';
import { TextButton } from './text-button.tsx';

interface OriginMarkProps {
  readonly origin: PropertyState['origin'];
  readonly label: string;
  readonly onShow: () => void;
  readonly onRevert: () => void;
}

export function OriginMark({ origin, label, onShow, onRevert }: OriginMarkProps): ReactElement {
  return (
    <div className={classes.origin}>
      {origin === 'own' ? (
        <>
          <TextButton title="Show it in the file" onClick={onShow}>
            set here
          </TextButton>
          <IconButton icon={IconArrowBackUp} label={`Revert ${label}`} onClick={onRevert} />
        </>
      ) : (
        <span>{origin}</span>
      )}
    </div>
  );
}
