import { closing, next, reads } from './tokens.js';

/** The first and last token of each member of a class or struct. */
function* members(tokens, { body, close }) {
  for (let first = body + 1; first < close;) {
    const stop = next(tokens, first, ';', '{');
    const last = tokens[stop].text === '{' ? closing(tokens, stop) : stop;
    yield { first, stop, last };
    first = last + 1;
  }
}

/** `GetX()` may be read as `X`, which the stock language spells `get_X()`. */
function lowerGetter(tokens, { first, stop, last }, variables) {
  const list = next(tokens, first, '(', ';');
  const property = /^Get([A-Z]\w*)$/.exec(tokens[list - 1].text)?.[1];
  if (list > stop || !property || !reads(tokens, list, '(', ')')) return;
  const qualifiers = tokens.slice(list + 2, stop);
  const mark = qualifiers.find(({ text }) => text === 'property');
  if (mark) mark.out = '';
  else if (variables.has(property) || tokens[list].overrides || tokens[first].text === 'void') return;
  const returns = tokens.slice(first, list - 1).map(({ out }) => out);
  const constness = qualifiers.some(({ text }) => text === 'const') ? 'const' : '';
  tokens[last].out +=
    ` ${returns.join(' ')} get_${property}() ${constness} property { return Get${property}(); }`;
}

/**
 * The constructor's body and each `default` become private methods where they stand. A new constructor calls
 * the body and then the defaults, once the parent's constructor has done the same for the parent.
 */
function lowerConstruction(tokens, declaration) {
  const { name, close } = declaration;
  const calls = [];
  for (const { first, last } of members(tokens, declaration)) {
    if (reads(tokens, first, name, '(', ')')) {
      tokens[first].out = `private void Construct_${name}`;
      calls.unshift(`Construct_${name}();`);
    } else if (reads(tokens, first, 'default')) {
      tokens[first].out = `private void Default_${name}_${first}() {`;
      tokens[last].out += ' }';
      calls.push(`Default_${name}_${first}();`);
    }
  }
  tokens[close].out = `${name}() { ${calls.join(' ')} } ${tokens[close].out}`;
}

/** A class becomes a type that is always held by handle, and a struct one that is copied. */
export function lowerClasses(tokens, declarations, variables) {
  for (const declaration of declarations) {
    const { kind, parent, at, body, close } = declaration;
    if (kind === 'enum') continue;
    for (const member of members(tokens, declaration)) {
      if (tokens[member.first].text !== 'default') lowerGetter(tokens, member, variables);
    }
    tokens[at].out = kind === 'class' ? 'class @' : 'class';
    if (kind === 'struct' || tokens[close].kind === 'end') continue;
    if (parent && body === at + 2) tokens[at + 1].out += ` : ${parent}`;
    lowerConstruction(tokens, declaration);
    for (let i = body; i < close; i++) {
      if (reads(tokens, i, 'Super', '::')) tokens[i].out = parent;
    }
  }
}

/** The names that are declared as variables, which no getter may hide. */
export function variablesIn(tokens) {
  const isType = ({ kind, text }) =>
    text === '>' || (kind === 'word' && !/^(return|default|else)$/.test(text));
  return tokens
    .filter((_, i) => i > 0 && isType(tokens[i - 1]) && ['=', ';'].includes(tokens[i + 1]?.text))
    .map(({ text }) => text);
}
