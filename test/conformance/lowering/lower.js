import { readdirSync, readFileSync } from 'node:fs';
import { lowerClasses, variablesIn } from './classes.js';
import { clashes, declarationsIn } from './declarations.js';
import { withoutDirectives } from './directives.js';
import { generatedScript } from './generated.js';
import { lowerFractions, withPlainLiterals } from './literals.js';
import { lowerAuto, lowerRangeLoops } from './locals.js';
import { lowerTemplates } from './templates.js';
import { DialectError, print, scan } from './tokens.js';
import { lowerOverrides, lowerWords, withoutMacros } from './words.js';

const folder = new URL('../stand-in/', import.meta.url);
const standIn = readdirSync(folder).map((name) => [
  `stand-in/${name}`,
  readFileSync(new URL(name, folder), 'utf8'),
]);

/** The base game's classes that the reference names. A mod that names any other does not compile here. */
export const baseGameClasses = { UTimid: 'UTrait', UCowardly: 'UTrait', UChargeAction: 'UBattleAction' };

export const isStandInFile = (file) => file.startsWith('stand-in/');

function read(file, text) {
  const tokens = withoutMacros(withPlainLiterals(withoutDirectives(scan(text))));
  const declarations = declarationsIn(tokens).map((one) => ({
    ...one,
    file,
    hasEquals: tokens.slice(one.body, one.close).some((token) => token.text === 'opEquals'),
  }));
  return { file, tokens, declarations };
}

function baseGameFor(sources) {
  const own = new Set(sources.flatMap((source) => source.declarations.map(({ name }) => name)));
  const missing = Object.entries(baseGameClasses).filter(([name]) => !own.has(name));
  return missing.map(([name, base]) => `class ${name} : ${base} {}\n`).join('');
}

/**
 * Turns a mod's scripts (text by path), with the stand-in, into stock AngelScript. `errors` holds what the game
 * would refuse and the stock compiler cannot see. A script with the path of one of the stand-in's takes its place.
 */
export function lower(scripts) {
  const errors = [];
  const attempt = (file, work) => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof DialectError)) throw error;
      errors.push({ file, line: error.line, message: error.message });
      return [];
    }
  };
  const readAll = (files) => files.flatMap(([file, text]) => attempt(file, () => read(file, text)));
  const own = readAll(Object.entries(scripts));
  const kept = standIn.filter(([file]) => !Object.hasOwn(scripts, file));
  const sources = [...readAll([...kept, ['stand-in/base-game.as', baseGameFor(own)]]), ...own];
  const declarations = sources.flatMap((source) => source.declarations);
  errors.push(...clashes(declarations));

  const variables = new Set(sources.flatMap(({ tokens }) => variablesIn(tokens)));
  const needs = { declared: new Map(declarations.map((one) => [one.fullName, one])), types: new Map() };
  const sections = sources.flatMap(({ file, tokens, declarations: declaredHere }) =>
    attempt(file, () => {
      lowerWords(tokens, { isStandIn: isStandInFile(file) });
      lowerFractions(tokens);
      lowerOverrides(tokens);
      lowerTemplates(tokens, needs);
      lowerAuto(tokens, needs);
      lowerRangeLoops(tokens, needs);
      lowerClasses(tokens, declaredHere, variables);
      return { file, code: print(tokens) };
    }),
  );
  sections.push({ file: 'stand-in/templates', code: generatedScript(needs) });
  return { sections, errors, declarations, types: needs.types };
}
