import type { Expression } from '../../script/ast.ts';
import { parseLoneExpression } from '../../script/parse-script.ts';
import { descendants, type Node } from '../../script/walk.ts';
import type { Word } from '../word.ts';
import { fillPattern, matchPattern } from './pattern.ts';

const subject = '__it';

/** The subject in `node`, if that is the script of this word, which takes no argument. */
export function subjectIn({ script }: Word, node: Expression): Expression | undefined {
  return script === undefined ? undefined : matchPattern(script.replace('{it}', '{0}'), node)?.[0];
}

function readsIn(whole: Node): Expression[] {
  return [...descendants(whole)].filter((node) => node.kind === 'member' || node.kind === 'call');
}

function parsed(script: string): ReturnType<typeof parseLoneExpression> {
  return parseLoneExpression(fillPattern(script.replaceAll('{it}', subject), ['A', 'B', 'C']));
}

/** Only these can be matched when script is read back, and need no brackets where they are written. */
function isPlain(node: Expression, isCallee = false): boolean {
  if (node.kind === 'member') return isPlain(node.object);
  if (node.kind === 'call')
    return isPlain(node.callee, true) && node.args.every(({ name, value }) => !name && isPlain(value));
  // A bare name would be a local or a member of whichever class holds the rule.
  if (node.kind === 'identifier') return isCallee || node.name === subject || node.scope !== undefined;
  return ['number', 'bool', 'string', 'name-literal'].includes(node.kind);
}

const parts = new WeakMap<Word, readonly Expression[]>();

/** Whether the script of `part`, on the same subject, is all or some of the script of `whole`. */
function isWithin(part: Word, whole: Word): boolean {
  if (!parts.has(whole)) {
    const reading = parsed(whole.script ?? '');
    parts.set(whole, 'expression' in reading ? readsIn(reading.expression) : []);
  }
  return !!parts.get(whole)?.some((node) => {
    const found = subjectIn(part, node);
    return found?.kind === 'identifier' && found.name === subject;
  });
}

/** Why this cannot be the script of a new word among these others. */
export function wordScriptFault(word: Word, others: readonly Word[]): string | undefined {
  const { script = '' } = word;
  if (script.split('{it}').length !== 2)
    return `It must hold {it}, which stands for the ${word.of}, exactly once.`;
  if (/[{}]|__|[^ -~]/.test(script.replace('{it}', '')))
    return 'It must be one line of plain ASCII, with no __ and no braces but those of {it}.';
  const reading = parsed(script);
  if ('fault' in reading) return `It is not one expression. ${reading.fault.replaceAll(subject, '{it}')}`;
  const { expression } = reading;
  const isRead = expression.kind === 'member' || expression.kind === 'call';
  if (!isRead || !isPlain(expression) || /\{it\} *\(/.test(script) || !subjectIn(word, expression))
    return 'It must be one call or property, whose arguments are {it}, literals or enum members. For anything more, leave the script out and fill in the word’s binding.';
  if (/\bMath *::|\wBridge *::|\bfloat *\(/.test(script))
    return 'It must be the game’s own call, and not one that rules write themselves.';
  // The engine would take a part of the one for the other.
  const rival = others.find((one) => one.of === word.of && (isWithin(word, one) || isWithin(one, word)));
  return rival && `It cannot be told apart from the script of ${rival.name}, ${rival.script}.`;
}

/** Whether it reads this word anywhere, of whatever subject. */
export function usesScriptOf(word: Word, whole: Node): boolean {
  return readsIn(whole).some((node) => subjectIn(word, node) !== undefined);
}
