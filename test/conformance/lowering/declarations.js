import { closing, next } from './tokens.js';

/**
 * The classes, structs and enums of a file, each with the places of its keyword and braces. Every token is
 * also told its `namespaces`, since a type's name is looked up from there.
 */
export function declarationsIn(tokens) {
  const found = [];
  const open = [];
  let namespaces = [];
  tokens.forEach((token, at) => {
    if (open.at(-1)?.close === at) ({ namespaces } = open.pop());
    token.namespaces = namespaces;
    if (!['namespace', 'class', 'struct', 'enum'].includes(token.text) || tokens[at + 1].kind !== 'word')
      return;
    const body = next(tokens, at, '{');
    const close = closing(tokens, body);
    const header = tokens.slice(at + 1, body).map(({ text }) => text);
    if (token.text === 'namespace') {
      open.push({ close, namespaces });
      namespaces = [...namespaces, ...header.filter((text) => text !== '::')];
      return;
    }
    const [name, colon, ...parent] = header;
    const isRoot = token.text !== 'class' || name === 'UObject';
    found.push({
      kind: token.text,
      name,
      fullName: [...namespaces, name].join('::'),
      parent: colon === ':' ? parent.join('') : isRoot ? undefined : 'UObject',
      line: token.line,
      at,
      body,
      close,
    });
  });
  return found;
}

/** The full name of the declared type that `name` means at `token`, or `name` itself. */
export function resolve(declared, token, name) {
  for (let depth = token.namespaces.length; depth > 0; depth--) {
    const candidate = [...token.namespaces.slice(0, depth), name].join('::');
    if (declared.has(candidate)) return candidate;
  }
  return name;
}

/** The game knows a class by its name without the prefix, in any case. */
export function clashes(declarations) {
  const seen = new Map();
  return declarations.flatMap((one) => {
    if (one.kind !== 'class') return [];
    const key = one.name.replace(/^[UA](?=[A-Z])/, '').toLowerCase();
    const first = seen.get(key);
    if (!first) seen.set(key, one);
    return first ? { file: one.file, line: one.line, message: `${one.name} clashes with ${first.name}` } : [];
  });
}
