import type { Option } from '../../../shared/events/schema/page.ts';

interface OptionPart {
  readonly label: string;
  readonly help: string;
  readonly keys: readonly (keyof Option)[];
}

export type PartId = 'when' | 'cost' | 'check' | 'attempts' | 'answer' | 'ask' | 'route' | 'id';

/** What an option shows only when it is asked for. */
export const optionParts: Readonly<Record<PartId, OptionPart>> = {
  when: {
    label: 'Condition',
    help: 'Hides the option, or greys it with a reason.',
    keys: ['when', 'reason'],
  },
  cost: { label: 'Cost', help: 'Gold, and a page for those who cannot pay.', keys: ['cost', 'poor'] },
  check: {
    label: 'Stat check',
    help: 'Leads to one page on success, and another on failure.',
    keys: ['check'],
  },
  attempts: { label: 'Attempts', help: 'How often it can be chosen in one firing.', keys: ['attempts'] },
  answer: {
    label: 'Accept, decline or defer',
    help: 'Ends the event for good, or brings the page back.',
    keys: ['answer', 'after'],
  },
  ask: { label: 'Ask for a name', help: 'The player types a text, which a variable keeps.', keys: ['ask'] },
  route: { label: 'Route', help: 'Branches by condition, threshold or chance.', keys: ['route'] },
  id: { label: 'Id', help: 'What scenarios and script call it.', keys: [] },
};

export const partIds = Object.keys(optionParts) as readonly PartId[];

/** `unwritten` are the keys whose inputs hold what the file does not. */
export function partsIn(option: Option, unwritten: readonly string[]): PartId[] {
  const isFilled = (key: keyof Option): boolean => option[key] !== undefined || unwritten.includes(key);
  return partIds.filter((part) => unwritten.includes(part) || optionParts[part].keys.some(isFilled));
}

/** With the part's starting values. A stat check takes over where the option led. */
export function withPart(option: Option, part: PartId): Option {
  const { next, ...rest } = option;
  if (part === 'check')
    return {
      ...rest,
      check: { value: 'ruler.authority', against: '50', ...(next !== undefined && { success: next }) },
    };
  if (part === 'route') return { ...option, route: { by: 'condition', branches: [{ test: '' }] } };
  if (part === 'cost') return { ...option, cost: '100' };
  return part === 'attempts' ? { ...option, attempts: 1 } : option;
}

export function withoutPart(option: Option, part: PartId): Option {
  const next = option.next ?? (part === 'check' ? option.check?.success : undefined);
  const kept = Object.entries(option).filter(([key]) => !optionParts[part].keys.some((one) => one === key));
  return { ...Object.fromEntries(kept), id: option.id, ...(next !== undefined && { next }) };
}
