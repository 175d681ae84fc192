import type { Edit } from '../../../shared/mod/edit.ts';
import type { Mod, ModClass } from '../../../shared/mod/model.ts';
import { indentAt } from '../../../shared/script/lines.ts';
import { contains, spanText, type Span } from '../../../shared/script/span.ts';

/** The body of a method that the class itself declares. */
export interface OwnBody {
  readonly file: string;
  /** From brace to brace. */
  readonly span: Span;
  /** The method's text before its body, which tells it from its neighbours. */
  readonly head: string;
  readonly text: string;
  /** The class does not parse, and this body is a cause. */
  readonly broken: boolean;
  /** What the body was when it last parsed, braces and all, where that is known. */
  readonly lastGood?: string | undefined;
}

interface Parked extends Pick<OwnBody, 'head' | 'text' | 'lastGood'> {
  readonly block: string;
}

/** With a brace too many or too few the parser cannot say where a body ends, so what was put in is noted. */
const parked = new Map<string, Parked>();

function keyOf(file: string, className: string, method: string): string {
  return `${file}:${className}:${method}`;
}

export function ownBody(mod: Mod, modClass: ModClass, method: string): OwnBody | undefined {
  const { file, faults } = modClass;
  const source = mod.files[file]?.text ?? '';
  const noted = parked.get(keyOf(file, modClass.name, method));
  const at = noted ? source.indexOf(noted.head + noted.block, modClass.span.start) : -1;
  const fileIsBroken = (mod.scripts.get(file)?.faults.length ?? 0) > 0;
  const state = modClass.methods[method];
  const block = state?.class === modClass.name ? state.node.body : undefined;
  const isWhole = block !== undefined && faults.length === 0 && spanText(source, block) === noted?.block;

  if (noted && at >= 0 && at < modClass.span.end && fileIsBroken && !isWhole) {
    const start = at + noted.head.length;
    const { head, text, lastGood } = noted;
    return { file, span: { start, end: start + noted.block.length }, head, text, lastGood, broken: true };
  }
  if (state === undefined || block === undefined) return undefined;
  const head = source.slice(state.node.signature.start, block.start);
  const span = { start: block.start, end: block.end };
  const current = spanText(source, block);
  const broken = faults.some((fault) => contains(block, fault));
  // A body that has lost its closing brace has no end to edit up to.
  const closed = current.endsWith('}');
  return {
    file,
    span,
    head,
    text: state.body,
    broken: broken && closed,
    lastGood: broken ? undefined : current,
  };
}

/** The edit that puts text between a method's braces, whether or not it parses. */
export function parkBody(mod: Mod, className: string, method: string, own: OwnBody, text: string): Edit {
  const source = mod.files[own.file]?.text ?? '';
  const lineEnd = /\r\n|\n|\r/.exec(source.slice(own.span.start))?.[0] ?? '\n';
  const outer = indentAt(source, own.span.start - own.head.length);
  const indent = /^\{\s*[\r\n]([ \t]+)\S/.exec(own.lastGood ?? '')?.[1] ?? outer + (outer || '    ');
  const lines = text.split(/\r\n|\n|\r/).map((line) => (line.trim() === '' ? '' : indent + line));
  const block = ['{', ...lines, `${outer}}`].join(lineEnd);
  parked.set(keyOf(own.file, className, method), { head: own.head, block, text, lastGood: own.lastGood });
  return { kind: 'splice', file: own.file, span: own.span, text: block };
}
