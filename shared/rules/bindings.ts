import { eventCalls } from './event-calls.ts';
import { pathInItsMod } from './generated.ts';
import { scaffolds } from './scaffolds.ts';
import type { Binding, CallBinding, TypeBinding } from './binding.ts';
import { builtInWords, links, subjectTypes } from './vocabulary.ts';
import type { Subject, Word, WordType } from './word.ts';
import { shortForm } from './words/moment.ts';

const factionType: TypeBinding = { kind: 'type', name: 'Faction', help: 'The class of a faction.' };

function pascal(name: string): string {
  return name.replace(/(?:^|_)(.)/g, (_all, letter: string) => letter.toUpperCase());
}

function typeOfSubject(subject: Subject): string {
  return subject === 'character' || subject === 'settlement' || subject === 'army'
    ? subjectTypes[subject]
    : `{${factionType.name}}`;
}

function subjectParameter(subject: Subject, reads: boolean): CallBinding['parameters'] {
  if (subject === 'moment') return [];
  // `GetBuildButtonInfo` may hold its settlement as const.
  const qualifier = reads && subject === 'settlement' ? 'const ' : '';
  return [{ type: qualifier + typeOfSubject(subject), name: pascal(subject) }];
}

/** The script type, and a harmless value of it. */
function inScript(type: WordType): readonly [string, string] {
  switch (type.kind) {
    case 'number':
      return type.int ? ['int', '0'] : ['float', '0.0'];
    case 'truth':
      return ['bool', 'false'];
    case 'text':
      return ['FString', '""'];
    case 'choice':
      return type.enum ? [type.enum, `${type.enum}::Summer`] : ['FName', 'NAME_None'];
    case 'class':
      return [`TSubclassOf<${type.base}>`, 'nullptr'];
  }
}

export function readerName({ name }: Word): string {
  return pascal(name);
}

export function adjusterName({ name }: Word): string {
  return `Add${pascal(name)}`;
}

export function bindingsOf(word: Word): CallBinding[] {
  const { of, fact, gives, takes, help, name } = word;
  if (of === undefined || fact === undefined) return [];
  const [returns, harmless] = inScript(gives);
  const options =
    gives.kind === 'choice' && !gives.enum
      ? ` Give one of ${gives.options.map((option) => `n"${option}"`).join(', ')}.`
      : '';
  const reader: CallBinding = {
    kind: 'call',
    name: readerName(word),
    help: help + options,
    returns,
    parameters: [
      ...(word === shortForm ? [{ type: 'ENameDisplayFormat', name: 'Format' }] : subjectParameter(of, true)),
      ...takes.map((type) => ({
        type: inScript(type)[0],
        name: type.kind === 'class' ? type.base.slice(1) : 'Value',
      })),
    ],
    unbound: `return ${harmless};`,
    meaning: { kind: takes.length > 0 ? 'holds' : 'read', of, fact },
    word: name,
  };
  const adjuster: CallBinding = {
    kind: 'call',
    name: adjusterName(word),
    help: `Adds Amount, which may be negative, to the ${of}’s ${word.label.toLowerCase()}.`,
    returns: 'void',
    parameters: [...subjectParameter(of, false), { type: 'float', name: 'Amount' }],
    unbound: '',
    meaning: { kind: 'adjust', of, fact },
    word: name,
  };
  return [
    ...(word.script === undefined ? [reader] : []),
    ...(word.adjusted === 'by-binding' || word.changed ? [adjuster] : []),
  ];
}

export const buildResult: CallBinding = {
  kind: 'call',
  name: 'BuildResult',
  help: 'Makes the answer of CanBuild: whether it may be built and, if not, why.',
  returns: 'FBuildRequirementResult',
  parameters: [
    { type: 'bool', name: 'bAllowed' },
    { type: 'FText', name: 'Reason' },
  ],
  unbound: 'return FBuildRequirementResult();',
  meaning: { kind: 'build-result' },
};

/** All that any mod may ask its maker to supply, in the order of the bridge file. */
export const builtInBindings: readonly Binding[] = [
  factionType,
  ...links.map(({ from, to, fact, binding, help }): CallBinding => ({
    kind: 'call',
    name: binding,
    help,
    returns: typeOfSubject(to),
    parameters: subjectParameter(from, true),
    unbound: 'return nullptr;',
    meaning: { kind: 'read', of: from, fact },
  })),
  ...builtInWords.flatMap(bindingsOf),
  buildResult,
  ...eventCalls,
  ...scaffolds,
];

export function findBinding(among: readonly Binding[], name: string): Binding | undefined {
  return among.find((binding) => binding.name === name);
}

/** The type bindings that a call's heading names. */
export function typesNeededBy({ returns, parameters }: CallBinding): string[] {
  const types = [returns, ...parameters.map(({ type }) => type)];
  return [...new Set(types.flatMap((type) => /\{(\w+)\}/.exec(type)?.[1] ?? []))];
}

/** The bridge's constant that says whether a call is bound. Guards test it. */
export function flagOf(call: string): string {
  return `b${call}Bound`;
}

export function callOfFlag(flag: string): string | undefined {
  return /^b(\w+)Bound$/.exec(flag)?.[1];
}

export const bridgePath = 'Script/Generated/Bridge.as';

export function isBridgePath(path: string): boolean {
  return pathInItsMod(path).toLowerCase() === bridgePath.toLowerCase();
}

/** A method that has no harmless result bears this name, and so overrides nothing, until it is bound. */
export function dormantName(method: string): string {
  return `${method}_UntilBound`;
}
