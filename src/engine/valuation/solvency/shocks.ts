import type { Checkpoint } from '../../checkpoint';
import type { Settings } from '../../settings';
import type { Curve } from '../curve';
import { priceLegs } from '../legs';
import { Mortality, scaleBasis, type Basis } from '../mortality';
import { eachPolicy, Projector, type Book } from '../projector';

export const shocks = [
  'mortality',
  'longevity',
  'disability',
  'expense',
  'revision',
  'lapseUp',
  'lapseDown',
  'lapseMass',
  'catastrophe',
] as const;

/** The rise in the net best estimate under each shock. */
export type ShockLosses = Record<(typeof shocks)[number], number>;

/** Each shock counts only for the policies that it hurts, except those on expenses and disability. The book must have been screened. */
export async function shockLosses(
  book: Book,
  basis: Basis,
  curve: Curve,
  settings: Settings,
  checkpoint: Checkpoint,
) {
  const size = (name: string) => Number(settings[`shock-${name}`]);
  const [expense, lapse, cap, mass, catastrophe] = [
    'expense',
    'lapse',
    'lapse-cap',
    'mass-lapse',
    'catastrophe',
  ].map(size);
  const revision = settings.revisable ? size('revision') : 0;
  const projector = new Projector(book);
  const { runOff, schedule, contract, values, dependency } = projector;
  const retained = 1 - Number(book.settings.ceded);
  const inflation = Number(book.settings.inflation);
  const legs = priceLegs(contract.legs, curve, inflation);
  const dearer = priceLegs(contract.legs, curve, inflation + size('inflation'));
  const [base, heavier, lighter] = [1, 1 + size('mortality'), 1 - size('longevity')].map(
    (factor) => new Mortality(scaleBasis(basis, factor)),
  );
  const lapsesUp = (rate: number) => Math.min(1, rate * (1 + lapse));
  const lapsesDown = (rate: number) => rate - Math.min(rate * lapse, cap);
  const moreClaims = [1 + size('disability-first'), 1 + size('disability')];
  const losses = Object.fromEntries(shocks.map((shock) => [shock, 0])) as ShockLosses;

  function netValue(): number {
    projector.project();
    return projector.value(legs, retained);
  }

  function annuities(): number {
    let sum = 0;
    for (let leg = 0; leg < legs.length; leg++)
      if (legs[leg].flow === 'annuities')
        for (let year = 0; year < runOff.years; year++) sum += values[leg][year];
    return sum;
  }

  await eachPolicy(book.portfolio.count, checkpoint, (policy) => {
    projector.load(policy);
    projector.setMortality(base);
    const best = netValue();
    const { expenses } = projector;
    if (revision > 0) losses.revision += revision * retained * annuities();
    if (expenses > 0) {
      projector.value(dearer);
      losses.expense += (1 + expense) * projector.expenses - expenses;
    }
    if (schedule.lapseYears > 0) {
      losses.lapseMass += mass * Math.max(0, retained * schedule.surrenderValue - best);
      projector.setLapses(lapsesUp);
      losses.lapseUp += Math.max(0, netValue() - best);
      projector.setLapses(lapsesDown);
      losses.lapseDown += Math.max(0, netValue() - best);
      projector.setLapses();
    }
    if (dependency) {
      dependency.shock = moreClaims;
      losses.disability += netValue() - best;
      dependency.shock = [1, 1];
    }
    runOff.q[0] = Math.min(1, runOff.q[0] + catastrophe);
    if (runOff.hasSpouse) runOff.spouseQ[0] = Math.min(1, runOff.spouseQ[0] + catastrophe);
    losses.catastrophe += Math.max(0, netValue() - best);
    projector.setMortality(heavier);
    losses.mortality += Math.max(0, netValue() - best);
    projector.setMortality(lighter);
    losses.longevity += Math.max(0, netValue() - best);
  });
  return { ...losses, disability: Math.max(0, losses.disability) };
}
