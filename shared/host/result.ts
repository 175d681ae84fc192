import type { FailureCode, Result } from './contract.ts';

export function success<T>(value: T): Result<T> {
  return { ok: true, value };
}

export function failure(code: FailureCode, message: string): Result<never> {
  return { ok: false, failure: { code, message } };
}
