import { describe, expect, it } from 'vitest';
import { builtEvent, eventsOf } from '../../../shared/mod/events/built.ts';
import { filled, listeners } from '../../../shared/rules/scaffolds.ts';
import { change, follow, onCall, quiet, set } from '../play/plays.js';
import { eventMod } from './events.js';

const choice = (...effects) => ({
  title: 'A gift for {ruler}',
  times: 1,
  pages: [
    {
      id: 'p',
      text: 'Well?',
      options: [
        { id: 'take', text: 'Take it.', effects },
        { id: 'leave', text: 'Leave it.' },
      ],
    },
  ],
});
const gold = change('realm.treasury', '100');
const faultsOf = (...given) => eventsOf(eventMod(...given)).faults.map(({ message }) => message);

describe('the bindings that an event needs', () => {
  it.each([
    ['a choice', choice(), ['Event']],
    ['gold', choice(gold), ['AddTreasury', 'Player', 'Event']],
    [
      'a trait, by a stat',
      { ...choice({ do: 'add_trait', who: 'ruler', class: 'UTimid' }), when: 'tactics < 20' },
      ['Ruler', 'AddTrait', 'Event'],
    ],
    ['two pages', { pages: [{ id: 'p', next: 'q' }, { id: 'q' }] }, ['OpenEvent', 'Event']],
    ['a variable', choice(set('Count', '1')), ['Remember', 'Event']],
    [
      'a slot',
      { slots: [{ name: 'town', kind: 'settlement' }], pages: [{ id: 'p', text: '{town}' }] },
      ['Recall', 'Remember', 'RecallObject', 'RememberObject', 'NameOf', 'Player', 'Settlements', 'Event'],
    ],
    [
      'a later follow-up',
      choice(follow('UTinB', { after: '9' })),
      ['Day', 'OpenEvent', 'Recall', 'Remember', 'RecallText', 'RememberText', 'Event', 'OnDay'],
    ],
    [
      'a rescheduling',
      choice({ do: 'reschedule', key: 'k', after: '9' }),
      ['Day', 'Recall', 'Remember', 'RecallText', 'Event', 'OnDay'],
    ],
  ])('for %s', (_, UTinA, needs) => {
    const mod = eventMod(
      { UTinA, UTinB: { ...onCall, pages: [{ id: 'p' }] } },
      { variables: [{ name: 'Count', type: 'int' }] },
    );
    expect(builtEvent(mod, 'UTinA').needs).toEqual(needs);
  });
});

describe('an event’s script', () => {
  it('is short for a plain event', () => {
    const { text } = builtEvent(eventMod({ UTinGift: choice(gold) }), 'UTinGift');
    expect(text.slice(text.indexOf('UCLASS'))).toMatchInlineSnapshot(`
      "UCLASS()
      class UTinGift : UScriptedEvent
      {
          default EventKey = n"Tin_UTinGift";
          default EventTitle = "A gift for {ruler}";
          default EventBody = "Well?";
          default BaseWeight = 0.0;
          default bOneTimeOnly = true;

          UTinGift()
          {
              FContextSlot RulerSlot;
              RulerSlot.SlotName = n"ruler";
              RulerSlot.SlotType = EContextSlotType::FactionLeader;
              RequiredSlots.Add(RulerSlot);
          }
      }

      struct FTinGiftScene
      {
          int Id = 0;
          int Chain = 0;
          int Steps = 0;
      }

      namespace TinGiftEvent
      {
          // True once the event has no error and every binding that it needs.
          const bool bActive = false;

          // Begin, Enter and Finish stand even where they are empty, since the studio's preview follows them.

          void Drawn()
          {
              FTinGiftScene S;
              Begin(S);
              Page_p::Enter(S);
          }

          void Begin(FTinGiftScene& S)
          {
          }

          namespace Page_p
          {
              void Enter(FTinGiftScene& S)
              {
              }

              void Take_take(FTinGiftScene& S)
              {
                  TinBridge::AddTreasury(TinBridge::Player(), 100.0);
                  Finish(S, 2 /* Completed */);
              }

              void Choose_take()
              {
                  FTinGiftScene S;
                  Take_take(S);
              }

              void Take_leave(FTinGiftScene& S)
              {
                  Finish(S, 2 /* Completed */);
              }

              void Choose_leave()
              {
                  FTinGiftScene S;
                  Take_leave(S);
              }
          }

          void Finish(FTinGiftScene& S, int State)
          {
          }
      }
      "
    `);
  });

  it('names no class that the mod lacks until it is active', () => {
    const UTinA = choice({ do: 'add_trait', who: 'ruler', class: 'UElsewhere' });
    const Event =
      'class {{class}} : UScriptedEvent\n{\n{{defaults}}\n{{class}}() { {{setup}} {{#options}}Add({{label}}); {{choose}};{{/options}} }\n}';
    const files = {
      'Studio/bindings.json': JSON.stringify({
        version: 1,
        bindings: { Event, Ruler: 'A()', AddTrait: 'B()' },
      }),
    };
    const callIn = (mod) => /AddTrait\(.*/.exec(builtEvent(mod, 'UTinA').text)[0];
    expect(callIn(eventMod({ UTinA }))).toBe(
      'AddTrait(TinBridge::Ruler(), nullptr /* UElsewhere, once active */);',
    );
    expect(callIn(eventMod({ UTinA }, undefined, files))).toBe(
      'AddTrait(TinBridge::Ruler(), UElsewhere::StaticClass());',
    );
  });

  it('is not written where it would clash with another’s', () => {
    expect(faultsOf({ UTinA: choice(), UTinA_p: choice() })).toEqual([
      'Its script and that of UTinA would both declare TinA_p. Rename one of them.',
    ]);
  });

  it('is refused for a named rule that never ends', () => {
    const conditions = [
      { name: 'a', when: 'b' },
      { name: 'b', when: 'a' },
    ];
    expect(faultsOf({}, { conditions })).toEqual(['a uses itself, and so never ends: a → b → a.']);
    const parameters = [{ name: 'x', type: 'bool', default: 'c' }];
    expect(faultsOf({ UTinA: quiet({ when: 'c' }) }, { conditions: [{ name: 'c', parameters }] })).toEqual(
      Array(2).fill('c takes a condition in brackets.'),
    );
  });
});

it('a listener’s example passes on both of its arguments', () => {
  expect(filled(listeners.built.example, { class: 'UA', tell: 'Tell' })).toContain(
    'Tell(Settlement, Building);',
  );
});
