import { Run } from '../budget.ts';
import { Unknown } from '../data.ts';
import { type Code, constant } from './code.ts';

/** Works `code` out now, if all that it is made from is constant. */
export function folded(code: Code, ...operands: readonly Code[]): Code {
  if (!operands.every((operand) => operand.constant)) return code;
  try {
    const value = code.run({ run: new Run(), self: null, locals: [], result: null });
    return { ...constant(code.type, value), division: code.division };
  } catch (error) {
    if (error instanceof Unknown) return code;
    throw error;
  }
}
