import type { Mod } from '../../mod/model.ts';
import { changeIds } from '../../mod/other-mods/id-lists.ts';
import { dependenciesOf, lineupOf, neededBy } from '../../mod/other-mods/lineup.ts';
import { type Trouble, troublesOf } from '../../mod/other-mods/troubles.ts';
import { check, type Example, type Report } from '../check.ts';
import { type KeyReport, onKeys, setKey } from '../manifest/key-report.ts';

/** The open mod `tin`, with these keys in its manifest, and the installed `salt` with those. */
export function withSalt(own: object, salt: object = {}, files: Record<string, string> = {}): Example {
  return {
    'mod.json': JSON.stringify({ id: 'tin', ...own }),
    'Mods/Salt/mod.json': JSON.stringify({ id: 'salt', load_order: 60, ...salt }),
    ...files,
  };
}

function onTroubles(
  kind: Trouble['kind'],
  report: (trouble: Trouble, mod: Mod) => Omit<KeyReport, 'message'> & Partial<KeyReport>,
): (mod: Mod) => Iterable<Report> {
  return onKeys((_manifest, mod) => {
    const lineup = lineupOf(mod);
    return troublesOf(lineup, lineup.own)
      .filter((trouble) => trouble.kind === kind)
      .map((trouble) => ({ message: trouble.message, ...report(trouble, mod) }));
  });
}

function isOwnId(mod: Mod, id: string | undefined): id is string {
  const { withId, own } = lineupOf(mod);
  return id !== undefined && withId(id) === own;
}

export const depMissing = check({
  code: 'dep-missing',
  severity: 'warning',
  on: 'mod',
  when: 'A dependency is neither in a Mods folder nor at a given path.',
  fix: 'Takes the id of the installed mod that was meant.',
  failing: withSalt({ dependencies: ['slat'] }),
  passing: withSalt({ dependencies: ['salt'] }),
  run: onTroubles('missing', ({ message, id = '', meant }, mod) => ({
    key: 'dependencies',
    ...(meant === undefined
      ? {
          message: `${message} Its classes go unchecked until the studio is told of the game’s folder, or of that mod’s.`,
        }
      : {
          fix: {
            title: `Depend on ${meant} instead`,
            edits: [changeIds(mod, 'dependencies', { out: id, in: meant })],
          },
        }),
  })),
});

export const depCycle = check({
  code: 'dep-cycle',
  severity: 'error',
  on: 'mod',
  when: 'The mod needs itself, directly or through others; shows the path.',
  fix: 'Removes the mod’s own id.',
  failing: { 'mod.json': '{ "id": "tin", "dependencies": ["tin"] }' },
  passing: withSalt({ dependencies: ['salt'] }),
  run: onTroubles('cycle', ({ id }, mod) => ({
    key: 'dependencies',
    fix: isOwnId(mod, id)
      ? { title: 'Remove it from its own dependencies', edits: [changeIds(mod, 'dependencies', { out: id })] }
      : undefined,
  })),
});

export const depIncompatible = check({
  code: 'dep-incompatible',
  severity: 'error',
  on: 'mod',
  when: 'Among the mod and all that it needs, one lists another as incompatible.',
  failing: withSalt({ dependencies: ['salt'] }, { incompatible: ['tin'] }),
  passing: withSalt({ incompatible: ['salt'] }),
  run: onTroubles('incompatible', ({ id }) => ({ key: id === undefined ? 'dependencies' : 'incompatible' })),
});

export const depLoadOrder = check({
  code: 'dep-load-order',
  severity: 'warning',
  on: 'mod',
  when: 'The mod’s load order is not higher than that of a dependency.',
  fix: 'Sets one above the highest.',
  failing: withSalt({ dependencies: ['salt'] }, { load_order: 120 }),
  passing: withSalt({ dependencies: ['salt'], load_order: 121 }, { load_order: 120 }),
  run: onTroubles('order', (_trouble, mod) => {
    const lineup = lineupOf(mod);
    const orders = dependenciesOf(lineup, lineup.own).flatMap((one) =>
      one === lineup.own ? [] : one.loadOrder,
    );
    return { key: 'load_order', fix: setKey('load_order', Math.floor(Math.max(...orders)) + 1) };
  }),
});

export const depBroken = check({
  code: 'dep-broken',
  severity: 'warning',
  on: 'mod',
  when: 'A mod that this one needs does not parse, lacks a dependency of its own, or is in a cycle.',
  failing: withSalt(
    { dependencies: ['salt'] },
    {},
    { 'Mods/Salt/Script/Pan.as': 'class USaltPan : UBuilding {' },
  ),
  passing: withSalt({}, {}, { 'Mods/Salt/Script/Pan.as': 'class USaltPan : UBuilding {' }),
  run: onKeys(function* (_manifest, mod) {
    const lineup = lineupOf(mod);
    const told = new Set([lineup.own]);
    for (const other of neededBy(lineup, lineup.own)) {
      if (told.has(other)) continue;
      const behind = neededBy(lineup, other);
      // A cycle through the open mod is its own error.
      const trouble = troublesOf(lineup, other).find(
        ({ kind }) =>
          kind === 'broken' || kind === 'missing' || (kind === 'cycle' && !behind.has(lineup.own)),
      );
      if (!trouble) continue;
      if (trouble.kind === 'cycle')
        for (const one of behind) if (neededBy(lineup, one).has(other)) told.add(one);
      yield { key: 'dependencies', message: `A mod that this one needs may not load. ${trouble.message}` };
    }
  }),
});
