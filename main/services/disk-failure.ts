import type { Result } from '../../shared/host/contract.ts';
import { failure } from '../../shared/host/result.ts';

const causes: Readonly<Record<string, string>> = {
  EACCES: 'it is read-only, or you lack permission',
  EBUSY: 'another program is using it',
  EDQUOT: 'your disk quota is used up',
  EEXIST: 'a file of that name is in the way',
  EFBIG: 'it is too large for this disk',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file stands where a folder should be',
  EPERM: 'it is read-only, or another program is using it',
  EROFS: 'the disk is read-only',
};

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function causeOf(error: unknown): string {
  return causes[errorCode(error)] ?? (error instanceof Error ? error.message : String(error));
}

/** `attempt` completes "Could not …". */
export function diskFailure(attempt: string, error: unknown): Result<never> {
  return failure(
    errorCode(error) === 'ENOENT' ? 'not-found' : 'disk',
    `Could not ${attempt}: ${causeOf(error)}.`,
  );
}

/** Null where the file or folder does not exist. Any other error is still thrown. */
export async function unlessMissing<T>(work: Promise<T>): Promise<T | null> {
  try {
    return await work;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}
