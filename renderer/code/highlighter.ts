import { tagHighlighter, tags } from '@lezer/highlight';
import './code.css';

export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'code-keyword' },
  { tag: [tags.typeName, tags.propertyName], class: 'code-type' },
  { tag: tags.string, class: 'code-string' },
  { tag: [tags.special(tags.string), tags.escape], class: 'code-name' },
  { tag: [tags.number, tags.atom, tags.bool, tags.null], class: 'code-number' },
  { tag: tags.macroName, class: 'code-macro' },
  { tag: tags.function(tags.variableName), class: 'code-call' },
  { tag: tags.comment, class: 'code-comment' },
]);
