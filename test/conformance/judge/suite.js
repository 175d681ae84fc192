import { describe, it } from 'vitest';
import { compiler } from './machine.js';

/** A suite that needs the real compiler. Without one it is skipped in plain sight, and in CI it fails. */
export function describeWithCompiler(title, body) {
  if (compiler.ok) return describe(title, body);
  const message = `${compiler.reason} ${compiler.advice}`;
  return describe(title, () => {
    it('needs the AngelScript compiler', ({ skip }) => {
      if (process.env.CI) throw new Error(message);
      console.warn(`SKIPPED: ${title}. ${message}`);
      skip(message);
    });
  });
}
