import { readFileSync } from 'node:fs';

export const manual = readFileSync(new URL('../../../docs/plugins.md', import.meta.url), 'utf8');

/** The manual's example, by path. */
export const houseStyle = Object.fromEntries(
  Array.from(manual.matchAll(/^`(Studio\/\S+)`\n\n```\w+\n(.*?)```/gms), ([, path, text]) => [path, text]),
);

export const bold = {
  'Script/Bold.as': [
    'class UBold : UTrait',
    '{',
    '    default TraitName = FText::FromString("Bold");',
    '    default Description = FText::FromString("Goes first.");',
    '    default Tactics = 20;',
    '    default Probability = 0.05;',
    '}',
    '',
  ].join('\n'),
};

export function plugin(id, code = '', manifest = {}) {
  return {
    [`Studio/plugins/${id}/plugin.json`]: JSON.stringify(
      { version: 1, id, api: 1, entry: 'main.js', ...manifest },
      null,
      2,
    ),
    [`Studio/plugins/${id}/main.js`]: code,
  };
}

/** A plugin with the one check `look`, whose body starts on line 2. */
export function checker(id, body, manifest = {}) {
  return plugin(id, `exports.checks = { async look(mod) {\n${body}\n} };`, {
    checks: [{ name: 'look' }],
    ...manifest,
  });
}

/** A plugin with the one command `go`, whose body starts on line 2. */
export function commander(id, body, usage = {}) {
  return plugin(id, `exports.commands = { async go(mod, input) {\n${body}\n} };`, {
    commands: [{ name: 'go', ...usage }],
  });
}

/** A plugin that adds its id to the file `marker` as it loads. */
export function marking(marker, id = 'marking', manifest = {}) {
  const code = `require('node:fs').appendFileSync(${JSON.stringify(marker)}, '${id} ');
    exports.checks = { look() {} };
    exports.commands = { mark() {} };`;
  return plugin(id, code, { checks: [{ name: 'look' }], commands: [{ name: 'mark' }], ...manifest });
}
