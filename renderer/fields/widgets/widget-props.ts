import type { Field } from '../../../shared/game/field.ts';
import type { Value } from '../../../shared/game/value.ts';
import type { Port } from '../port.ts';

export interface WidgetProps<Kind extends Field['kind'] = Field['kind']> {
  readonly field: Field & { readonly kind: Kind };
  /** Undefined where it is unknown. */
  readonly value: Value | undefined;
  readonly port: Port;
  /** The accessible name. */
  readonly label: string;
  /** For the first input, which the row's label points at. */
  readonly id?: string | undefined;
  /** The id of the help. */
  readonly helpId?: string | undefined;
  readonly expression?: string | undefined;
  /** Nothing sets the value, so it is the default. */
  readonly unset?: boolean | undefined;
}

/** The value is only the studio's guess at a default that the game has not published. */
export function isAssumed({ field, unset }: WidgetProps): boolean {
  return unset === true && field.defaultUnpublished === true;
}

/** Mantine overwrites `aria-describedby` on its inputs, except through `attributes`. */
export function namingProps(props: Pick<WidgetProps, 'label' | 'id' | 'helpId'>): {
  readonly size: 'xs';
  readonly id: string | undefined;
  readonly 'aria-label': string;
  readonly autoComplete: 'off';
  readonly attributes: { readonly input: Record<string, unknown> };
} {
  return {
    size: 'xs',
    id: props.id,
    'aria-label': props.label,
    autoComplete: 'off',
    attributes: { input: { 'aria-describedby': props.helpId } },
  };
}
