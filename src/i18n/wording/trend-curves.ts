import type { Wording } from '../wording';

const straightened = [
  'Least squares on the scale that makes the curve straight, as in a spreadsheet’s trend line; R² is on that scale. x is the position plus “shift”, so that the first year is x = 1.',
  'Moindres carrés sur l’échelle qui rend la courbe droite, comme la courbe de tendance d’un tableur ; le R² est sur cette échelle. x est la position plus « shift », pour que la première année soit x = 1.',
] as const;

export default {
  'family.trend': ['Trend curves', 'Courbes de tendance'],
  'model.power': ['Power', 'Puissance'],
  'model.power.summary': [
    'A straight line once both axes are logarithmic.',
    'Une droite lorsque les deux axes sont logarithmiques.',
  ],
  'model.power.reference': straightened,
  'model.logarithmic': ['Logarithmic', 'Logarithmique'],
  'model.logarithmic.summary': [
    'Moves quickly at first, then ever more slowly.',
    'Varie vite au début, puis de plus en plus lentement.',
  ],
  'model.logarithmic.reference': straightened,
  'model.exponential': ['Exponential', 'Exponentielle'],
  'model.exponential.summary': [
    'Changes by the same percentage at each step.',
    'Varie du même pourcentage à chaque pas.',
  ],
  'model.exponential.reference': straightened,
  'model.polynomial': ['Polynomial', 'Polynomiale'],
  'model.polynomial.summary': [
    'Can turn, and should not be carried past the data.',
    'Peut changer de sens, et ne doit pas être prolongée au-delà des données.',
  ],
  'model.polynomial.reference': straightened,
  'setting.degree': ['Degree', 'Degré'],
  'setting.weights': ['Weights', 'Poids'],
  'setting.weights.equal': ['Equal', 'Égaux'],
  'setting.weights.exposure': ['Exposure', 'Exposition'],
  'setting.flat-from': ['Flat from', 'Palier à partir de'],
  'setting.flat-from.never': ['No limit', 'Sans palier'],
  'setting.abscissa': ['x is', 'x vaut'],
  'setting.abscissa.auto': ['As the data counts', 'Selon les données'],
  'setting.abscissa.rank': ['The position + 1', 'La position + 1'],
  'setting.abscissa.position': ['The position', 'La position'],
  'notice.trend-curve-at-zero': [
    'This curve takes the logarithm of x, which is 0 at the first position. Take x as the position + 1, or start the range at 1.',
    'Cette courbe prend le logarithme de x, nul à la première position. Prenez pour x la position + 1, ou commencez la plage à 1.',
  ],
  'notice.trend-curve-few-points': [
    'This curve needs {{needed}} usable points, and there are {{found}}. Widen the range, or take a simpler curve.',
    'Cette courbe demande {{needed}} points utilisables, et il y en a {{found}}. Élargissez la plage, ou prenez une courbe plus simple.',
  ],
  'notice.trend-curve-dropped_one': [
    'One value of 0 has no logarithm and is left out, which biases the curve upwards. Narrow the range, or take the logarithmic or polynomial curve.',
    'Une valeur nulle n’a pas de logarithme et est écartée, ce qui biaise la courbe vers le haut. Réduisez la plage, ou prenez la courbe logarithmique ou polynomiale.',
  ],
  'notice.trend-curve-dropped_other': [
    '{{count}} values of 0 have no logarithm and are left out, which biases the curve upwards. Narrow the range, or take the logarithmic or polynomial curve.',
    '{{count}} valeurs nulles n’ont pas de logarithme et sont écartées, ce qui biaise la courbe vers le haut. Réduisez la plage, ou prenez la courbe logarithmique ou polynomiale.',
  ],
  'notice.trend-curve-clipped': [
    'The curve leaves the possible values, first at {{position}}, and is held at the limit there. Hold it flat sooner, or take another curve.',
    'La courbe sort des valeurs possibles, dès {{position}}, et y est maintenue à la limite. Fixez un palier plus tôt, ou prenez une autre courbe.',
  ],
  'triangle.title': ['Triangle by issue year', 'Triangle par année de souscription'],
  'triangle.issue-year': ['Issue year', 'Année de souscription'],
  'triangle.title@dependency-exit': [
    'Triangle by year of entry into dependency',
    'Triangle par année de survenance',
  ],
  'triangle.issue-year@dependency-exit': ['Year of entry', 'Année de survenance'],
  'triangle.shows': ['The triangle shows', 'Le triangle montre'],
  'triangle.rate': ['D/E ({{rateUnit}})', 'D/E ({{rateUnit}})'],
  'notice.triangle-read': [
    '{{name}} is read as a triangle of issue year by duration, with “{{first}}” as the first policy year (duration 0). Exposure is taken as central: if it counts the contracts in force at the start of each year, choose the estimator D/E.',
    '{{name}} est lu comme un triangle année de souscription × ancienneté, « {{first}} » étant la première année de contrat (ancienneté 0). L’exposition est supposée centrale : si elle compte les contrats en vigueur en début d’année, choisissez l’estimateur D/E.',
  ],
} satisfies Wording;
