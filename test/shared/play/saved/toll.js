import { applyEdits } from '../../../../shared/mod/apply-edits.ts';
import { eventMod } from '../../events/events.js';

export const tollEvents = {
  UToll: {
    title: 'The Toll',
    slots: [{ name: 'clerk', kind: 'character', pick: 'highest', by: 'cunning' }],
    pages: [
      {
        id: 'gate',
        text: '{clerk} bars the way.',
        options: [
          {
            id: 'pay',
            text: 'Pay.',
            cost: '100',
            effects: [
              { do: 'change', what: 'Paid', by: '1' },
              { do: 'set', what: 'Tip', to: '1 to 1000' },
              { do: 'change', what: 'clerk.Grudge', by: '0.1' },
              { do: 'follow_up', event: 'UReceipt', after: '10 days' },
            ],
          },
          { id: 'bribe', text: 'Bribe.', when: 'Paid > 5', reason: 'Too soon.' },
          { id: 'sneak', text: 'Sneak.', when: 'Paid > 5' },
        ],
      },
    ],
  },
  UReceipt: { title: 'Receipt', trigger: { on: 'follow_up' }, pages: [{ id: 'note', text: 'Paid {Paid}.' }] },
};

export const tollStory = {
  variables: [
    { name: 'Paid', type: 'int' },
    { name: 'Tip', type: 'int', scope: 'local' },
    { name: 'Grudge', type: 'float', scope: 'character' },
  ],
};

export const tollMod = (files) => eventMod(tollEvents, tollStory, files);

export const startToll = { do: 'start', event: 'UToll' };

export const saved = (mod, { edits }) => applyEdits(mod, edits).mod;
