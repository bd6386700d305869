import { randomStream } from '../numerics/random';
import { sequence } from '../numerics/vectors';
import type { Grid } from './grid';
import { streams } from './simulation/streams';

const ages = sequence(0, 100);
const years = sequence(1965, 2023);
const births = 380_000;
const pandemic: Record<number, number> = { 2020: 0.08, 2021: 0.06 };

const laws = {
  male: { accidents: 7e-4, atSixty: 0.0105, ageing: 0.092 },
  female: { accidents: 2e-4, atSixty: 0.0052, ageing: 0.108 },
};

const bell = (x: number, centre: number, width: number) => Math.exp(-(((x - centre) / width) ** 2));

/** An invented country: Lee–Carter rates with a favoured generation around 1935 and a pandemic, and Poisson deaths. */
export function nationalSample(sex: keyof typeof laws): Grid {
  const { accidents, atSixty, ageing } = laws[sex];
  const shared = randomStream(1, streams.sample);
  let walk = 0;
  const k = years.map((year) => 2000 - year + (walk += 1.1 * shared.normal()));
  const rate = (age: number, t: number) => {
    const level =
      0.005 * Math.exp(-2.2 * age) +
      1e-4 +
      accidents * bell(age, 23, 8) +
      atSixty * Math.exp(ageing * (age - 60));
    const improvement = 0.006 + 0.028 * bell(age, 0, 25) + 0.014 * bell(age, 66, 24);
    const generation = -0.07 * bell(years[t] - age, 1935, 7) + 0.04 * bell(years[t] - age, 1920, 1.2);
    return level * Math.exp(improvement * k[t] + generation + (age >= 45 ? (pandemic[years[t]] ?? 0) : 0));
  };

  const exposure: number[][] = [];
  years.forEach((_, t) => {
    const lives = [births];
    for (const age of ages.slice(1))
      lives.push(
        Math.round(
          (t === 0 ? lives : exposure[t - 1])[age - 1] * Math.exp(-rate(age - 1, Math.max(0, t - 1))),
        ),
      );
    exposure.push(lives);
  });
  const random = randomStream(1, streams.sample, sex === 'male' ? 1 : 2);
  const deaths = exposure.map((row, t) => row.map((lives, age) => random.poisson(lives * rate(age, t))));
  return { ages, years, deaths, exposure };
}
