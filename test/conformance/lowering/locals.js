import { closing, cut, next, reads } from './tokens.js';

function statementEnd(tokens, at) {
  const { text } = tokens[at];
  if (text === '{') return closing(tokens, at);
  if (text === 'do') return next(tokens, statementEnd(tokens, at + 1) + 1, ';');
  if (!['if', 'for', 'while', 'switch'].includes(text)) return next(tokens, at, ';');
  const end = statementEnd(tokens, Math.min(closing(tokens, at + 1) + 1, tokens.length - 1));
  return text === 'if' && reads(tokens, end + 1, 'else') ? statementEnd(tokens, end + 2) : end;
}

/** The stock language has no local references, so each use of one is replaced by what it refers to. */
function substitute(tokens, name, first, last, code) {
  for (let i = first; i <= last; i++) {
    const isMember = ['.', '::'].includes(tokens[i - 1].text);
    if (tokens[i].text === name && !isMember) tokens[i].out = tokens[i].out.replace(name, code);
  }
}

/** `for (T X : List)` becomes a loop over indices. */
export function lowerRangeLoops(tokens, needs) {
  // From the back, so that a loop's closing braces follow those of the loops within it.
  for (let at = tokens.length - 1; at >= 0; at--) {
    if (!reads(tokens, at, 'for', '(')) continue;
    const close = closing(tokens, at + 1);
    const colon = next(tokens, at + 2, ':', ';', '=', ')');
    if (tokens[colon].text !== ':' || tokens[close].kind === 'end') continue;
    const end = statementEnd(tokens, close + 1);
    const [range, index] = [`Range_${at}`, `Index_${at}`];
    const variable = cut(tokens, at + 2, colon - 1);
    const element = `${range}.ElementAt(${index})`;
    let declaration = '';
    if (reads(tokens, colon - 2, '&')) substitute(tokens, tokens[colon - 1].text, close + 1, end, element);
    else {
      const isAuto = /\bauto\b/.test(variable);
      needs.copies ||= isAuto;
      declaration = `${variable} = ${isAuto ? `CopyOf(${element})` : element};`;
    }
    tokens[at].out = '{';
    tokens[at + 1].out = '';
    tokens[colon].out = `auto ${range} =`;
    tokens[close].out = `; for (int ${index} = 0; ${index} < ${range}.Num(); ${index}++) { ${declaration}`;
    tokens[end].out += ' } }';
  }
}

/** The stock `auto` takes a handle to a struct, where the game's takes a copy. */
export function lowerAuto(tokens, needs) {
  tokens.forEach((token, at) => {
    if (token.text !== 'auto' || !reads(tokens, at + 2, '=')) return;
    needs.copies = true;
    const end = tokens[next(tokens, at, ';', ',')];
    tokens[at + 2].out += ' CopyOf(';
    end.out = `)${end.out}`;
  });
}
