import { expect, test } from 'vitest';
import { findingGroups, findingsIn, shortened } from '../../../renderer/search/findings.ts';
import { withGenerated } from '../../../shared/mod/apply-edits.ts';
import { lines, modOf, scriptPath } from '../../shared/mods.js';

const json = (value) => JSON.stringify({ version: 1, ...value });
const text = lines(
  '// 🐀 A note\r',
  'class UWeir : UBuilding {',
  '  default Name = FText::FromString("Župan’s Weir");',
  '  default Price = 30 * 6;',
  '}',
  'class UDam : UWeir {}',
);
const mod = withGenerated(
  modOf({
    [scriptPath]: text,
    'Studio/events/UFlood.json': json({
      title: 'The Flood',
      pages: [{ id: 'rising', text: 'Water everywhere.', options: [{ id: 'run', text: 'Flee uphill' }] }],
    }),
    'Studio/story.json': json({
      variables: [{ name: 'Drowned', type: 'int' }],
      conditions: [{ name: 'is_wet', when: 'fame > 77' }],
    }),
    'Studio/cast.json': json({ characters: [{ name: 'Aldith', stats: {}, title: 'Reeve' }] }),
    'Studio/bindings.json': json({ bindings: { Age: 'Character.Winters' } }),
  }),
);

test.each([
  ['zupan dam', 'Values', 'Name: Župan’s Weir', { class: 'UDam', field: 'Name' }],
  ['weir price 180', 'Values', 'Price: 30 * 6 = 180', { class: 'UWeir', field: 'Price' }],
  ['30 * 6', 'Script', 'default Price = 30 * 6;', { span: { start: text.indexOf('default Price') } }],
  ['UPHILL', 'Events', 'Flee uphill', { field: 'pages.0.options.0.text' }],
  ['flood water', 'Events', 'Water everywhere.', { field: 'pages.0.text' }],
  ['drown', 'Variables and named rules', 'Drowned', { field: 'variables.0.name' }],
  ['wet 77', 'Variables and named rules', 'fame > 77', { field: 'conditions.0.when' }],
  ['reeve', 'Sample world', 'Reeve', { field: 'characters.0.title' }],
  ['age', 'Bindings', 'Age: Character.Winters', { field: 'bindings.Age' }],
])('“%s” is found among %s', (query, group, shown, target) => {
  expect(findingsIn(mod, group, query, 1)).toMatchObject([{ text: shown, target }]);
});

test('a finding says whose it is, and generated script repeats none', () => {
  const all = findingGroups.flatMap((group) => findingsIn(mod, group, 'uphill', 9));
  expect(all.map(({ where }) => where)).toEqual(['The Flood › rising › run › text']);
});

test('a long text is shown from near the match', () => {
  expect(shortened(`${'word '.repeat(40)}needle`, 'NEEDLE')).toMatch(/^…(word ){5,6}needle$/);
});
