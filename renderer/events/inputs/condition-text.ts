import type { RuleContext } from '../../../shared/rules/context.ts';
import { sameRule, type Rule } from '../../../shared/rules/rule.ts';
import { completeRule, type Completions } from '../../../shared/rules/text/complete.ts';
import { parseRule } from '../../../shared/rules/text/parse.ts';
import { ruleText } from '../../../shared/rules/text/print.ts';
import { tokensOf } from '../../../shared/rules/text/tokens.ts';
import { followGroup, groupOf, ruleOf, type Group } from '../../rules/model/group.ts';

/** The rows of a rule, or of none. Half-built rows among the `old` ones stay, as after an undo. */
export function rowsFor(
  rule: Rule | undefined,
  old: Group | undefined,
  context: RuleContext,
): Group | undefined {
  // The same on every render, so that the focus stays, and the start of no old id.
  let id = 'r';
  while (old && JSON.stringify(old).includes(`"${id}.`)) id += 'r';
  const fresh: Group = rule ? groupOf(rule, id, context) : { kind: 'group', id, joint: 'all', rows: [] };
  const root = old ? followGroup(old, fresh, context) : fresh;
  return root.rows.length > 0 ? root : undefined;
}

/** One condition to a line. A line of the `old` text that still holds keeps its spelling, such as `3 months`. */
export function textOfRows(root: Group, context: RuleContext, old: string): string {
  const spelt = old.split('\n').map((line) => ({ line, reading: parseRule(line, context) }));
  return (root.joint === 'all' ? root.rows : [root])
    .flatMap((row) => ruleOf(row, context) ?? [])
    .map(
      (rule) =>
        spelt.find(({ reading }) => reading.ok && sameRule(reading.value, rule))?.line ??
        ruleText(rule, context),
    )
    .join('\n');
}

/** Each line is a condition of its own. */
export function completeCondition(text: string, caret: number, context: RuleContext): Completions {
  const from = text.slice(0, caret).lastIndexOf('\n') + 1;
  const { start, end, options } = completeRule(text.slice(from), caret - from, context);
  return { start: start + from, end: end + from, options };
}

/** Words that give a number; after a value, a range's `to` and the units of time. */
export function completeValue(text: string, caret: number, context: RuleContext): Completions {
  const found = completeRule(text, caret, context);
  const last = tokensOf(text.slice(0, found.start)).at(-1);
  if (last?.text === 'to') return { ...found, options: completeValue('', 0, context).options };
  if (found.options.some(({ text: word }) => word === 'and')) {
    const after = last?.kind === 'number' ? ['days', 'weeks', 'months', 'years', 'to'] : ['to'];
    return { ...found, options: after.map((word) => ({ text: word, kind: 'joint' })) };
  }
  const options = found.options.filter(
    ({ text: word, kind }) =>
      kind === 'name' || context.words?.find(word.replace('(', '').toLowerCase())?.gives.kind === 'number',
  );
  return { ...found, options };
}
