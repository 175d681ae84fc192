/** Processor time in milliseconds, of all threads, which other programs disturb less than they do the clock. */
export function timed(work) {
  const before = process.cpuUsage();
  const value = work();
  const { user, system } = process.cpuUsage(before);
  return { value, ms: (user + system) / 1000 };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export const figure = (value, digits = 0) =>
  value.toLocaleString('en-GB', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const range = (values, digits) =>
  `${figure(median(values), digits)} (${figure(Math.min(...values), digits)} to ${figure(Math.max(...values), digits)})`;

export function verdict(claim, holds) {
  console.log(`  ${holds ? 'met   ' : 'MISSED'} ${claim}`);
  if (!holds) process.exitCode = 1;
}
