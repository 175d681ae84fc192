import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export const stats = ['Tactics', 'Authority', 'Cunning', 'Loyalty', 'Governance', 'Constitution'];

export function seeded(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const between = (least, most) => least + Math.floor(uniformFloat32(generator) * (most - least + 1));
  return { between, pick: (options) => options[between(0, options.length - 1)] };
}
