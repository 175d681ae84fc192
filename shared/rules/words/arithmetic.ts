import { anyNumber, type Word, word } from '../word.ts';

function formula(name: string, help: string, script: string, count: number): Word {
  const takes = Array.from({ length: count }, () => anyNumber);
  return word({ name, help, takes, gives: anyNumber, script, evidence: 'documented' });
}

export const arithmeticWords: readonly Word[] = [
  formula('min', 'The smaller of two numbers.', 'Math::Min({0}, {1})', 2),
  formula('max', 'The larger of two numbers.', 'Math::Max({0}, {1})', 2),
  formula(
    'clamp',
    'The first number, kept between the second and the third.',
    'Math::Clamp({0}, {1}, {2})',
    3,
  ),
  formula('abs', 'A number without its sign.', 'Math::Abs({0})', 1),
];
