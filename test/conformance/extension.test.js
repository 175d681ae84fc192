import { expect, it } from 'vitest';
import { addShipped, shippedExtensions } from '../../shared/mod/extension/shipped.ts';
import { edited } from './generators/edits.js';
import { modOf, scriptsOf } from './judge/compare.js';
import { mustRun, standIn } from './judge/machine.js';
import { describeWithCompiler } from './judge/suite.js';

describeWithCompiler('script written for the shipped extension’s types', () => {
  it('compiles, and holds every property that the stand-in has', () => {
    const [shipped] = shippedExtensions;
    const wanted = shipped.bases.map((base, i) => {
      const names = Object.keys(standIn().classes.get(base).properties);
      return Object.fromEntries(names.map((name, j) => [name, 100 * (i + 1) + j]));
    });
    const edits = shipped.typeIds.flatMap((type, i) => [
      { kind: 'add-class', type, name: `UTrial${i}` },
      ...Object.entries(wanted[i]).map(([path, value]) => ({
        kind: 'set',
        class: `UTrial${i}`,
        path,
        value,
      })),
    ]);
    const bare = modOf({});
    const mod = edited(bare, addShipped(bare, shipped), ...edits);
    const { answers } = mustRun(
      scriptsOf(mod),
      mod.classes.toSorted((a, b) => a.name.localeCompare(b.name)).map(({ name }) => ({ class: name })),
    );
    expect(wanted[0]).toEqual({ Cost: 100, Duration: 101 });
    expect(answers.map(({ value }) => value)).toEqual(wanted);
  });
});
