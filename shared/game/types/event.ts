import type { ContentType } from '../content-type.ts';
import { field } from '../field.ts';

export const event: ContentType = {
  id: 'event',
  label: 'Event',
  plural: 'Events',
  help: 'A scene put before the player. The script calls for its options, conditions and effects are not published.',
  base: 'UScriptedEvent',
  folder: 'Events',
  evidence: 'documented',
  handWrittenOnly: true,
  methodsUnpublished: true,
  properties: {
    EventTitle: field.string({
      group: 'Text',
      label: 'Title',
      role: 'name',
      help: 'The heading. A slot’s name in braces, such as {Rival}, becomes the name of whoever fills it.',
    }),
    EventBody: field.string({
      group: 'Text',
      label: 'Body',
      role: 'description',
      multiline: true,
      help: 'What happens. Slots in braces work here too.',
    }),
    ImageCategories: field.list(field.name(), {
      group: 'Text',
      inConstructor: true,
      help: 'The kinds of picture that suit it. The game’s list of categories is not published.',
    }),

    EventKey: field.name({
      group: 'Chain',
      label: 'Key',
      role: 'key',
      help: 'The game counts firings and cooldowns under this name, so no other event may share it.',
    }),
    ChainKey: field.name({
      group: 'Chain',
      help: 'Give every event of one story the same.',
    }),
    bIsChainRoot: field.bool({
      group: 'Chain',
      label: 'Starts its chain',
      default: true,
      help: 'Switch off for an event that only follows another.',
    }),

    BaseWeight: field.float({
      group: 'When it fires',
      label: 'Weight',
      default: 100,
      nonNegative: true,
      help: 'One eligible event is drawn at a time. At 200 this one is twice as likely as one at 100.',
    }),
    MinGameDay: field.int({
      group: 'When it fires',
      label: 'Earliest day',
      nonNegative: true,
      atMost: 'MaxGameDay',
      help: 'It cannot fire before this day of the campaign.',
    }),
    MaxGameDay: field.int({
      group: 'When it fires',
      label: 'Latest day',
      nonNegative: true,
      zeroIsNoLimit: true,
      help: 'It cannot fire after this day. 0 means that there is no last day.',
    }),
    CooldownDays: field.int({
      group: 'When it fires',
      label: 'Cooldown',
      unit: 'days',
      nonNegative: true,
      help: 'The wait before it may fire again. At 0, only “Fires once” stops it repeating.',
    }),
    bOneTimeOnly: field.bool({
      group: 'When it fires',
      label: 'Fires once',
      help: 'After one firing it never comes again.',
    }),
    RequiredConditions: field.list(field.enum('EContextSlotType'), {
      group: 'When it fires',
      label: 'Conditions',
      inConstructor: true,
      help: 'States of the world that must hold, such as AtWar. The game has more than are published.',
    }),
    RequiredSlots: field.list(field.struct('FContextSlot'), {
      group: 'When it fires',
      label: 'Slots',
      inConstructor: true,
      help: 'The people and places that the scene needs. If one cannot be found, the event does not fire.',
    }),
  },
  methods: {},
};
