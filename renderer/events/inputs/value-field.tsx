import { useMemo, type ReactElement } from 'react';
import { contextIn } from '../../../shared/events/words/context.ts';
import { readCondition, readValue } from '../../../shared/events/words/read.ts';
import { RuleTextEditor } from '../../rules/text/rule-text-editor.tsx';
import { completeCondition, completeValue } from './condition-text.ts';
import { Field, type ScopedProps } from './field.tsx';
import classes from './inputs.module.css';
import { useStretch, useValueAt, writeAt } from './writing.ts';

interface ValueFieldProps extends ScopedProps {
  readonly placeholder?: string | undefined;
  /** It takes true, false or a condition, and no number. */
  readonly isTruth?: boolean;
}

/** A number, an expression, a range such as `6 to 14`, or a duration such as `3 months`. */
export function ValueField({
  at,
  scope,
  label,
  help,
  placeholder = '',
  isTruth,
}: ValueFieldProps): ReactElement {
  const text = useValueAt<string>(at) ?? '';
  const stretch = useStretch();
  const context = contextIn(scope);
  const fault = useMemo(() => {
    const reading = text.trim() === '' ? undefined : (isTruth ? readCondition : readValue)(text, context);
    return reading?.ok === false ? reading.fault : undefined;
  }, [text, context, isTruth]);
  return (
    <Field {...{ at, label, help }} size="medium" fault={fault?.message}>
      <div className={classes.rule} data-value onBlur={stretch.end}>
        <RuleTextEditor
          {...{ text, fault, label, context }}
          oneLine
          example={placeholder}
          readOnly={false}
          complete={(typed, caret) => (isTruth ? completeCondition : completeValue)(typed, caret, context)}
          onChange={(typed) => writeAt(at, typed, `Change ${label}`, stretch.key())}
        />
      </div>
    </Field>
  );
}
