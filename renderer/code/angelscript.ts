import { StreamLanguage, type StringStream } from '@codemirror/language';
import { tags } from '@lezer/highlight';

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

// Wider than the parser's keywords: words such as `property` are special only in their place.
const keywords = words(
  'access asset auto break case class const continue default delegate do else enum event final for if import ' +
    'in inout mixin namespace out override private property protected return struct switch this while Cast Super',
);
const primitives = words(
  'void bool int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 float float32 float64 double',
);
const constants = words('true false nullptr NAME_None');
const macros = words('UCLASS USTRUCT UENUM UFUNCTION UPROPERTY UMETA');

interface State {
  within: 'code' | 'comment' | 'heredoc' | 'format';
}

function readUntil(stream: StringStream, state: State, closer: string): void {
  if (!stream.skipTo(closer)) return stream.skipToEnd();
  stream.match(closer);
  state.within = 'code';
}

function formatPart(stream: StringStream, state: State): string {
  const isHole = stream.match(/^\{(?!\{)[^}"]*\}/);
  if (!isHole && !stream.match(/^(?:\\.|\{\{|[^"{\\])+/) && stream.next() === '"') state.within = 'code';
  if (stream.eol()) state.within = 'code';
  return isHole ? 'hole' : 'string';
}

function wordStyle(stream: StringStream): string | null {
  const word = stream.current();
  if (keywords.has(word)) return 'keyword';
  if (constants.has(word)) return 'atom';
  if (macros.has(word)) return 'macroName';
  if (primitives.has(word) || /^[UAFET][A-Z]\w*[a-z]/.test(word)) return 'typeName';
  return stream.match(/^\s*\(/, false) ? 'call' : null;
}

function token(stream: StringStream, state: State): string | null {
  if (state.within === 'format') return formatPart(stream, state);
  if (state.within === 'code') {
    if (stream.eatSpace()) return null;
    if (stream.match('/*')) state.within = 'comment';
    else if (stream.match('"""')) state.within = 'heredoc';
  }
  if (state.within !== 'code') {
    const isComment = state.within === 'comment';
    readUntil(stream, state, isComment ? '*/' : '"""');
    return isComment ? 'comment' : 'string';
  }
  if (stream.match(/^\/\/.*/)) return 'comment';
  if (stream.match(/^#\w+/)) return 'macroName';
  if (stream.match(/^n"[^"]*"?/)) return 'fname';
  if (stream.match('f"')) {
    if (!stream.eol()) state.within = 'format';
    return 'string';
  }
  if (stream.match(/^(["'])(?:\\.|(?!\1)[^\\])*\1?/)) return 'string';
  if (stream.match(/^(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?f?)/i)) return 'number';
  if (stream.match(/^[A-Za-z_]\w*/)) return wordStyle(stream);
  stream.next();
  return null;
}

/** Colours for the game's dialect. It reads a line at a time, so half-typed script still has them. */
export const angelscript = StreamLanguage.define<State>({
  name: 'angelscript',
  startState: () => ({ within: 'code' }),
  token,
  tokenTable: {
    fname: tags.special(tags.string),
    hole: tags.escape,
    call: tags.function(tags.variableName),
  },
  languageData: {
    commentTokens: { line: '//', block: { open: '/*', close: '*/' } },
    closeBrackets: { brackets: ['(', '[', '"'] },
  },
});
