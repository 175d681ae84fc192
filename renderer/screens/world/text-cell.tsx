import { Tooltip } from '@mantine/core';
import { useId, type ReactElement } from 'react';
import type { Parsed } from '../../fields/text/parsed.ts';
import { useUntilChanged } from '../../fields/use-until-changed.ts';
import { entryProps } from '../entry-props.ts';

interface Props<T> {
  readonly label: string;
  readonly shown: string;
  readonly placeholder?: string;
  readonly isNumber?: boolean;
  readonly isFlawed?: boolean;
  readonly parse: (text: string) => Parsed<T>;
  readonly onChange: (value: T) => void;
}

export function TextCell<T>(props: Props<T>): ReactElement {
  const { label, shown, placeholder, isNumber, isFlawed, parse, onChange } = props;
  const [typed, setTyped] = useUntilChanged<string>(shown);
  const parsed = typed === undefined || typed === shown ? undefined : parse(typed);
  const fault = parsed && 'fault' in parsed ? parsed : undefined;
  const faultId = useId();
  function write(): boolean {
    if (parsed && 'value' in parsed) onChange(parsed.value);
    return fault === undefined;
  }
  return (
    <>
      <input
        {...entryProps({ shown, typed, setTyped, write })}
        aria-label={label}
        aria-invalid={fault !== undefined || isFlawed || undefined}
        aria-errormessage={fault && faultId}
        inputMode={isNumber ? 'decimal' : undefined}
        placeholder={placeholder}
      />
      {fault && !fault.unfinished && (
        <Tooltip
          opened
          withinPortal={false}
          floatingStrategy="fixed"
          id={faultId}
          role="alert"
          color="red.8"
          c="white"
          position="bottom-start"
          label={fault.fault}
        >
          <span data-anchor />
        </Tooltip>
      )}
    </>
  );
}
