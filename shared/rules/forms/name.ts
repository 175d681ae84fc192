import type { Expression } from '../../script/ast.ts';
import { block } from '../../script/layout.ts';
import { writeString } from '../../script/literals.ts';
import type { Splice } from '../../script/span.ts';
import { argumentsTo } from '../../script/statement-forms.ts';
import { withoutBrackets } from '../../script/walk.ts';
import { patternOf } from '../context.ts';
import { patchRule } from '../expressions/patch.ts';
import { matchPattern } from '../expressions/pattern.ts';
import type { ScriptReader } from '../expressions/read.ts';
import { wordNamed } from '../lexicon.ts';
import type { FormPen } from './body.ts';
import { returningCases } from './cases.ts';
import { allOf, type Codec } from './codec.ts';
import { laidOut, longestLine } from './condition.ts';
import type { FormOf } from './form.ts';
import { namePattern, type NamePiece, nameWordsIn, parseNamePattern } from './name-pattern.ts';

function readPieces(reader: ScriptReader, bracketed: Expression): NamePiece[] {
  const node = withoutBrackets(bracketed);
  if (node.kind === 'string') return [node.value];
  if (node.kind === 'binary' && node.operator === '+')
    return [node.left, node.right].flatMap((side) => readPieces(reader, side));
  for (const word of nameWordsIn(reader.context)) {
    const script = patternOf(word, reader.context);
    if (matchPattern(script, node)) return [{ word: word.name, before: '', after: '' }];
    if (
      node.kind !== 'conditional' ||
      !matchPattern(`${script}.IsEmpty()`, node.test) ||
      argumentsTo(node.yes, 'FString')?.length !== 0
    )
      continue;
    const pieces = readPieces(reader, node.no);
    const at = pieces.findIndex((one) => typeof one !== 'string');
    const [before, after] = [pieces.slice(0, at), pieces.slice(at + 1)];
    if (
      namePattern(pieces.slice(at, at + 1)) === `{${word.name}}` &&
      [...before, ...after].every((one) => typeof one === 'string')
    )
      return [{ word: word.name, before: textOf(before), after: textOf(after) }];
  }
  return reader.misfit(node, 'is neither a text nor a part of a name.');
}

function textOf(pieces: readonly NamePiece[]): string {
  return pieces.filter((one) => typeof one === 'string').join('');
}

function printPattern(pattern: string, pen: FormPen): string {
  const pieces = parseNamePattern(pattern, pen.context);
  const quote = (text: string): string[] => (text === '' ? [] : [writeString(text, pen.asciiOnly)]);
  const terms = (pieces.ok ? pieces.value : [pattern]).flatMap((one) => {
    if (typeof one === 'string') return quote(one);
    const script = patternOf(wordNamed(pen.context.lexicon, one.word), pen.context);
    const filled = [...quote(one.before), script, ...quote(one.after)].join(' + ');
    return filled === script ? script : `(${script}.IsEmpty() ? FString() : ${filled})`;
  });
  return terms.join(terms.join(' + ').length < longestLine - 15 ? ' + ' : `\n${pen.style.indent}+ `) || '""';
}

export const nameCodec: Codec<FormOf<'name'>> = {
  read(body) {
    const { reader } = body;
    const { cases, otherwise } = returningCases(body);
    const patternIn = (node: Expression): string => namePattern(readPieces(reader, node));
    const patchPattern = (node: Expression, pattern: string, pen: FormPen): Splice[] =>
      patternIn(node) === pattern
        ? []
        : [{ start: node.start, end: node.end, text: printPattern(pattern, pen) }];
    return {
      form: {
        kind: 'name',
        cases: cases.map(({ test, value }) => ({ rule: test, pattern: patternIn(value) })),
        otherwise: patternIn(otherwise),
      },
      patch: (form, pen) =>
        allOf([
          form.cases.length === cases.length ? patchPattern(otherwise, form.otherwise, pen) : undefined,
          ...cases.flatMap(({ test, value }, i) => {
            const { rule = test, pattern = '' } = form.cases[i] ?? {};
            return [patchRule(reader, test, rule, pen), patchPattern(value, pattern, pen)];
          }),
        ]),
    };
  },
  print: ({ cases, otherwise }, pen) => [
    ...cases.flatMap(({ rule, pattern }) =>
      block(`if (${laidOut(rule, pen)})`, `return ${printPattern(pattern, pen)};`.split('\n'), pen.style),
    ),
    `return ${printPattern(otherwise, pen)};`,
  ],
};
