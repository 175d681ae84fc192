import type { ReactElement } from 'react';
import { ChoiceInput } from './choice-input.tsx';
import { ColourInput } from './colour-input.tsx';
import { EnumInput } from './enum-input.tsx';
import { NumberInput } from './number-input.tsx';
import { SwitchInput } from './switch-input.tsx';
import { TextInput } from './text-input.tsx';
import type { WidgetProps } from './widget-props.ts';

/** The widget for a value that holds no others. */
export function SingleInput({ field, ...props }: WidgetProps): ReactElement | null {
  switch (field.kind) {
    case 'int':
    case 'float':
      return <NumberInput field={field} {...props} />;
    case 'string':
    case 'text':
    case 'name':
      return <TextInput field={field} {...props} />;
    case 'bool':
      return <SwitchInput field={field} {...props} />;
    case 'colour':
      return <ColourInput field={field} {...props} />;
    case 'enum':
      return <EnumInput field={field} {...props} />;
    case 'class':
      return <ChoiceInput field={field} {...props} />;
    case 'asset':
    case 'unknown':
    case 'struct':
    case 'list':
    case 'set':
    case 'map':
      return null;
  }
}
