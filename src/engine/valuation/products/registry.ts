import { refuse } from '../../notice';
import type { Product } from '../product';
import { annuity } from './annuity';
import { care } from './care';
import { death } from './death';
import { loan } from './loan';
import { retirement } from './retirement';
import { savings } from './savings';

export const products: readonly Product[] = [loan, death, annuity, retirement, savings, care];

export function productOf(id: string): Product {
  return (
    products.find((product) => product.id === id) ??
    refuse('product-unknown', { id, known: products.map((product) => product.id).join(', ') })
  );
}
