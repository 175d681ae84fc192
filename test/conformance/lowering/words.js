import { closing, cut, DialectError, lineBreaks, next, reads } from './tokens.js';

const stockOnly = ['and', 'or', 'xor', 'not', 'is', 'null', 'cast', 'array', 'super', 'Native'];

const respelt = new Map([
  ...Object.entries({ float: 'double', float64: 'double', float32: 'float', nullptr: 'null', Cast: 'cast' }),
  ['fallthrough', ''],
]);

export const numberTypes = ['8', '16', '', '64']
  .flatMap((bits) => [`int${bits}`, `uint${bits}`])
  .concat('float', 'float32');

const zeroes = new Map([...numberTypes, 'int32', 'uint32', 'float64'].map((type) => [type, '0']));
zeroes.set('bool', 'false');

export const stockWord = (word) => respelt.get(word) ?? word;

/** Words that the two languages spell differently, or that only the stock one reserves. */
export function lowerWords(tokens, { isStandIn }) {
  tokens.forEach((token, i) => {
    if (token.text === '@') throw new DialectError(token, "The game's dialect has no @");
    if (token.kind !== 'word') return;
    token.out = stockOnly.includes(token.text) && !isStandIn ? `${token.text}_` : stockWord(token.text);
    // The game starts a bare local at zero, where the stock machine leaves whatever was on its stack.
    const zero = zeroes.get(tokens[i - 1]?.text);
    if (zero && reads(tokens, i + 1, ';')) token.out += ` = ${zero}`;
  });
}

const macros = ['UCLASS', 'USTRUCT', 'UENUM', 'UPROPERTY', 'UFUNCTION', 'UMETA'];

/** Takes the macros and imports away. `BlueprintOverride` stays as a mark on the parameter list's opener. */
export function withoutMacros(tokens) {
  const kept = [];
  let dropped = '';
  for (let i = 0; i < tokens.length; i++) {
    const isMacro = macros.includes(tokens[i].text) && reads(tokens, i + 1, '(');
    const isImport = tokens[i].text === 'import' && tokens[i + 1].kind === 'word';
    const last = isMacro ? closing(tokens, i + 1) : isImport ? next(tokens, i, ';') : -1;
    if (last < 0 || tokens[last].kind === 'end') {
      kept.push(Object.assign(tokens[i], { before: dropped + tokens[i].before }));
      dropped = '';
      continue;
    }
    const span = tokens.slice(i, last + 1);
    if (span.some(({ text }) => text === 'BlueprintOverride'))
      tokens[next(tokens, last + 1, '(')].overrides = true;
    dropped += span.map((token) => ` ${lineBreaks(token.before + token.text)}`).join('');
    i = last;
  }
  return kept;
}

export function lowerOverrides(tokens) {
  tokens.forEach((token, i) => {
    if (!token.overrides) return;
    tokens[next(tokens, i, '{')].out = 'override {';
    // The reference shows this parameter both with and without `const`.
    if (reads(tokens, i - 1, 'GetBuildButtonInfo', '(', 'const')) cut(tokens, i + 1, i + 1);
  });
}
