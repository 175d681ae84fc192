import { expect, test } from 'vitest';
import { entryText } from '../../../../shared/play/wording.ts';

const change = (what, before, after) => ({ kind: 'change', who: 'Oda', what, before, after });

test.each([
  [change('Honour', 0.30000001192, 0.25), 'Oda: Honour 0.3 → 0.25.'],
  [change('Fame', 0, 0), 'Oda: Fame stays 0.'],
  [change('Traits', ['UA'], ['UA', 'UB']), 'Oda: Traits now include UB.'],
  [change('Traits', ['UA'], []), 'Oda: Traits no longer include UA.'],
  [{ kind: 'variable', name: 'Debt', before: null, after: 3 }, 'Debt unset → 3.'],
  [{ kind: 'begin', event: 'UA', slots: { heir: null } }, 'UA begins (heir: nobody).'],
  [{ kind: 'finish', event: 'UA', ending: 'gate.pay', state: 'Failed' }, 'UA ends at gate.pay, failed.'],
  [{ kind: 'queue', event: 'UA', change: 'cancelled', due: 9 }, 'UA, due on day 9, is cancelled.'],
  [{ kind: 'death', who: 'Oda', heir: 'Wren' }, 'Oda dies, and Wren takes their place.'],
])('%j', (entry, text) => expect(entryText(entry)).toBe(text));
