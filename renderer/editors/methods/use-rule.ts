import { useMemo, useRef } from 'react';
import type { FormKind } from '../../../shared/game/content-type.ts';
import { bridgeOf } from '../../../shared/mod/bridge/bridge-state.ts';
import type { ModClass } from '../../../shared/mod/model.ts';
import { contextOf, viewOf, type MethodView } from '../../../shared/mod/rules.ts';
import { formText, parseForm } from '../../../shared/rules/forms/form-text.ts';
import type { Form } from '../../../shared/rules/forms/form.ts';
import type { TextFault } from '../../../shared/rules/text/tokens.ts';
import { Gesture } from '../../fields/gesture.ts';
import type { Place } from '../../rules/model/choices.ts';
import {
  blankSheet,
  followSheet,
  formOf,
  isSheetHalfBuilt,
  sheetOf,
  type Sheet,
} from '../../rules/model/sheet.ts';
import type { OnChange } from '../../rules/rows/typed-input.tsx';
import { currentMod, useMod } from '../../state/open-mod.ts';
import { setRuleDraft, useRuleDraft, type RuleDraft, type View } from './rule-drafts.ts';
import { basisOf, ruleEdits } from './rule-edits.ts';

/** A method's rows and text: the script's rule, with whatever the user has begun on top of it. */
export interface RuleState {
  readonly script: MethodView;
  readonly place: Place;
  /** Undefined until the card is first used. */
  readonly view: View | undefined;
  readonly sheet: Sheet;
  readonly text: string;
  readonly textFault: TextFault | undefined;
  /** The text is not in the script. Its fault may have gone since, as when a missing class has been added. */
  readonly textWaits: boolean;
  readonly rowsWait: boolean;
  readonly replacing: boolean;
  readonly refusal: string | undefined;
  readonly changeRows: OnChange<Sheet>;
  readonly changeText: (text: string) => void;
  readonly discardText: () => void;
  readonly endStretch: () => void;
  readonly show: (view: View) => void;
  readonly setReplacing: (replacing: boolean) => void;
  readonly forget: () => void;
}

export function useRule(self: ModClass, name: string, kind: FormKind): RuleState {
  const mod = useMod();
  const draft = useRuleDraft(self, name);
  const stretch = useRef<{ readonly gesture: Gesture; readonly basis: string }>(undefined);

  const { script, basis, place } = useMemo(() => {
    const { supplied } = bridgeOf(mod);
    return {
      script: viewOf(mod, self, name) ?? ({ kind: 'absent' } as const),
      basis: basisOf(mod, self, name),
      place: { context: contextOf(mod, self, name), isBound: (one: string) => Object.hasOwn(supplied, one) },
    };
  }, [mod, self, name]);
  const { context } = place;
  const form = script.kind === 'form' ? script.form : undefined;

  function sheetFor({ rows, revision }: RuleDraft): Sheet {
    if (rows?.basis === basis && rows.sheet.kind === kind) return rows.sheet;
    const fresh = form ? sheetOf(form, `r${revision}`, context) : blankSheet(kind, `r${revision}`);
    return rows ? followSheet(rows.sheet, fresh, context) : fresh;
  }

  function keep(members: Partial<RuleDraft>): void {
    const next = { ...draft, ...members };
    const rowsWait = next.rows !== undefined && isSheetHalfBuilt(next.rows.sheet, context);
    setRuleDraft(self, name, next, rowsWait || next.typed?.written === false || !!next.refusal);
  }

  function basisNow(): string {
    return basisOf(currentMod(), currentMod().find(self.name) ?? self, name);
  }

  /** Each keystroke is written over the script as the stretch found it, so a half-typed rule costs no layout. */
  function write(next: Form | undefined): { basis: string; refusal: RuleDraft['refusal'] } {
    const wanted = next && `rule ${formText(next, context)}`;
    if (wanted === basis) return { basis, refusal: undefined };
    const gesture = stretch.current?.basis === basis ? stretch.current.gesture : new Gesture();
    gesture.takeBack();
    const now = currentMod().find(self.name) ?? self;
    const edits = wanted === basisNow() ? [] : ruleEdits(currentMod(), now, name, next);
    const result = gesture.apply(edits, `Change ${name}`);
    const after = basisNow();
    stretch.current = { gesture, basis: after };
    return {
      basis: after,
      refusal: result.ok ? undefined : { message: result.refusal.message, basis: after },
    };
  }

  function endStretch(): void {
    stretch.current = undefined;
  }

  const sheet = sheetFor(draft);
  // Unwritten text is the user's only copy, so it stays even when the script moves on.
  const typed = draft.typed?.written === false || draft.typed?.basis === basis ? draft.typed : undefined;
  const waiting = typed?.written === false ? parseForm(typed.text, kind, context) : undefined;
  const replacing = script.kind === 'code' && draft.replaces === basis;
  // The agreement lasts only while the user's own changes lead from that script and back to it.
  const agreed = (after: string): string | undefined => (after.startsWith('script') ? after : undefined);

  return {
    script,
    place,
    view: draft.view,
    sheet,
    text: typed?.text ?? (form ? formText(form, context) : ''),
    textFault: waiting?.ok === false ? waiting.fault : undefined,
    textWaits: waiting !== undefined,
    rowsWait: isSheetHalfBuilt(sheet, context),
    replacing,
    refusal: draft.refusal?.basis === basis ? draft.refusal.message : undefined,
    changeRows(next, stroke) {
      if (stroke !== 'next-key') endStretch();
      const { basis: after, refusal } = write(formOf(next, context));
      const rows = { sheet: next, basis: after };
      keep({ view: 'rows', revision: draft.revision + 1, rows, refusal, replaces: agreed(after) });
    },
    changeText(text) {
      const reading = parseForm(text, kind, context);
      const { basis: after, refusal } = reading.ok ? write(reading.value) : { basis, refusal: undefined };
      const written = reading.ok ? !refusal : !form && text.trim() === '';
      keep({ view: 'text', typed: { text, basis: after, written }, refusal, replaces: agreed(after) });
    },
    discardText: () => keep({ typed: undefined, refusal: undefined }),
    endStretch,
    show: (view) => keep({ view }),
    setReplacing: (on) =>
      keep({ view: on ? 'rows' : 'script', rows: undefined, replaces: on ? basis : undefined }),
    forget: () => setRuleDraft(self, name, { revision: draft.revision + 1 }, false),
  };
}
