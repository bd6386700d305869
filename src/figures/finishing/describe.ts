import type { Margin } from '../../engine/finishing/margin';
import type { Words } from '../../i18n/words';

/** “+10 %”, “−0.1 ‰” or “+2 years”. */
export function marginText(words: Words, { form, size }: Margin): string {
  const sign = size < 0 ? '−' : '+';
  const amount = Math.abs(size);
  if (form === 'age-shift') return sign + words.t('finishing.years', { count: amount });
  const [scale, unit] = form === 'additive' ? [1000, '‰'] : [100, '%'];
  return `${sign}${words.plain(Number((scale * amount).toPrecision(3)))}\u00a0${unit}`;
}
