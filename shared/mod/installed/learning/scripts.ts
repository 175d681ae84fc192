import type { Profile } from '../../../game/profile.ts';
import { parseLoneExpression } from '../../../script/parse-script.ts';
import { descendants } from '../../../script/walk.ts';
import type { Mention } from '../usage/mentions.ts';
import { derivesFrom, typeOf } from '../usage/typing.ts';
import type { Usage } from '../usage/usage.ts';
import { effectOn, isWitness, type Notebook, raised } from './lesson.ts';

const hole = 'Hole__';

/** What stands before the name: a scope, or the member or call that it is asked of. */
function before(node: Mention['node']): string | undefined {
  if (node.kind === 'identifier') return node.scope;
  const object = node.object.kind === 'call' ? node.object.callee : node.object;
  return object.kind === 'member'
    ? object.member.text
    : object.kind === 'identifier'
      ? object.name
      : undefined;
}

/**
 * Where installed scripts use a rule word's script, such as `{it}.Stats.GetCunning()`. Each name in it must be used as
 * the script uses it, and what is asked of `{it}` must be asked of a `subject`.
 */
export function mentionOfScript(
  usage: Usage,
  script: string,
  subject: string | undefined,
): Mention | undefined {
  const parsed = parseLoneExpression(script.replace(/\{\w+\}/g, hole));
  const nodes = 'expression' in parsed ? [...descendants(parsed.expression)] : [];
  const uses = nodes.flatMap((wanted) => {
    if (wanted.kind !== 'member' && (wanted.kind !== 'identifier' || wanted.name === hole)) return [];
    const isCalled = nodes.some((other) => other.kind === 'call' && other.callee === wanted);
    const fits = ({ node, call, site }: Mention): boolean => {
      if (node.kind !== wanted.kind || (call !== undefined) !== isCalled || !isWitness(site)) return false;
      if (node.kind === 'identifier' || before(wanted) !== hole) return before(node) === before(wanted);
      const type = typeOf(usage, node.object, site);
      return subject === undefined || (type !== undefined && derivesFrom(usage, type, subject));
    };
    return [usage.named.get(wanted.kind === 'member' ? wanted.member.text : wanted.name)?.find(fits)];
  });
  return uses.includes(undefined) ? undefined : uses[0];
}

export function learnGetters({ stats }: Profile, usage: Usage, notebook: Notebook): Profile['stats'] {
  return stats.map((stat) => {
    const use = mentionOfScript(usage, `{it}.Stats.${stat.getter}()`, undefined);
    if (!use) return stat;
    notebook.note(
      { kind: 'getter', of: '', name: stat.getter },
      effectOn(stat.evidence),
      use.site,
      use.node.end,
    );
    return { ...stat, evidence: raised(stat.evidence) };
  });
}
