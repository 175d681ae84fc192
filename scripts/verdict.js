/**
 * The last words of `npm test`, and whether it passed. `leftOut` holds `{ what, reason, advice }` for each kind of
 * test that could not run, which is a failure only in CI.
 */
export function verdict({ failed, leftOut, ci }) {
  const bar = '!'.repeat(78);
  const warnings = leftOut.flatMap(({ what, reason, advice }) => [
    bar,
    `LEFT OUT: ${what}`,
    reason,
    advice,
    bar,
  ]);
  const failures = [
    ...failed,
    ...(ci ? leftOut.map(({ what }) => `${what} (CI may leave nothing out)`) : []),
  ];
  const passed = leftOut.length > 0 ? 'The tests that ran have passed.' : 'Passed.';
  return {
    ok: failures.length === 0,
    lines: [...warnings, failures.length > 0 ? `FAILED: ${failures.join('; ')}.` : passed],
  };
}
