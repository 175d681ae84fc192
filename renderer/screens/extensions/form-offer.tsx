import type { ReactElement } from 'react';
import { shippedExtensions } from '../../../shared/mod/extension/shipped.ts';
import type { ModClass } from '../../../shared/mod/model.ts';
import { useMod } from '../../state/open-mod.ts';
import { showTab } from '../../state/selection.ts';
import classes from './extensions.module.css';
import { ShippedButton } from './shipped-button.tsx';

/** For a class that has no form, and would have one with an extension that comes with the studio. */
export function FormOffer({
  modClass,
}: {
  readonly modClass: ModClass | undefined;
}): ReactElement | undefined {
  const { otherBases } = useMod().profile;
  const base = otherBases.find((one) => one === modClass?.gameBase) ?? '';
  const shipped = shippedExtensions.find(({ bases }) => bases.includes(base));
  return (
    shipped && (
      <div className={classes.offer}>
        <p className={classes.lead}>An extension gives a {base} a form.</p>
        <ShippedButton shipped={shipped} onAdded={() => showTab('form')} />
      </div>
    )
  );
}
