import { resolve } from './declarations.js';
import { closing, cut, DialectError, reads } from './tokens.js';
import { stockWord } from './words.js';

const arity = { TArray: 1, TSet: 1, TMap: 2, TSubclassOf: 1 };
const aliases = { int32: 'int', uint32: 'uint', float64: 'float' };
const identifier = (name) => name.replaceAll('::', '_');

/**
 * Script cannot declare a template, so each use of one gets a class of its own. `needs.types` collects them by
 * their stock names, and generated.js writes them.
 */
export function needType(needs, template, args) {
  const stock = `${template}_${args.map((arg) => identifier(arg.stock)).join('_to_')}`;
  const type = { stock, template, args, spelt: `${template}<${args.map((arg) => arg.spelt).join(', ')}>` };
  if (!needs.types.has(stock)) needs.types.set(stock, type);
  return type;
}

export const plainType = (name) => ({ stock: stockWord(name), spelt: name });

function needClass(needs, token, name) {
  const declaration = needs.declared.get(name);
  if (declaration?.kind !== 'class') throw new DialectError(token, `There is no class ${name}`);
  const seen = new Set();
  for (let one = declaration; one && !seen.has(one); one = needs.declared.get(one.parent)) {
    seen.add(one);
    needType(needs, 'TSubclassOf', [plainType(one.fullName)]);
  }
  return needType(needs, 'TSubclassOf', [plainType(name)]);
}

function readType(tokens, at, needs) {
  const { text } = tokens[at];
  if (text === 'UClass') return { type: needClass(needs, tokens[at], 'UObject'), last: at };
  if (!Object.hasOwn(arity, text) || !reads(tokens, at + 1, '<')) {
    let last = at;
    while (reads(tokens, last + 1, '::')) last += 2;
    const name = tokens
      .slice(at, last + 1)
      .map((token) => token.text)
      .join('');
    return { type: plainType(resolve(needs.declared, tokens[at], aliases[name] ?? name)), last };
  }
  const close = closing(tokens, at + 1);
  const args = [];
  for (let i = at + 2; i < close;) {
    const { type, last } = readType(tokens, i, needs);
    args.push(type);
    i = last + 2;
  }
  if (args.length !== arity[text]) throw new DialectError(tokens[at], `${text} takes ${arity[text]} types`);
  const isClass = text === 'TSubclassOf';
  return {
    type: isClass ? needClass(needs, tokens[at], args[0].spelt) : needType(needs, text, args),
    last: close,
  };
}

export function lowerTemplates(tokens, needs) {
  for (let i = 0; i < tokens.length; i++) {
    if (reads(tokens, i + 1, '::', 'StaticClass', '(')) {
      let first = i;
      while (reads(tokens, first - 1, '::') && tokens[first - 2].kind === 'word') first -= 2;
      const name = resolve(
        needs.declared,
        tokens[i],
        cut(tokens, first, i + 2).replace(/\s|::\s*StaticClass/g, ''),
      );
      // With `@`, the stock language compares the handles themselves, so that the other may be null.
      const isCompared = ['=', '!'].some(
        (sign) => reads(tokens, first - 2, sign, '=') || reads(tokens, i + 5, sign, '='),
      );
      tokens[first].out = `${isCompared ? '@' : ''}The_${needClass(needs, tokens[i], name).stock}`;
    } else if (
      tokens[i].text === 'UClass' ||
      (Object.hasOwn(arity, tokens[i].text) && reads(tokens, i + 1, '<'))
    ) {
      const { type, last } = readType(tokens, i, needs);
      // A constant reference to a class may be copied to any other, which a stock handle to a constant may not.
      cut(tokens, type.template === 'TSubclassOf' && reads(tokens, i - 1, 'const') ? i - 1 : i, last);
      tokens[last].out = `${type.stock} `;
      i = last;
    }
  }
}
