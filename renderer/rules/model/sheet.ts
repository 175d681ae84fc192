import type { FormKind } from '../../../shared/game/content-type.ts';
import type { RuleContext } from '../../../shared/rules/context.ts';
import type { Form, Wording } from '../../../shared/rules/forms/form.ts';
import { blankGroup, followGroup, followList, groupOf, isHalfBuilt, ruleOf, type Group } from './group.ts';
import { blankLine, isLineHalfBuilt, lineOf, modifierOf, type ModifierLine } from './modifier-line.ts';
import { patternOf, readPattern, type PatternLine } from './pattern-line.ts';

/** Each kind of form uses the members that it has. */
export interface Case {
  readonly id: string;
  readonly when: Group;
  readonly hides: boolean;
  readonly reason: Wording;
  readonly pattern: PatternLine;
}

export interface CaseSheet {
  readonly kind: 'requirements' | 'button' | 'name';
  readonly cases: readonly Case[];
  readonly otherwise: PatternLine;
}

/** A whole form as it stands on screen. Plain data. */
export type Sheet =
  | { readonly kind: 'condition'; readonly when: Group }
  | CaseSheet
  | { readonly kind: 'modifiers'; readonly lines: readonly ModifierLine[] };

export function blankCase(id: string): Case {
  return { id, when: blankGroup(`${id}.when`), hides: false, reason: '', pattern: { text: '' } };
}

export function blankSheet(kind: FormKind, id: string): Sheet {
  if (kind === 'condition') return { kind, when: blankGroup(id) };
  if (kind === 'modifiers') return { kind, lines: [blankLine(id)] };
  return { kind, cases: kind === 'name' ? [] : [blankCase(id)], otherwise: { text: '' } };
}

/** Each id starts with `id`. */
export function sheetOf(form: Form, id: string, context: RuleContext): Sheet {
  if (form.kind === 'condition') return { kind: form.kind, when: groupOf(form.rule, id, context) };
  if (form.kind === 'modifiers')
    return { kind: form.kind, lines: form.modifiers.map((one, i) => lineOf(one, `${id}.${i}`, context)) };
  const line = (text: string): PatternLine => ({ text, held: text });
  const cases = form.cases.map((one, i): Case => ({
    id: `${id}.${i}`,
    when: groupOf(one.rule, `${id}.${i}.when`, context),
    hides: 'hides' in one && one.hides,
    reason: 'reason' in one ? one.reason : '',
    pattern: line('pattern' in one ? one.pattern : ''),
  }));
  return { kind: form.kind, cases, otherwise: line(form.kind === 'name' ? form.otherwise : '') };
}

function caseForm({ kind, cases, otherwise }: CaseSheet, context: RuleContext): Form | undefined {
  const ruled = cases.flatMap((one) => {
    const rule = ruleOf(one.when, context);
    return rule ? { ...one, rule } : [];
  });
  if (kind === 'requirements') return { kind, cases: ruled.map(({ rule, reason }) => ({ rule, reason })) };
  if (kind === 'button')
    return { kind, cases: ruled.map(({ rule, hides, reason }) => ({ rule, hides, reason })) };
  const named = ruled.flatMap(({ rule, pattern: line }) => {
    const pattern = patternOf(line, context);
    return pattern === undefined ? [] : { rule, pattern };
  });
  const rest = patternOf(otherwise, context);
  return rest === undefined ? undefined : { kind, cases: named, otherwise: rest };
}

/** All that is whole of it. Undefined where that makes no form. */
export function formOf(sheet: Sheet, context: RuleContext): Form | undefined {
  if (sheet.kind === 'modifiers')
    return { kind: sheet.kind, modifiers: sheet.lines.flatMap((line) => modifierOf(line, context) ?? []) };
  if (sheet.kind !== 'condition') return caseForm(sheet, context);
  const rule = ruleOf(sheet.when, context);
  return rule && { kind: sheet.kind, rule };
}

function isPatternHalfBuilt(line: PatternLine, context: RuleContext): boolean {
  return line.text !== (line.held ?? '') && 'fault' in readPattern(line, context);
}

function isCaseWritten({ kind }: CaseSheet, { when, pattern }: Case, context: RuleContext): boolean {
  return (
    ruleOf(when, context) !== undefined && (kind !== 'name' || patternOf(pattern, context) !== undefined)
  );
}

function isCaseHalfBuilt(sheet: CaseSheet, one: Case, context: RuleContext): boolean {
  const isBegun = one.reason !== '' || one.pattern.text !== '' || ruleOf(one.when, context) !== undefined;
  return (
    isHalfBuilt(one.when, context) ||
    isPatternHalfBuilt(one.pattern, context) ||
    (isBegun && !isCaseWritten(sheet, one, context))
  );
}

/** Whether it holds work that the script does not have. */
export function isSheetHalfBuilt(sheet: Sheet, context: RuleContext): boolean {
  if (sheet.kind === 'condition') return isHalfBuilt(sheet.when, context);
  if (sheet.kind === 'modifiers') return sheet.lines.some((line) => isLineHalfBuilt(line, context));
  return (
    isPatternHalfBuilt(sheet.otherwise, context) ||
    sheet.cases.some((one) => isCaseHalfBuilt(sheet, one, context)) ||
    (sheet.cases.length > 0 && !formOf(sheet, context))
  );
}

/** As `followGroup`, for a whole form. */
export function followSheet(old: Sheet, fresh: Sheet, context: RuleContext): Sheet {
  if ('when' in old && 'when' in fresh) return { ...fresh, when: followGroup(old.when, fresh.when, context) };
  if ('lines' in old && 'lines' in fresh) {
    const lines = followList(old.lines, fresh.lines, {
      isWritten: (line) => modifierOf(line, context) !== undefined,
      isHalfBuilt: (line) => isLineHalfBuilt(line, context),
      follow: ({ id }, line) => ({ ...line, id }),
    });
    return { ...fresh, lines };
  }
  if (!('cases' in old && 'cases' in fresh)) return fresh;
  const cases = followList(old.cases, fresh.cases, {
    isWritten: (one) => isCaseWritten(old, one, context),
    isHalfBuilt: (one) => isCaseHalfBuilt(old, one, context),
    follow: ({ id, when }, one) => ({ ...one, id, when: followGroup(when, one.when, context) }),
  });
  return { ...fresh, cases };
}
