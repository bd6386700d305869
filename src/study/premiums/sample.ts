import { simulateSample } from '../../engine/experience/samples';
import { paymentsOf } from '../../engine/experience/savers';
import { randomStream } from '../../engine/numerics/random';

/** The payment history of the simulated savers, to be imported like any other. `names` words the products. */
export function samplePayments(names: Record<string, string> = {}): Blob {
  const rows = paymentsOf(simulateSample('savers'), randomStream(1, 0x706179)).map(
    ({ product, issueYear, duration, inForce, payers, premiums }) =>
      `${[names[product] ?? product, issueYear, duration, inForce, payers, premiums].join()}\n`,
  );
  return new Blob(['product,issue_year,duration,in_force,payers,premiums\n', ...rows], { type: 'text/csv' });
}
