import type { RuleContext } from '../context.ts';
import { partsOf, rankOf, rankWanted, type Rule, typeOf, typeWanted } from '../rule.ts';
import type { WordType } from '../word.ts';
import { nameText } from './names.ts';
import { numberText } from './numbers.ts';

/** Rule text that reads back as the same rule. `wanted` is the type that its place gives it. */
export function ruleText(rule: Rule, context: RuleContext, wanted?: WordType): string {
  const parts = partsOf(rule).map((part, i) => {
    const text = ruleText(part, context, typeWanted(rule, i));
    return rankOf(part) < rankWanted(rule, i) ? `(${text})` : text;
  });
  switch (rule.kind) {
    case 'number':
      return numberText(rule.value, wanted?.kind === 'number' && wanted.percent);
    case 'truth':
      return String(rule.value);
    case 'name':
      return nameText(rule.value, wanted, context);
    case 'word':
      return parts.length > 0
        ? `${rule.word}(${parts.join(', ')})`
        : rule.word.replace(/\.exists$/, ' exists');
    case 'not':
      return `not ${parts.join('')}`;
    case 'negative':
      return `-${parts.join('')}`;
    case 'arithmetic':
      return parts.join(` ${rule.operator} `);
    case 'compare':
      if (typeOf(rule.parts[0])?.kind === 'number') return parts.join(` ${rule.operator} `);
      return parts.join(rule.operator === '==' ? ' is ' : ' is not ');
    case 'all':
      return parts.join(' and ');
    case 'any':
      return parts.join(' or ');
  }
}
