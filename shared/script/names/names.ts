import type { ParsedScript } from '../ast.ts';
import { splitHole } from '../parse/format-string.ts';
import { parseScript } from '../parse-script.ts';
import type { Span } from '../span.ts';
import { keywords, type Token, tokenise } from '../tokens.ts';
import { type Region, type Role, rolesIn } from './roles.ts';

/** One word of script that names something. Comments and strings hold none, but a format string's holes do. */
export interface ScriptName extends Span {
  readonly text: string;
  /** The words of the `A::B::C` that it is one of, and its place among them. */
  readonly path: readonly string[];
  readonly index: number;
  /** Where the path is looked up from. */
  readonly namespace: string;
  /** The path starts with `::`. */
  readonly isRooted: boolean;
  /** The class or struct that holds it. */
  readonly owner: string | undefined;
  /** Of the path's last word. */
  readonly role: Role | undefined;
}

/** With no flag known, no branch of an `#if` is passed over. */
const everyBranch = { flags: new Map<string, boolean>() };

function holesOf(text: string, token: Token): Token[] {
  return Array.from(token.text.matchAll(/\{\{|\}\}|\{([^{}]*)\}/g)).flatMap(({ 1: hole = '', index }) => {
    const start = token.start + index + 1;
    return tokenise(text, { within: { start, end: start + splitHole(hole).source.length } }).tokens;
  });
}

/** Without the words between a macro's brackets, which are the engine's own. */
function codeTokens(text: string): Token[] {
  const { tokens } = tokenise(text, everyBranch);
  let depth = 0;
  return tokens.flatMap((token, i) => {
    const opens = /^U(CLASS|STRUCT|ENUM|FUNCTION|PROPERTY|META)$/.test(tokens[i - 1]?.text ?? '');
    if (token.text === '(' && (opens || depth > 0)) depth++;
    else if (token.text === ')' && depth > 0) depth--;
    if (depth > 0) return [];
    return token.kind === 'format' ? [token, ...holesOf(text, token)] : token;
  });
}

/** What only the editor compiles has names too. Branches that make no sense together are left to their tokens. */
function withEveryBranch(script: ParsedScript): ParsedScript {
  if (!/^[ \t]*#/m.test(script.text)) return script;
  const whole = parseScript(script.text, everyBranch);
  return whole.faults.length > script.faults.length ? script : whole;
}

function isName(token: Token | undefined): token is Token {
  return token?.kind === 'word' && !keywords.has(token.text);
}

/** Gives the regions around each offset, outermost first. It must be asked in the order of the text. */
function regionWalker(regions: readonly Region[]): (offset: number) => readonly Region[] {
  let [open, next]: [Region[], number] = [[], 0];
  return (offset) => {
    for (let region = regions[next]; region && region.start <= offset; region = regions[++next])
      open.push(region);
    return (open = open.filter(({ end }) => offset < end));
  };
}

/** The names of delegates' parameters, which the syntax tree does not hold. */
function delegateParameters(tokens: readonly Token[]): Set<Token> {
  let isWithin = false;
  return new Set(
    tokens.filter((token, i) => {
      const [before, after] = [tokens[i - 1], tokens[i + 1]];
      if (token.text === ';') isWithin = false;
      else if (/^(delegate|event|funcdef)$/.test(token.text) && isName(after)) isWithin = true;
      const followsType = before?.text === '>' || before?.text === '&' || isName(before);
      return isWithin && followsType && /^[,)=]$/.test(after?.text ?? '');
    }),
  );
}

function findNames(script: ParsedScript): ScriptName[] {
  const { byEnd, regions } = rolesIn(withEveryBranch(script).declarations);
  const [tokens, regionsAt] = [codeTokens(script.text), regionWalker(regions)];
  const parameters = delegateParameters(tokens);
  return tokens.flatMap((first, i): ScriptName[] => {
    const before = tokens[i - 1]?.text;
    if (!isName(first) || (before === '::' && isName(tokens[i - 2]))) return [];
    let last = i;
    while (tokens[last + 1]?.text === '::' && isName(tokens[last + 2])) last += 2;
    const words = tokens.slice(i, last + 1).filter(isName);
    const role: Role | undefined =
      byEnd.get(tokens[last]?.end ?? -1) ?? (before === '.' ? { kind: 'member', of: undefined } : undefined);
    const isArgumentName = !role && (before === '(' || before === ',') && tokens[i + 1]?.text === '=';
    if (isArgumentName || parameters.has(first)) return [];
    const around = regionsAt(first.start);
    const [namespace = '', owner] = (['namespace', 'class'] as const).map(
      (kind) => around.findLast((region) => region.kind === kind)?.name,
    );
    const shared = {
      path: words.map(({ text }) => text),
      namespace: before === '::' ? '' : namespace,
      isRooted: before === '::',
      owner,
      role,
    };
    return words.map(({ text, start, end }, index) => ({ ...shared, text, start, end, index }));
  });
}

const found = new WeakMap<ParsedScript, readonly ScriptName[]>();

export function namesIn(script: ParsedScript): readonly ScriptName[] {
  const names = found.get(script) ?? findNames(script);
  found.set(script, names);
  return names;
}
