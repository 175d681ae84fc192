import { building } from '../../game/types/building.ts';
import { unit } from '../../game/types/unit.ts';
import { isRecord } from '../../game/value.ts';
import { check } from '../check.ts';
import { placeOfFault } from '../content-check.ts';

/** What is paid once for each type that is bought, besides gold. */
const materials = new Map([
  [building.id, ['ResourceCost']],
  [unit.id, []],
]);

export const freeContent = check({
  code: 'free-content',
  severity: 'warning',
  when: 'A building has no price and takes no materials, or a unit has no price.',
  on: 'class-in-mod',
  failing: 'class UMill : UBuilding { default BuildTime = 30; }',
  passing: 'class UMill : UBuilding { UMill() { ResourceCost.Add(n"Wood", 20); } }',
  *run(self, mod) {
    const paths = materials.get(self.type?.id ?? '');
    if (!paths || self.values['Price'] !== 0) return;
    const isEmpty = (path: string): boolean => {
      const amounts = self.values[path];
      return isRecord(amounts) && Object.values(amounts).every((amount) => amount === 0);
    };
    const place = paths.every(isEmpty) && placeOfFault(mod, self, 'Price', ...paths);
    if (!place) return;
    const lacks = paths.length > 0 ? 'no price and takes no materials' : 'no price';
    yield { ...place, message: `${self.label} has ${lacks}, so anyone can have it for nothing.` };
  },
});
