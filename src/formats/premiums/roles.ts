import { parseYear } from '../cells/band';
import type { Role } from '../columns/role';
import { roles } from '../experience/roles';

const number = <Id extends string>(id: Id, names: string, unless?: string): Role<Id> => ({
  id,
  kind: 'number',
  names,
  unless,
});

export const durationRole: Role<'duration'> = {
  ...roles.duration,
  id: 'duration',
  names: `${roles.duration.names}, =x`,
};

export const averagePremiumRole = number(
  'averagePremium',
  'average premium, mean premium, avg premium, prime moyenne, cotisation moyenne, versement moyen',
);

export const paymentRoles = [
  { ...roles.id, id: 'id' },
  { id: 'product', kind: 'text', names: 'product, produit, =plan, =gamme' },
  {
    ...number(
      'issueYear',
      'issue year, annee souscription, annee adhesion, annee effet, entry year, underwriting year, =generation, =cohort, =vintage',
    ),
    accepts: (cell) => parseYear(cell) !== null,
  },
  { ...roles.entry, id: 'issueDate', key: false, unless: 'year annee fin end' },
  durationRole,
  { ...roles.year, id: 'year', kind: 'number' },
  number(
    'inForce',
    'in force, inforce, en vigueur, en cours, =contracts, =policies, =contrats, =nb contrats, =effectif',
  ),
  number('payers', 'payers, paying, payeurs, cotisants, versants', 'per par'),
  averagePremiumRole,
  number(
    'premiums',
    'total premiums, premiums, premium, primes, prime, cotisations, cotisation, versements, versement, contributions, payment, =paid, =amount, =montant',
    'average mean avg moyenne moyen rate taux',
  ),
] as const satisfies readonly Role[];

export type PaymentRole = (typeof paymentRoles)[number]['id'];
