import Mustache from 'mustache';
import { didYouMean, nearest } from '../game/nearest.ts';
import { parseScript } from '../script/parse-script.ts';
import type { ScaffoldBinding } from './binding.ts';

export const eventScaffold: ScaffoldBinding = {
  kind: 'scaffold',
  name: 'Event',
  help: 'The class of one popup. Each hole but class, defaults, setup and index is one expression.',
  holes: {
    class: 'The name of the class.',
    defaults: 'Its documented properties, as default statements.',
    setup: 'Statements for its constructor, which fill its documented lists.',
    condition: 'A bool: whether it may be drawn.',
    opened: 'To be run once as the popup opens, before its texts and options are asked for.',
    title: 'An FString: the heading as it is now.',
    body: 'An FString: the text as it is now.',
  },
  optionHoles: {
    index: 'The option’s place, from 0.',
    label: 'An FString literal: its text as it was written.',
    text: 'An FString: its text as it is now.',
    shown: 'A bool: whether it is listed.',
    enabled: 'A bool: whether it can be chosen.',
    reason: 'An FString: why it cannot.',
    asks: 'A bool: whether the player types a text with it.',
    choose: 'To be run when it is chosen.',
  },
  required: ['class', 'defaults', 'choose'],
  example: `class {{class}} : UScriptedEvent
{
    {{defaults}}

    {{class}}()
    {
        {{setup}}
        {{#options}}
        MadeUpOptions.Add({{label}});
        {{/options}}
    }

    UFUNCTION(BlueprintOverride)
    void MadeUpOnChosen(int Index)
    {
        {{#options}}
        if (Index == {{index}}) {{choose}};
        {{/options}}
    }
}`,
};

/** A class by which the game tells the mod of something, and the parameters of the function that it must call. */
export interface Listener extends ScaffoldBinding {
  readonly parameters: string;
}

function listener(name: string, when: string, parameters: string): Listener {
  const args = parameters.replace(/[\w<>]+ (\w+)/g, '$1');
  return {
    kind: 'scaffold',
    name,
    help: `A class that tells the mod’s events ${when}.`,
    holes: { class: 'The name of the class.', tell: `The function to call. It takes (${parameters}).` },
    required: ['class', 'tell'],
    parameters,
    example: `class {{class}} : UMadeUpListener\n{\n    UFUNCTION(BlueprintOverride)\n    void MadeUpHook(${parameters})\n    {\n        {{tell}}(${args});\n    }\n}`,
  };
}

const ofTrait = 'UPerson Character, TSubclassOf<UTrait> Trait';

/** By the topic that each tells of. */
export const listeners = {
  day: listener('OnDay', 'of each new day', ''),
  trait_gained: listener('OnTraitGained', 'when a character gains a trait', ofTrait),
  trait_lost: listener('OnTraitLost', 'when a character loses a trait', ofTrait),
  built: listener(
    'OnBuilt',
    'when a building is finished',
    'APopulationCentre Settlement, TSubclassOf<UBuilding> Building',
  ),
  outbreak: listener(
    'OnOutbreak',
    'when a disease breaks out',
    'APopulationCentre Settlement, TSubclassOf<UDisease> Disease',
  ),
} as const;

export const scaffolds: readonly ScaffoldBinding[] = [eventScaffold, ...Object.values(listeners)];

export interface Filling {
  readonly [hole: string]: string | readonly Filling[];
}

/** A hole that has its line to itself gives that line's indent to all that fills it, and takes the line if empty. */
export function filled(template: string, filling: Filling): string {
  const mark = '\u0000';
  const marked = template
    .replace(/\r\n?/g, '\n')
    .replace(/^([ \t]*)(\{\{ *(?:defaults|setup) *\}\})[ \t]*$/gm, `$1${mark}$2${mark}`);
  return Mustache.render(marked, filling, undefined, { escape: String }).replace(
    new RegExp(`^([ \\t]*)${mark}([^${mark}]*)${mark}\\n?`, 'gm'),
    (_all, indent: string, lines: string) => (lines === '' ? '' : `${lines.replace(/^/gm, indent)}\n`),
  );
}

/** Each hole of a template. An option's is spelt `options.label`. Throws on a section that is not closed. */
function holesOf(template: string): string[] {
  const within = (spans: Mustache.TemplateSpans, section: string): string[] =>
    spans.flatMap(([kind, name, , , inner]) => {
      if (kind === '#' && name === 'options' && section === '' && Array.isArray(inner))
        return within(inner as Mustache.TemplateSpans, 'options.');
      return kind === 'text' || kind === '!' ? [] : section + (kind === 'name' ? name : kind + name);
    });
  return within(Mustache.parse(template), '');
}

/** The holes that a sound template has. */
export function holesIn(template: string): ReadonlySet<string> {
  return new Set(holesOf(template).map((hole) => hole.replace(/^options\./, '')));
}

export function scaffoldFault(
  { holes, optionHoles = {}, required }: ScaffoldBinding,
  template: string,
): string | undefined {
  let found: string[];
  try {
    found = holesOf(template);
  } catch (error) {
    return `${error instanceof Error ? error.message : String(error)}.`;
  }
  const known = [...Object.keys(holes), ...Object.keys(optionHoles)];
  for (const hole of found) {
    const name = hole.replace(/^options\./, '');
    if (!known.includes(name)) return `There is no hole {{${name}}}.${didYouMean(nearest(name, known))}`;
    if (name === hole && name in optionHoles)
      return `{{${name}}} belongs between {{#options}} and {{/options}}.`;
  }
  const lacking = required.find((hole) => !holesIn(template).has(hole));
  if (lacking !== undefined) return `It has no {{${lacking}}}.`;
  const sample: Filling = Object.fromEntries(known.map((hole) => [hole, 'Sample()']));
  const own = {
    class: 'USample',
    tell: 'Sample',
    index: '0',
    defaults: 'default Sample = 1;',
    setup: 'Sample();',
  };
  const script = parseScript(filled(template, { ...sample, ...own, options: [{}] }));
  return script.faults[0] && `With its holes filled, it is not script. ${script.faults[0].message}`;
}
