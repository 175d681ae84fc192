import type { DeclaredClass } from '../../../engine/symbols.ts';
import { event } from '../../../game/types/event.ts';
import type { ScaffoldBinding } from '../../../rules/binding.ts';
import { eventScaffold, listeners } from '../../../rules/scaffolds.ts';
import type { FunctionNode, Statement } from '../../../script/ast.ts';
import { applySplices, spanText } from '../../../script/span.ts';
import { descendants } from '../../../script/walk.ts';
import type { Site } from '../usage/mentions.ts';
import type { Sighting } from '../usage/sighting.ts';
import { derivesFrom, typeName } from '../usage/typing.ts';
import { sightingIn, type Usage } from '../usage/usage.ts';
import { likeness, wishOf, wordsOf } from './likeness.ts';
import { type Candidate, mostProposed } from './proposal.ts';
import { passesFor } from './rewriting.ts';

/** An installed class to write a scaffold after. */
export interface Model {
  readonly class: string;
  readonly seen: Sighting;
  /** The methods of the game's that it overrides. */
  readonly overrides: readonly Sighting[];
}

interface Heir {
  readonly self: DeclaredClass;
  readonly site: Site;
  readonly overrides: readonly FunctionNode[];
}

function heirsIn(usage: Usage): Heir[] {
  return usage.declarations.flatMap(({ site }) => {
    const { self } = site;
    if (!self?.node.parent) return [];
    const overrides = self.node.members
      .filter((node) => node.kind === 'function')
      .filter(
        ({ macro, qualifiers }) =>
          macro?.words.includes('BlueprintOverride') || qualifiers.includes('override'),
      );
    return { self, site, overrides };
  });
}

function signature({ site }: Heir, node: FunctionNode): string {
  return spanText(site.script.text, node.signature).replace(/\s+/g, ' ');
}

function method(heir: Heir, node: FunctionNode, body: readonly string[]): string[] {
  const macro = node.macro?.words.includes('BlueprintOverride') ? ['UFUNCTION(BlueprintOverride)'] : [];
  return [...macro, signature(heir, node), '{', ...body.map((line) => `    ${line}`), '}'];
}

function template({ self }: Heir, parts: readonly (readonly string[])[]): string {
  const body = parts.map((lines) => lines.map((line) => `    ${line}`).join('\n'));
  return `class {{class}} : ${self.node.parent?.text}\n{\n${body.join('\n\n')}\n}`;
}

/** A statement that adds an option by its text and nothing else, with the hole in place of the text. */
function optionLine({ site }: Heir, statement: Statement): string | undefined {
  const call = statement.kind === 'expression' ? statement.expression : undefined;
  if (call?.kind !== 'call' || call.args.length !== 1) return undefined;
  const words = wordsOf(spanText(site.script.text, call.callee));
  const inner = call.args.flatMap(({ value }) => [...descendants(value)]);
  const [text, other] = inner.filter(({ kind }) => kind === 'string');
  const isPlain = inner.every(
    (node) =>
      node === text || node.kind === 'call' || (node.kind === 'identifier' && node.name === 'FromString'),
  );
  if (!text || other || !isPlain || !['option', 'choice'].some((word) => words.includes(word)))
    return undefined;
  const { start } = statement;
  return applySplices(spanText(site.script.text, statement), [
    { start: text.start - start, end: text.end - start, text: '{{label}}' },
  ]);
}

/** The one shape that can be told from script alone: options listed in the constructor, and one method told of the choice by its place. */
function eventCandidates(heir: Heir): Candidate[] {
  const { self, site, overrides } = heir;
  const made = self.node.members.flatMap((node) =>
    node.kind === 'function' && !node.returns ? (node.body?.statements ?? []) : [],
  );
  const [option] = made.flatMap((statement) => optionLine(heir, statement) ?? []);
  const placeIn = ({ parameters }: FunctionNode): string | undefined =>
    parameters.find(({ type }) => typeName(type) === 'int')?.name?.text;
  const chosen = overrides.find((node) => node.returns?.name === 'void' && placeIn(node) !== undefined);
  if (option === undefined || !chosen) return [];
  const [asked, rival] = overrides.filter(
    (node) => node.returns?.name === 'bool' && placeIn(node) === undefined,
  );
  const each = (line: string): string[] => ['{{#options}}', line, '{{/options}}'];
  const code = template(heir, [
    ['{{defaults}}'],
    ['{{class}}()', '{', ...['{{setup}}', ...each(option)].map((line) => `    ${line}`), '}'],
    ...(asked && !rival ? [method(heir, asked, ['return {{condition}};'])] : []),
    method(heir, chosen, each(`if (${placeIn(chosen)} == {{index}}) {{choose}};`)),
  ]);
  const doubts = [
    `A draft after ${self.name}. What each method is for is judged by its types, so compare the two.`,
  ];
  return [
    { code, score: asked && !rival ? 0.9 : 0.8, doubts, seen: () => sightingIn(site, self.node.name.start) },
  ];
}

function hooksLike({ name }: ScaffoldBinding, { overrides }: Heir): FunctionNode[] {
  const wish = wishOf(name, []);
  return overrides.filter(
    (node) => node.returns?.name === 'void' && likeness(wish, wordsOf(node.name.text)) >= 0.5,
  );
}

function listenerCandidates(usage: Usage, binding: ScaffoldBinding, heir: Heir): Candidate[] {
  const { parameters = '' } = Object.values(listeners).find((one) => one.name === binding.name) ?? {};
  return hooksLike(binding, heir).flatMap((node) => {
    const args = (parameters.match(/[\w<>]+(?= \w)/g) ?? []).map(
      (wanted) =>
        node.parameters.find(({ type }) => passesFor(usage, typeName(type) ?? '', wanted))?.name?.text,
    );
    if (args.includes(undefined)) return [];
    return {
      code: template(heir, [method(heir, node, [`{{tell}}(${args.join(', ')});`])]),
      score: likeness(wishOf(binding.name, []), wordsOf(node.name.text)),
      doubts: [`Whether the game makes an object of every ${heir.self.node.parent?.text} is not known.`],
      seen: () => sightingIn(heir.site, node.name.start),
    };
  });
}

/** `isContent` tells a trait or a building, whose methods are told only of itself. */
export function scaffoldFindings(
  usage: Usage,
  binding: ScaffoldBinding,
  isContent: (name: string) => boolean,
): { readonly candidates: readonly Candidate[]; readonly models: readonly Model[] } {
  const isEvent = binding.name === eventScaffold.name;
  const heirs = heirsIn(usage).filter((heir) =>
    isEvent ? derivesFrom(usage, heir.self.name, event.base) : hooksLike(binding, heir).length > 0,
  );
  // A parent that is another mod's would tie this mod to it.
  const usable = heirs.filter(
    ({ self }) =>
      !usage.lookUp(self.node.parent?.text ?? '', self.namespace)?.site.script.path.startsWith('Mods/') &&
      (isEvent || !isContent(self.name)),
  );
  return {
    candidates: usable.flatMap((heir) =>
      isEvent ? eventCandidates(heir) : listenerCandidates(usage, binding, heir),
    ),
    models: heirs
      .toSorted((a, b) => b.overrides.length - a.overrides.length)
      .slice(0, mostProposed)
      .map(({ self, site, overrides }) => ({
        class: self.name,
        seen: sightingIn(site, self.node.name.start),
        overrides: overrides.map((node) => sightingIn(site, node.name.start)),
      })),
  };
}
