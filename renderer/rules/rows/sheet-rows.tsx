import type { ReactElement } from 'react';
import type { Place } from '../model/choices.ts';
import type { Sheet } from '../model/sheet.ts';
import { CaseRows } from './case-rows.tsx';
import { ModifierRows } from './modifier-rows.tsx';
import { RuleRows } from './rule-rows.tsx';
import type { OnChange } from './typed-input.tsx';

interface SheetRowsProps {
  readonly sheet: Sheet;
  readonly place: Place;
  readonly onChange: OnChange<Sheet>;
}

/** The rows of any form. */
export function SheetRows({ sheet, place, onChange }: SheetRowsProps): ReactElement {
  if (sheet.kind === 'condition') {
    return (
      <RuleRows
        root={sheet.when}
        place={place}
        onChange={(when, stroke) => onChange({ ...sheet, when }, stroke)}
      />
    );
  }
  if (sheet.kind === 'modifiers') {
    return (
      <ModifierRows
        lines={sheet.lines}
        place={place}
        onChange={(lines, stroke) => onChange({ ...sheet, lines }, stroke)}
      />
    );
  }
  return <CaseRows sheet={sheet} place={place} onChange={onChange} />;
}
