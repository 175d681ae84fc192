import { IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../fields/icon-button.tsx';
import type { FocusNext } from '../../fields/widgets/use-focus-next.ts';
import type { OnChange } from './typed-input.tsx';

interface OrderButtonsProps<T> {
  readonly items: readonly T[];
  readonly index: number;
  readonly label: string;
  readonly onChange: OnChange<readonly T[]>;
  readonly focusNext: FocusNext;
}

/** For an item whose element has its id in `data-row`. */
export function OrderButtons<T extends { readonly id: string }>(
  props: OrderButtonsProps<T>,
): ReactElement | null {
  const { items, index, label, onChange, focusNext } = props;
  const item = items[index];
  if (!item || items.length < 2) return null;

  const button = (name: 'up' | 'down', to: number): ReactElement => (
    <IconButton
      icon={name === 'up' ? IconArrowUp : IconArrowDown}
      name={name}
      label={`Move ${label} ${name}`}
      disabled={items[to] === undefined}
      onClick={() => {
        onChange(items.toSpliced(index, 1).toSpliced(to, 0, item), 'click');
        focusNext(...[name, 'up', 'down'].map((one) => `[data-row="${item.id}"] [name="${one}"]:enabled`));
      }}
    />
  );
  return (
    <>
      {button('up', index - 1)}
      {button('down', index + 1)}
    </>
  );
}
