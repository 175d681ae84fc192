import { expect, test } from 'vitest';
import { entryText } from '../../../shared/play/wording.ts';
import { eventMod, played } from '../events/events.js';

function checked(check) {
  const mod = eventMod({ UTinDare: { pages: [{ id: 'a', options: [{ id: 'dare', check }] }] } });
  return played(mod, [{ do: 'start', event: 'UTinDare' }, 'dare']).trace.find(({ kind }) => kind === 'check');
}

test('a stat check shows in the trace with its value and its mark', () => {
  expect(entryText(checked({ value: 'ruler.tactics', against: '85', luck: 0 }))).toBe(
    'The check fails: 84, against 85.',
  );
});

test('and with its roll', () => {
  const entry = checked({ value: 'ruler.tactics', against: '64' });
  expect(entry).toMatchObject({ value: 84, against: 64, passed: true });
  expect(entryText(entry)).toMatch(
    new RegExp(`^The check succeeds: 84 [+−] ${Math.abs(entry.luck)} by luck, against 64.$`),
  );
});
