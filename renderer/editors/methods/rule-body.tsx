import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { FormKind } from '../../../shared/game/content-type.ts';
import { Note } from '../../fields/note.tsx';
import { SheetRows } from '../../rules/rows/sheet-rows.tsx';
import { completeForm } from '../../rules/text/complete-form.ts';
import { exampleText } from '../../rules/text/examples.ts';
import { RuleTextEditor } from '../../rules/text/rule-text-editor.tsx';
import classes from './methods.module.css';
import type { RuleState } from './use-rule.ts';

interface RuleBodyProps {
  readonly rule: RuleState;
  readonly view: 'rows' | 'text';
  readonly name: string;
  readonly kind: FormKind;
  readonly readOnly: boolean;
}

export function RuleBody({ rule, view, name, kind, readOnly }: RuleBodyProps): ReactElement {
  const { place, textFault } = rule;
  if (view === 'rows') {
    return (
      <fieldset className={classes.rows} aria-label={`Rows of ${name}`} disabled={readOnly}>
        <SheetRows sheet={rule.sheet} place={place} onChange={rule.changeRows} />
      </fieldset>
    );
  }
  return (
    <>
      <div className={classes.editor} onFocus={rule.endStretch} onBlur={rule.endStretch}>
        <RuleTextEditor
          text={rule.text}
          fault={textFault}
          label={`Rule of ${name}`}
          context={place.context}
          example={`Such as: ${exampleText(kind, place.context)}`}
          readOnly={readOnly}
          complete={(text, caret) => completeForm(text, caret, kind, place.context)}
          onChange={rule.changeText}
          onDiscard={rule.discardText}
        />
      </div>
      {rule.textWaits && (
        <Note severity="warning">
          <p aria-live="polite">Not written yet. {textFault?.message}</p>
          {!textFault && (
            <Button size="compact-xs" variant="default" onClick={() => rule.changeText(rule.text)}>
              Write it
            </Button>
          )}
          <Button size="compact-xs" variant="default" onClick={rule.discardText}>
            Discard the text
          </Button>
        </Note>
      )}
    </>
  );
}
