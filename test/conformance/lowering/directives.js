import { DialectError, lineBreaks } from './tokens.js';

/** As in the game that players run. */
const flags = { EDITOR: false, EDITORONLY_DATA: false, TEST: false, RELEASE: true };

function holds(token, condition) {
  const [, not, flag] = /^(!?)\s*(\w*)/.exec(condition);
  if (!Object.hasOwn(flags, flag)) throw new DialectError(token, `The stand-in does not know #if ${flag}`);
  return flags[flag] !== (not === '!');
}

/** Drops `#if` lines, and the script that they leave out. */
export function withoutDirectives(tokens) {
  const open = [];
  const kept = [];
  let dropped = '';
  for (const token of tokens) {
    const [, directive, condition] = /^#\s*(\w*)\s*(.*)/.exec(token.text) ?? [];
    if (directive === 'if') open.push(holds(token, condition));
    else if (directive === 'else' && open.length > 0) open.push(!open.pop());
    else if (directive === 'endif' && open.length > 0) open.pop();
    else if (directive !== undefined) throw new DialectError(token, `Unexpected ${token.text}`);
    else if (token.kind === 'end' && open.length > 0) throw new DialectError(token, '#if has no #endif');
    else if (open.every(Boolean)) {
      kept.push({ ...token, before: dropped + token.before });
      dropped = '';
      continue;
    }
    dropped += ` ${lineBreaks(token.before + token.text)}`;
  }
  return kept;
}
