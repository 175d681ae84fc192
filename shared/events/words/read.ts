import { type RuleContext, wordIn } from '../../rules/context.ts';
import { type Rule, tidied, wordRule } from '../../rules/rule.ts';
import { daysIn } from '../../rules/text/numbers.ts';
import { parseRule, parseTyped } from '../../rules/text/parse.ts';
import { readText, type TextReading } from '../../rules/text/tokens.ts';
import { anyNumber } from '../../rules/word.ts';

/** No text always holds, and one condition to a line means all of them. */
export function readCondition(text: string, context: RuleContext): TextReading<Rule> {
  let offset = 0;
  const lines = text.split('\n').flatMap((line) => {
    const start = offset;
    offset += line.length + 1;
    return line.trim() === '' ? [] : { start, line, reading: parseRule(line, context) };
  });
  const broken = lines.find(({ reading }) => !reading.ok);
  if (!broken || broken.reading.ok) {
    const parts = lines.flatMap(({ reading }) => (reading.ok ? reading.value : []));
    return { ok: true, value: tidied({ kind: 'all', parts }) };
  }
  // One condition may also run over several lines, which its joints and brackets show.
  const runsOn = lines.some(({ line }) =>
    /^\s*(and|or)\b|(\b(and|or|not)|[(,<>=+*/-])\s*$|^\s*\)/i.test(line),
  );
  if (runsOn) return parseRule(text, context);
  const { message, start, end } = broken.reading.fault;
  return { ok: false, fault: { message, start: broken.start + start, end: broken.start + end } };
}

/** A number, an expression, or a range to roll such as `1 to 3 months`. */
export function readValue(text: string, context: RuleContext): TextReading<Rule> {
  return readText(text, (cursor) => {
    const least = parseTyped(cursor, anyNumber, context);
    const isBare = cursor.peek(-1).kind === 'number';
    const random = wordIn(context, 'random');
    if (!random || !cursor.accept('to')) return least;
    const most = parseTyped(cursor, anyNumber, context);
    // The unit at the end serves both numbers.
    const unit = (isBare && cursor.peek(-2).kind === 'number' && daysIn(cursor.peek(-1).text)) || 1;
    return wordRule(random, [
      least.kind === 'number' ? { ...least, value: least.value * unit } : least,
      most,
    ]);
  });
}
