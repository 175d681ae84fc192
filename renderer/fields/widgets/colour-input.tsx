import { ColorPicker, Input, Popover } from '@mantine/core';
import { useRef, type ReactElement } from 'react';
import { isList, type Value } from '../../../shared/game/value.ts';
import { Gesture } from '../gesture.ts';
import { itemPort } from '../port.ts';
import { parseHex, showHex, type Colour } from '../text/colour-text.ts';
import { useDraft } from '../use-draft.ts';
import { FaultNote } from './fault-note.tsx';
import { NumberInput } from './number-input.tsx';
import { isAssumed, namingProps, type WidgetProps } from './widget-props.ts';
import classes from './widgets.module.css';

const channels = ['red', 'green', 'blue', 'alpha'];
const channel = { kind: 'float', usual: [0, 1], nonNegative: true } as const;
const black = [0, 0, 0, 1];

function colourOf(value: Value | undefined): Colour | undefined {
  return isList(value) ? value.filter((part) => typeof part === 'number') : undefined;
}

export function ColourInput(props: WidgetProps): ReactElement {
  const { port, label, unset } = props;
  const colour = colourOf(props.value);
  // An assumed default may be transparent, and a colour picked over it is meant to be seen.
  const start = (isAssumed(props) ? undefined : colour) ?? black;
  const hex = colour && showHex(colour);
  const draft = useDraft(port, hex ?? '', (text) => parseHex(text, start));
  const picking = useRef<{ readonly gesture: Gesture; readonly from: Colour }>(undefined);

  function onPick(picked: string): void {
    picking.current ??= { gesture: new Gesture(), from: start };
    const parsed = parseHex(picked, picking.current.from);
    if ('value' in parsed) port.write(parsed.value, picking.current.gesture);
  }

  return (
    <>
      <Popover
        position="bottom-start"
        shadow="md"
        trapFocus
        returnFocus
        onClose={() => (picking.current = undefined)}
      >
        <Popover.Target>
          <button
            type="button"
            className={classes.swatch}
            style={{ background: hex }}
            aria-label={`Pick ${label}`}
          />
        </Popover.Target>
        <Popover.Dropdown p="xs">
          <ColorPicker
            value={showHex(start)}
            onChange={onPick}
            saturationLabel="Saturation and brightness"
            hueLabel="Hue"
          />
        </Popover.Dropdown>
      </Popover>
      <Input
        {...namingProps(props)}
        {...draft.inputProps}
        className={classes.hex}
        mod={{ unset }}
        spellCheck={false}
        placeholder="Unknown"
      />
      {colour && (
        <div
          className={classes.channels}
          title="The script’s numbers, which are linear: 0.5 looks lighter than half"
        >
          {channels.map((name, index) => (
            <NumberInput
              key={name}
              field={channel}
              value={colour[index]}
              port={itemPort(port, index)}
              label={`${label}: ${name}`}
              prefix={name.charAt(0).toUpperCase()}
              unset={unset}
            />
          ))}
        </div>
      )}
      <FaultNote {...draft} />
    </>
  );
}
