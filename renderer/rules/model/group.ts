import type { RuleContext } from '../../../shared/rules/context.ts';
import { tidied, type Rule } from '../../../shared/rules/rule.ts';
import { blankClause, clauseOf, meaningOf, readClause, type Clause } from './clause.ts';

export const joints = ['all', 'any', 'none', 'not-all'] as const;

export type Joint = (typeof joints)[number];

/** Rows as they stand on screen. Unlike a rule, a group may hold one row or none. Plain data. */
export interface Group {
  readonly kind: 'group';
  readonly id: string;
  readonly joint: Joint;
  readonly rows: readonly Row[];
}

export type Row = Clause | Group;

export function newId(): string {
  return Math.random().toString(36).slice(2);
}

export function blankGroup(id: string, joint: Joint = 'all'): Group {
  return { kind: 'group', id, joint, rows: [blankClause(`${id}.0`)] };
}

function rowOf(rule: Rule, id: string, context: RuleContext): Row {
  const group = (joint: Joint, parts: readonly Rule[]): Group => ({
    kind: 'group',
    id,
    joint,
    rows: parts.map((part, i) => rowOf(part, `${id}.${i}`, context)),
  });
  if (rule.kind === 'all' || rule.kind === 'any') return group(rule.kind, rule.parts);
  const denied = rule.kind === 'not' ? rule.parts[0] : undefined;
  if (!denied || denied.kind === 'word') return clauseOf(rule, id, context);
  if (denied.kind === 'all') return group('not-all', denied.parts);
  return group('none', denied.kind === 'any' ? denied.parts : [denied]);
}

/** The rows of a rule. Each id starts with `id`. */
export function groupOf(rule: Rule, id: string, context: RuleContext): Group {
  const row = rowOf(rule, id, context);
  return row.kind === 'group' ? row : { kind: 'group', id, joint: 'all', rows: [{ ...row, id: `${id}.0` }] };
}

/** Leaves out the rows that have never been whole. Undefined where that is all of them. */
export function ruleOf(row: Row, context: RuleContext): Rule | undefined {
  if (row.kind === 'clause') return meaningOf(row, context);
  const parts = row.rows.flatMap((part) => ruleOf(part, context) ?? []);
  if (parts.length === 0) return undefined;
  const joined = tidied({ kind: row.joint.endsWith('all') ? 'all' : 'any', parts });
  return row.joint === 'all' || row.joint === 'any' ? joined : { kind: 'not', parts: [joined] };
}

/** Whether it holds work that the script does not have. */
export function isHalfBuilt(row: Row, context: RuleContext): boolean {
  if (row.kind === 'group') return row.rows.some((part) => isHalfBuilt(part, context));
  return row.word !== '' && 'fault' in readClause(row, context);
}

export interface Following<T> {
  readonly isWritten: (old: T) => boolean;
  readonly isHalfBuilt: (old: T) => boolean;
  readonly follow: (old: T, fresh: T) => T;
}

/** Pairs fresh items with the old ones by place, and keeps at the end the old ones that were never written. */
export function followList<T>(old: readonly T[], fresh: readonly T[], how: Following<T>): T[] {
  const written = old.filter(how.isWritten);
  return [
    ...fresh.map((item, i) => (written[i] === undefined ? item : how.follow(written[i], item))),
    ...old.filter((item) => !written.includes(item) && how.isHalfBuilt(item)),
  ];
}

/** The rows of a rule that changed elsewhere, as by undo. They take over the old ids, so the focus stays. */
export function followGroup(old: Group, fresh: Group, context: RuleContext): Group {
  const rows = followList(old.rows, fresh.rows, {
    isWritten: (row) => ruleOf(row, context) !== undefined,
    isHalfBuilt: (row) => isHalfBuilt(row, context),
    follow: (then, now) =>
      then.kind === 'group' && now.kind === 'group'
        ? followGroup(then, now, context)
        : { ...now, id: then.id },
  });
  return { ...fresh, id: old.id, rows };
}
