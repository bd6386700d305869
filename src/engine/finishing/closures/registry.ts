import { refuse } from '../../notice';
import type { Closure } from './closure';
import { coaleGuo } from './coale-guo';
import { coaleKisker } from './coale-kisker';
import { denuitGoderniaux } from './denuit-goderniaux';
import { exponential } from './exponential';
import { kannisto } from './kannisto';
import { lindbergson } from './lindbergson';
import { thatcher } from './thatcher';

export const closures: readonly Closure[] = [
  coaleKisker,
  denuitGoderniaux,
  exponential,
  coaleGuo,
  lindbergson,
  kannisto,
  thatcher,
];

export const defaultClosure = coaleKisker;

export function closureNamed(id: string): Closure {
  return (
    closures.find((closure) => closure.id === id) ??
    refuse('closure-unknown', { id, known: closures.map((closure) => closure.id).join(', ') })
  );
}
