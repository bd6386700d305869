import type { Wording } from '../wording';

export default {
  'family.smoothing': ['Smoothing', 'Lissages'],
  'family.relational': ['Relative to a reference', 'Positionnement sur une référence'],
  'family.regression': ['Logit regression', 'Régressions logit'],
  'family.law': ['Laws of mortality', 'Lois de mortalité'],

  'model.whittaker-henderson': ['Whittaker–Henderson', 'Whittaker-Henderson'],
  'model.whittaker-henderson.summary': [
    'Balances closeness to the data against smoothness.',
    'Arbitre entre la fidélité aux données et la régularité.',
  ],
  'model.whittaker-henderson.reference': [
    'Whittaker (1923); Henderson (1924)',
    'Whittaker (1923); Henderson (1924)',
  ],
  'model.p-spline': ['P-splines', 'P-splines'],
  'model.p-spline.summary': [
    'Fits cubic splines to ln μ, with a penalty that keeps neighbouring coefficients close.',
    'Ajuste des splines cubiques à ln μ, avec une pénalité qui rapproche les coefficients voisins.',
  ],
  'model.p-spline.reference': ['Eilers and Marx (1996)', 'Eilers et Marx (1996)'],
  'model.local-likelihood': ['Local likelihood', 'Vraisemblance locale'],
  'model.local-likelihood.summary': [
    'Fits a polynomial to ln μ around each age, giving most weight to the nearest ages.',
    'Ajuste un polynôme à ln μ autour de chaque âge, en privilégiant les âges les plus proches.',
  ],
  'model.local-likelihood.reference': [
    'Tibshirani and Hastie (1987); Loader (1999)',
    'Tibshirani et Hastie (1987) ; Loader (1999)',
  ],
  'model.moving-average': ['Moving average', 'Moyenne mobile'],
  'model.moving-average.summary': [
    'Replaces each crude rate by a weighted mean of its neighbours.',
    'Remplace chaque taux brut par une moyenne pondérée de ses voisins.',
  ],
  'model.moving-average.reference': ['Henderson (1916)', 'Henderson (1916)'],

  'model.smr': ['SMR on reference', 'SMR sur la référence'],
  'model.smr.summary': [
    'Scales the reference by one ratio, that of actual to expected deaths.',
    'Applique à la référence un seul coefficient, le rapport des décès observés aux décès attendus.',
  ],
  'model.smr.reference': ['Breslow and Day (1987)', 'Breslow et Day (1987)'],
  'model.proportional-hazard': ['Proportional hazard', 'Abattement proportionnel'],
  'model.proportional-hazard.summary': [
    'Scales the reference by one factor for each age band.',
    'Applique à la référence un coefficient par tranche d’âges.',
  ],
  'model.proportional-hazard.reference': ['Cox (1972)', 'Cox (1972)'],
  'model.brass': ['Brass', 'Brass'],
  'model.brass.summary': [
    'Makes the logit of the rates a straight line in the logit of the reference.',
    'Relie par une droite le logit des taux à celui de la référence.',
  ],
  'model.brass.reference': ['Brass (1971)', 'Brass (1971)'],
  'model.brass.relation': ['Logit against logit', 'Logit contre logit'],
  'model.brass.relation.x': ['Logit of the reference', 'Logit de la référence'],
  'model.brass.relation.y': ['Logit of the crude rate', 'Logit du taux brut'],
  'model.poisson-glm': ['Poisson regression', 'Régression de Poisson'],
  'model.poisson-glm.summary': [
    'Explains ln μ by the reference and by age, and by calendar year when fitted by year.',
    'Explique ln μ par la référence et par l’âge, ainsi que par l’année pour un ajustement par année.',
  ],
  'model.poisson-glm.reference': ['McCullagh and Nelder (1989)', 'McCullagh et Nelder (1989)'],
  'model.credibility': ['Credibility', 'Crédibilité'],
  'model.credibility.summary': [
    'Blends another candidate with the reference, trusting it more as deaths grow in number.',
    'Mélange un autre candidat et la référence, en lui accordant d’autant plus de poids que les décès sont nombreux.',
  ],
  'model.credibility.reference': [
    'Mowbray (1914); Bühlmann and Straub (1970)',
    'Mowbray (1914) ; Bühlmann et Straub (1970)',
  ],

  'model.logit': ['Logit in age', 'Logit en âge'],
  'model.logit.summary': [
    'Makes the logit of the rates a straight line in age.',
    'Fait du logit des taux une fonction affine de l’âge.',
  ],
  'model.logit.reference': ['Berkson (1944)', 'Berkson (1944)'],
  'model.logit-hinge': ['Logit with a hinge', 'Logit à âge charnière'],
  'model.logit-hinge.summary': [
    'Lets the logit of the rates change slope at one age.',
    'Laisse le logit des taux changer de pente à un âge charnière.',
  ],
  'model.logit-hinge.reference': ['Hudson (1966)', 'Hudson (1966)'],

  'model.gompertz': ['Gompertz', 'Gompertz'],
  'model.gompertz.summary': [
    'Mortality grows by the same percentage at every age.',
    'La mortalité croît du même pourcentage à chaque âge.',
  ],
  'model.gompertz.reference': ['Gompertz (1825)', 'Gompertz (1825)'],
  'model.makeham': ['Makeham', 'Makeham'],
  'model.makeham.summary': [
    'Adds to Gompertz’s law a risk that does not depend on age.',
    'Ajoute à la loi de Gompertz un risque indépendant de l’âge.',
  ],
  'model.makeham.reference': ['Makeham (1860)', 'Makeham (1860)'],
  'model.weibull': ['Weibull', 'Weibull'],
  'model.weibull.summary': ['Mortality is a power of age.', 'La mortalité est une puissance de l’âge.'],
  'model.weibull.reference': ['Weibull (1951)', 'Weibull (1951)'],
  'model.kannisto': ['Kannisto', 'Kannisto'],
  'model.kannisto.summary': [
    'A logistic curve for the oldest ages, where μ levels off at 1.',
    'Une courbe logistique pour les grands âges, où μ plafonne à 1.',
  ],
  'model.kannisto.reference': ['Thatcher, Kannisto and Vaupel (1998)', 'Thatcher, Kannisto et Vaupel (1998)'],
  'model.thatcher': ['Thatcher', 'Thatcher'],
  'model.thatcher.summary': [
    'Adds to Kannisto’s logistic curve a risk that does not depend on age.',
    'Ajoute à la courbe logistique de Kannisto un risque indépendant de l’âge.',
  ],
  'model.thatcher.reference': ['Thatcher (1999)', 'Thatcher (1999)'],
  'model.beard': ['Beard', 'Beard'],
  'model.beard.summary': [
    'Gompertz’s law, levelling off at a height found from the data.',
    'La loi de Gompertz, avec un plafond estimé sur les données.',
  ],
  'model.beard.reference': ['Beard (1959)', 'Beard (1959)'],
  'model.perks': ['Perks', 'Perks'],
  'model.perks.summary': [
    'Makeham’s law, levelling off at a height found from the data.',
    'La loi de Makeham, avec un plafond estimé sur les données.',
  ],
  'model.perks.reference': ['Perks (1932)', 'Perks (1932)'],
  'model.gompertz-makeham': ['Gompertz–Makeham', 'Gompertz-Makeham'],
  'model.gompertz-makeham.summary': [
    'A polynomial in age plus the exponential of another.',
    'Un polynôme de l’âge, plus l’exponentielle d’un autre.',
  ],
  'model.gompertz-makeham.reference': [
    'Forfar, McCutcheon and Wilkie (1988)',
    'Forfar, McCutcheon et Wilkie (1988)',
  ],
  'model.heligman-pollard': ['Heligman–Pollard', 'Heligman-Pollard'],
  'model.heligman-pollard.summary': [
    'Covers the whole of life in three terms: childhood, the accident hump and ageing.',
    'Couvre toute la vie en trois termes : l’enfance, la bosse des accidents et le vieillissement.',
  ],
  'model.heligman-pollard.reference': ['Heligman and Pollard (1980)', 'Heligman et Pollard (1980)'],
} satisfies Wording;
