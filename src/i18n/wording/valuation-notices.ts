import type { Wording } from '../wording';

export default {
  'notice.product-unknown': [
    'There is no product “{{id}}”. The products are: {{known}}.',
    'Le produit « {{id}} » n’existe pas. Les produits sont : {{known}}.',
  ],
  'notice.policy-columns-missing': [
    'The product “{{product}}” needs columns that were not found: {{columns}}. Say which columns hold them, or choose another product.',
    'Le produit « {{product}} » a besoin de colonnes qui n’ont pas été trouvées : {{columns}}. Indiquez les colonnes qui les contiennent, ou choisissez un autre produit.',
  ],
  'notice.policy-columns-missing.flag': ['Use --column ROLE=HEADER.', 'Utilisez --column ROLE=EN-TÊTE.'],
  'notice.curve-empty': [
    'No rate by maturity was found. Give a column of maturities and one of spot or forward rates.',
    'Aucun taux par maturité n’a été trouvé. Fournissez une colonne de maturités et une colonne de taux zéro-coupon ou à terme.',
  ],
  'notice.curve-maturity-repeated': [
    'The curve has two rates at maturity {{maturity}}. Keep one curve in the file.',
    'La courbe a deux taux à la maturité {{maturity}}. Ne gardez qu’une courbe dans le fichier.',
  ],
  'notice.curve-rate-implausible': [
    'The rate at maturity {{maturity}} is missing or is not a plausible interest rate. Correct it in the file.',
    'Le taux à la maturité {{maturity}} manque ou n’est pas un taux d’intérêt plausible. Corrigez-le dans le fichier.',
  ],
  'notice.correlations-count': [
    '“{{key}}” needs {{count}} correlations: those above the diagonal, row by row.',
    '« {{key}} » attend {{count}} corrélations : celles au-dessus de la diagonale, ligne par ligne.',
  ],
  'notice.correlations-inconsistent': [
    'The correlations “{{key}}” give a negative variance. Restore or correct them.',
    'Les corrélations « {{key}} » donnent une variance négative. Rétablissez-les ou corrigez-les.',
  ],
  'notice.risk-margin-on-sums-at-risk': [
    'The best estimate is or becomes negative, so the risk margin runs the capital off with the sums at risk instead.',
    'La meilleure estimation est ou devient négative : la marge de risque fait donc évoluer le capital comme les capitaux sous risque.',
  ],
  'notice.risk-margin-on-policies': [
    'The best estimate is or becomes negative and no sum is at risk, so the risk margin runs the capital off with the policies in force instead.',
    'La meilleure estimation est ou devient négative, sans capital sous risque : la marge de risque fait donc évoluer le capital comme le nombre de contrats.',
  ],
  'notice.risk-margin-decay-unverified': [
    'The yearly decay of {{decay, percent}} in the 2027 risk margin comes from secondary sources. Check it in the Official Journal; it is a setting.',
    'Le facteur annuel de {{decay, percent}} de la marge de risque 2027 provient de sources secondaires. Vérifiez-le au Journal officiel ; il est modifiable.',
  ],
  'notice.simulation-table-short': [
    '“{{table}}” lacks an age or a birth year that the policies need. Widen it, or simulate on a fixed table.',
    'Il manque à « {{table}} » un âge ou une génération dont les contrats ont besoin. Élargissez-la, ou simulez sur une table fixe.',
  ],
} satisfies Wording;
