import coerce from 'semver/functions/coerce.js';
import valid from 'semver/functions/valid.js';
import { proposeModId } from '../../mod/names.ts';
import { check } from '../check.ts';
import { onKeys, setKey } from './key-report.ts';

export const manifestId = check({
  code: 'manifest-id',
  severity: 'warning',
  when: 'The id is not lower case with underscores.',
  fix: 'Respells it.',
  on: 'mod',
  failing: { 'mod.json': '{ "id": "Tin Mines" }' },
  passing: { 'mod.json': '{ "id": "tin_mines_2" }' },
  run: onKeys(function* ({ values: { id } }) {
    if (typeof id !== 'string' || id.trim() === '' || /^[a-z0-9_]+$/.test(id)) return;
    yield {
      key: 'id',
      message: `The id ${JSON.stringify(id)} should hold only a to z, digits and underscores: other mods must spell it exactly to depend on this one.`,
      fix: setKey('id', proposeModId(id)),
    };
  }),
});

export const manifestVersion = check({
  code: 'manifest-version',
  severity: 'warning',
  when: 'The version is not semantic.',
  fix: '`v1.2` becomes `1.2.0`.',
  on: 'mod',
  failing: { 'mod.json': '{ "id": "tin", "version": "v1.2" }' },
  passing: { 'mod.json': '{ "id": "tin", "version": "1.2.0-beta.1+57" }' },
  run: onKeys(function* ({ values: { version } }) {
    // The library forgives a leading v and spaces, which the standard does not.
    if (typeof version !== 'string' || (/^\d\S*$/.test(version) && valid(version) !== null)) return;
    const proposal = /^\s*v?\d+(\.\d+){0,2}(-\S+)?\s*$/i.test(version)
      ? coerce(version, { includePrerelease: true })
      : null;
    yield {
      key: 'version',
      message: `The version ${JSON.stringify(version)} is not three numbers such as 1.2.0, so releases cannot be put in order.`,
      fix: proposal ? setKey('version', proposal.version) : undefined,
    };
  }),
});

export const loadOrderBand = check({
  code: 'load-order-band',
  severity: 'warning',
  when: 'The load order is 0, the base game’s, or less.',
  fix: 'Sets 100.',
  on: 'mod',
  failing: { 'mod.json': '{ "id": "tin", "load_order": 0 }' },
  passing: { 'mod.json': '{ "id": "tin", "load_order": 1 }' },
  run: onKeys(function* ({ values: { load_order: order } }) {
    if (typeof order !== 'number' || order > 0) return;
    yield {
      key: 'load_order',
      message: `A load order of ${order} does not come after the base game, which has 0. Most mods use 100 to 199.`,
      fix: setKey('load_order', 100),
    };
  }),
});
