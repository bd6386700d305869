import { longestProjection, type Schedule } from './product';

const byYear = () => new Float64Array(longestProjection + 1);

/** What becomes of one policy, as probabilities by year. */
export class RunOff {
  years = 0;
  hasSpouse = false;

  readonly q = byYear();
  readonly spouseQ = byYear();
  readonly lapseRate = byYear();

  /** S_k, once that year's option has been taken. At `years`, those who reach the end of the cover. */
  readonly inForce = byYear();
  readonly options = byYear();
  readonly deaths = byYear();
  readonly lapses = byYear();
  /** Deaths in force before the year. */
  readonly dead = byYear();
  readonly spouseAlive = byYear();

  /** Works the probabilities out from the three rates. */
  project({ optionYear, optionShare }: Schedule): void {
    const { q, lapseRate, inForce, options, deaths, lapses, years } = this;
    let share = 1;
    for (let year = 0; year < years; year++) {
      options[year] = year === optionYear ? share * optionShare : 0;
      share -= options[year];
      inForce[year] = share;
      deaths[year] = share * q[year];
      lapses[year] = share * (1 - q[year]) * lapseRate[year];
      share *= (1 - q[year]) * (1 - lapseRate[year]);
    }
    inForce[years] = share;
    if (!this.hasSpouse) return;
    const { dead, spouseAlive, spouseQ } = this;
    spouseAlive[0] = 1;
    for (let year = 0; year < years; year++) {
      dead[year + 1] = dead[year] + deaths[year];
      spouseAlive[year + 1] = spouseAlive[year] * (1 - spouseQ[year]);
    }
  }
}
