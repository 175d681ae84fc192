import { converter, fitter } from '../numbers/convert.ts';
import { bool, float, float32, int, type NumberType } from '../types.ts';
import { type Native, native, type Natives, roller } from './native.ts';

type Formula = (a: number, b: number, c: number) => number;

/** One overload for each type. Among equally good fits the first is chosen, so `float` leads. */
function overloads(types: readonly NumberType[], count: number, formula: Formula): Native[] {
  return types.map((type) => {
    const fit = fitter(type);
    const takes = Array.from({ length: count }, () => type);
    return native(takes, type, (_run, a: number, b: number, c: number) => fit(formula(a, b, c)));
  });
}

const anyNumber = (count: number, formula: Formula): Native[] =>
  overloads([float, float32, int], count, formula);
const anyFloat = (count: number, formula: Formula): Native[] => overloads([float, float32], count, formula);

const toInt = converter(float, int) ?? Math.trunc;
const rounder = (round: (value: number) => number): Native =>
  native([float], int, (_run, value: number) => toInt(round(value)));
const halfUp = (value: number): number => Math.floor(value + 0.5);

/** A whole number may be the upper end, as in Unreal. */
function between(type: NumberType): Native {
  const fit = fitter(type);
  return roller([type, type], type, ({ surroundings }, least: number, most: number) => {
    const share = surroundings.roll();
    return fit(
      least + (type === int ? Math.floor(share * Math.max(0, most - least + 1)) : share * (most - least)),
    );
  });
}

export const mathFunctions: Natives = {
  'Math::Min': anyNumber(2, (a, b) => (a <= b ? a : b)),
  'Math::Max': anyNumber(2, (a, b) => (a >= b ? a : b)),
  'Math::Clamp': anyNumber(3, (value, least, most) => (value < least ? least : value < most ? value : most)),
  'Math::Abs': anyNumber(1, (value) => Math.abs(value)),
  'Math::Sign': anyNumber(1, (value) => Math.sign(value)),
  'Math::Square': anyNumber(1, (value) => value * value),
  'Math::Lerp': anyFloat(3, (from, to, share) => from + share * (to - from)),
  'Math::Pow': anyFloat(2, (base, power) => base ** power),
  'Math::Sqrt': anyFloat(1, (value) => Math.sqrt(value)),
  'Math::Exp': anyFloat(1, (value) => Math.exp(value)),
  'Math::Loge': anyFloat(1, (value) => Math.log(value)),
  'Math::Sin': anyFloat(1, (value) => Math.sin(value)),
  'Math::Cos': anyFloat(1, (value) => Math.cos(value)),
  'Math::RoundToFloat': anyFloat(1, halfUp),
  'Math::FloorToFloat': anyFloat(1, (value) => Math.floor(value)),
  'Math::CeilToFloat': anyFloat(1, (value) => Math.ceil(value)),
  'Math::RoundToInt': rounder(halfUp),
  'Math::FloorToInt': rounder(Math.floor),
  'Math::CeilToInt': rounder(Math.ceil),
  'Math::TruncToInt': rounder(Math.trunc),
  'Math::FRand': roller([], float, ({ surroundings }) => surroundings.roll()),
  'Math::RandRange': [float, float32, int].map(between),
  'Math::RandBool': roller([], bool, ({ surroundings }) => surroundings.below(0.5)),
};
