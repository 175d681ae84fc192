import { field } from './field.ts';
import type { StructFact } from './profile.ts';

const unpublished: StructFact = { fields: {}, complete: false, evidence: 'documented' };

export const structs: Readonly<Record<string, StructFact>> = {
  FTraitEvent: {
    fields: {
      Title: field.text({ help: 'The popup’s heading.' }),
      Message: field.text({ multiline: true, help: 'What has happened, in a sentence or two.' }),
      Option: field.text({ label: 'Button', help: 'The words on the button that closes it.' }),
    },
    complete: true,
    evidence: 'documented',
  },
  // Known only from an example, which returns one untouched for a button that can be pressed.
  FBuildButtonInfo: {
    fields: {
      State: field.enum('EBuildButtonState', {
        default: 'Visible',
        help: 'Whether the button can be seen and pressed.',
      }),
      Reason: field.text({ help: 'Tells the player why the button is grey.' }),
    },
    complete: false,
    evidence: 'documented',
  },
  FContextSlot: {
    fields: {
      SlotName: field.name({ label: 'Name', help: 'What the event’s text calls it, in braces.' }),
      SlotType: field.enum('EContextSlotType', {
        label: 'Filled with',
        defaultUnpublished: true,
        help: 'Who or what the game looks for.',
      }),
      DependsOn: field.name({
        help: 'Another slot that this one is found through, such as the faction of a leader.',
      }),
    },
    complete: false,
    evidence: 'documented',
  },
  FProcessingRecipe: unpublished,
  FBuildRequirementResult: unpublished,
};
