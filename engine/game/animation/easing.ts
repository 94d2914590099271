/** Takes the fraction of the time between two poses to the fraction of the way. */
export type Easing = (fraction: number) => number;

/** Four parabolas that touch 1, each a quarter as deep as the last. */
function bounceOut(fraction: number): number {
  const scaled = fraction * 2.75;
  const [middle, depth] =
    scaled < 1 ? [0, 1] : scaled < 2 ? [1.5, 1 / 4] : scaled < 2.5 ? [2.25, 1 / 16] : [2.625, 1 / 64];
  return (scaled - middle) ** 2 + 1 - depth;
}

const ELASTIC_PERIOD = 0.3;

/** Each style in the direction `In`. */
const CURVES: Readonly<Record<string, Easing>> = {
  Linear: (fraction) => fraction,
  Constant: (fraction) => (fraction < 1 ? 0 : 1),
  Cubic: (fraction) => fraction ** 3,
  CubicV2: (fraction) => fraction ** 3,
  Bounce: (fraction) => 1 - bounceOut(1 - fraction),
  Elastic: (fraction) =>
    fraction === 0 ? 0 : 2 ** (10 * (fraction - 1)) * Math.cos((2 * Math.PI * (fraction - 1)) / ELASTIC_PERIOD),
};

/** `Out` is `In` turned about the centre; `InOut` is one after the other. */
export function easingOf(style: string, direction: string): Easing {
  const curve = CURVES[style];
  if (direction === "In" || style === "Linear") return curve;
  if (direction === "Out") return (fraction) => 1 - curve(1 - fraction);
  if (style === "Constant") return (fraction) => (fraction < 0.5 ? 0 : 1);
  return (fraction) => (fraction < 0.5 ? curve(2 * fraction) / 2 : 1 - curve(2 - 2 * fraction) / 2);
}
