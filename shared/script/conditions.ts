import type { SyntaxFault } from './ast.ts';
import type { Span } from './span.ts';

/** The `#if` flags of a game as players have it. Any other flag may be on or off. */
export const shippedFlags: ReadonlyMap<string, boolean> = new Map([
  ['EDITOR', false],
  ['EDITORONLY_DATA', false],
  ['TEST', false],
  ['RELEASE', true],
]);

interface Region {
  readonly opener: Span;
  branchStart: number;
  /** Whether this branch is compiled; undefined where that is not known. */
  active: boolean | undefined;
  /** Whether this or an earlier branch is. */
  taken: boolean | undefined;
}

/** Follows `#if`, `#elif`, `#else` and `#endif` through a file. */
export class Conditions {
  readonly uncertain: Span[] = [];
  private readonly open: Region[] = [];

  constructor(
    private readonly flags: ReadonlyMap<string, boolean>,
    private readonly faults: SyntaxFault[],
  ) {}

  get skipping(): boolean {
    return this.open.some((region) => region.active === false);
  }

  read(line: string, span: Span): void {
    const [, directive = '', negated, flag = ''] = /^#\s*(\w*)\s*(!?)\s*(\w*)/.exec(line) ?? [];
    const setting = this.flags.get(flag);
    const holds = setting === undefined ? undefined : setting !== (negated === '!' || directive === 'ifndef');
    if (directive.startsWith('if')) {
      this.open.push({ opener: span, branchStart: span.end, active: holds, taken: holds });
    } else if (['elif', 'else', 'endif'].includes(directive)) {
      this.endBranch(directive, directive === 'else' || holds, span);
    }
  }

  finish(): void {
    for (const { opener } of this.open) this.faults.push({ ...opener, message: 'This #if has no #endif.' });
  }

  private endBranch(directive: string, holds: boolean | undefined, span: Span): void {
    const region = this.open.at(-1);
    if (!region) {
      this.faults.push({ ...span, message: `This #${directive} has no #if before it.` });
      return;
    }
    if (region.active === undefined) this.uncertain.push({ start: region.branchStart, end: span.start });
    if (directive === 'endif') this.open.pop();
    region.branchStart = span.end;
    if (region.taken === true || holds === false) region.active = false;
    else region.active = region.taken === false ? holds : undefined;
    if (region.taken === false) region.taken = holds;
  }
}
