import { float, float32, int, int64, type NumberType, uint, uint64 } from '../types.ts';

export interface Operand {
  readonly type: NumberType;
  readonly isConstant: boolean;
}

/** The type in which AngelScript works out an arithmetic operator or a comparison. */
export function commonType(left: Operand, right: Operand): NumberType {
  const both = [left, right];
  if (both.some(({ type }) => type.form === 'float')) {
    // A 64-bit constant beside a 32-bit variable is narrowed, not the variable widened.
    const narrowVariable = both.some(({ type, isConstant }) => type === float32 && !isConstant);
    return both.some(({ type, isConstant }) => type === float && !(isConstant && narrowVariable))
      ? float
      : float32;
  }
  const signedVariable = both.some(({ type, isConstant }) => type.form === 'signed' && !isConstant);
  const unsigned = !signedVariable && both.some(({ type }) => type.form === 'unsigned');
  if (both.some(({ type }) => type.bits === 64)) return unsigned ? uint64 : int64;
  return unsigned ? uint : int;
}
