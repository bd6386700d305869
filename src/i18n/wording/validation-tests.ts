import type { Wording } from '../wording';

export default {
  'verdict.passes': ['Passes', 'Accepté'],
  'verdict.fails': ['Fails', 'Rejeté'],
  'verdict.thin': ['Too few data', 'Trop peu de données'],
  'verdict.not-applicable': ['Not required', 'Sans objet'],
  'verdict.differ': ['They differ', 'Ils diffèrent'],
  'verdict.alike': ['No difference shown', 'Écart non significatif'],
  'verdict.thin.explained': [
    'There is too little data for this test to tell a good fit from a bad one, so it does not count as passed. Widen the range or the period.',
    'Les données sont trop minces pour que ce test distingue un bon ajustement d’un mauvais : il n’est donc pas tenu pour réussi. Élargissez la plage ou la période.',
  ],
  'verdict.not-applicable.explained': [
    'Only adult mortality and incidence by age are required to rise.',
    'Seules la mortalité et l’incidence par âge des adultes sont tenues de croître.',
  ],

  'test.chi-square': ['χ²', 'χ²'],
  'test.chi-square.summary': [
    'Are the gaps between actual and expected numbers no larger than chance would make them?',
    'Les écarts entre nombres observés et attendus restent-ils de l’ordre du hasard ?',
  ],
  'test.chi-square.reference': ['Pearson (1900).', 'Pearson (1900).'],
  'test.chi-square.fails': [
    'The gaps are too large. Try a more flexible model, less smoothing or a narrower range.',
    'Les écarts sont trop grands. Essayez un modèle plus souple, moins de lissage ou une plage plus étroite.',
  ],
  'test.deviance': ['Deviance', 'Déviance'],
  'test.deviance.summary': [
    'Is the likelihood close enough to that of a model that matches every cell?',
    'La vraisemblance est-elle assez proche de celle d’un modèle qui reproduirait chaque cellule ?',
  ],
  'test.deviance.reference': ['Nelder and Wedderburn (1972).', 'Nelder et Wedderburn (1972).'],
  'test.deviance.fails': [
    'The model leaves too much unexplained. Look for the longest bars.',
    'Le modèle laisse trop d’écart inexpliqué. Repérez les barres les plus longues.',
  ],
  'test.total-deaths': ['Overall level', 'Niveau global'],
  'test.total-deaths.statistic': ['Actual / expected', 'Observés / attendus'],
  'test.total-deaths.summary': [
    'Does the total expected match the total observed? Most likelihood fits pass by construction.',
    'Le total attendu rejoint-il le total observé ? La plupart des ajustements par vraisemblance le garantissent.',
  ],
  'test.total-deaths.reference': [
    'Exact Poisson test; Garwood (1936).',
    'Test exact de Poisson ; Garwood (1936).',
  ],
  'test.total-deaths.fails': [
    'The rates are too high or too low as a whole. A fit by likelihood corrects that.',
    'Les taux sont globalement trop hauts ou trop bas. Un ajustement par vraisemblance y remédie.',
  ],
  'test.band': ['Inside the band', 'Dans la bande'],
  'test.band.summary': [
    'Does the curve stay inside the simultaneous confidence band of the crude rates?',
    'La courbe reste-t-elle dans la bande de confiance simultanée des taux bruts ?',
  ],
  'test.band.fails': [
    'The curve leaves the band. Check the data there, or try a more flexible model.',
    'La courbe sort de la bande. Vérifiez les données à cet endroit, ou essayez un modèle plus souple.',
  ],
  'test.cumulative-deviations': ['Cumulative deviations', 'Écarts cumulés'],
  'test.cumulative-deviations.statistic': ['Largest z', 'Plus grand z'],
  'test.cumulative-deviations.summary': [
    'Do the gaps cancel out over the whole range, and over each of its halves?',
    'Les écarts se compensent-ils sur toute la plage, et sur chacune de ses moitiés ?',
  ],
  'test.cumulative-deviations.fails': [
    'The gaps build up over part of the range: the level or the slope is wrong.',
    'Les écarts s’accumulent sur une partie de la plage : le niveau ou la pente ne convient pas.',
  ],
  'test.signs': ['Signs', 'Signes'],
  'test.signs.statistic': ['Positive residuals', 'Résidus positifs'],
  'test.signs.summary': [
    'Are the data above the curve about as often as below it?',
    'Les données sont-elles à peu près aussi souvent au-dessus de la courbe qu’en dessous ?',
  ],
  'test.signs.fails': [
    'The curve lies on one side of most of the data. A few heavy cells may be pulling it.',
    'La courbe passe du même côté de la plupart des données. Quelques cellules lourdes l’attirent peut-être.',
  ],
  'test.runs': ['Runs', 'Séquences'],
  'test.runs.statistic': ['Runs of one sign', 'Séquences de même signe'],
  'test.runs.summary': [
    'Do the residuals change sign often enough from one cell to the next?',
    'Les résidus changent-ils assez souvent de signe d’une cellule à la suivante ?',
  ],
  'test.runs.reference': ['Wald and Wolfowitz (1940).', 'Wald et Wolfowitz (1940).'],
  'test.runs.fails': [
    'Long stretches lie on one side of the curve: it is too smooth, or has the wrong shape.',
    'De longues séquences restent du même côté de la courbe : elle est trop lisse, ou sa forme ne convient pas.',
  ],
  'test.wilcoxon': ['Wilcoxon', 'Wilcoxon'],
  'test.wilcoxon.statistic': ['Sum of positive ranks', 'Somme des rangs positifs'],
  'test.wilcoxon.summary': [
    'Ranked by size, do the gaps between crude and fitted rates balance on both sides?',
    'Classés par taille, les écarts entre taux bruts et ajustés s’équilibrent-ils de part et d’autre ?',
  ],
  'test.wilcoxon.reference': ['Wilcoxon (1945).', 'Wilcoxon (1945).'],
  'test.wilcoxon.fails': [
    'The largest gaps lie on one side, usually where rates are highest. Check that end of the range.',
    'Les plus grands écarts sont du même côté, en général là où les taux sont élevés. Vérifiez ce bout de la plage.',
  ],
  'test.box-pierce': ['Box–Pierce', 'Box–Pierce'],
  'test.box-pierce.summary': [
    'Are neighbouring residuals uncorrelated?',
    'Les résidus voisins sont-ils sans corrélation ?',
  ],
  'test.box-pierce.reference': ['Box and Pierce (1970).', 'Box et Pierce (1970).'],
  'test.box-pierce.fails': [
    'Residuals are correlated: positively if the curve is too smooth, negatively if it follows the noise.',
    'Les résidus sont corrélés : positivement si la courbe est trop lisse, négativement si elle suit le bruit.',
  ],
  'test.ljung-box': ['Ljung–Box', 'Ljung–Box'],
  'test.ljung-box.summary': [
    'Are neighbouring residuals uncorrelated? It corrects Box–Pierce for short series.',
    'Les résidus voisins sont-ils sans corrélation ? Ce test corrige Box–Pierce pour les séries courtes.',
  ],
  'test.ljung-box.reference': ['Ljung and Box (1978).', 'Ljung et Box (1978).'],
  'test.ljung-box.fails': [
    'Residuals are correlated. Change the smoothing, or try another shape.',
    'Les résidus sont corrélés. Modifiez le lissage, ou essayez une autre forme.',
  ],
  'test.shapiro-wilk': ['Normality', 'Normalité'],
  'test.shapiro-wilk.summary': [
    'Are the residuals spread like a normal sample (Shapiro–Wilk)?',
    'Les résidus se répartissent-ils comme un échantillon normal (Shapiro–Wilk) ?',
  ],
  'test.shapiro-wilk.reference': [
    'Shapiro and Wilk (1965); Royston (1992).',
    'Shapiro et Wilk (1965) ; Royston (1992).',
  ],
  'test.shapiro-wilk.fails': [
    'The residuals are skewed or have outliers. Check the data behind the points far from the line.',
    'Les résidus sont asymétriques ou comptent des valeurs aberrantes. Vérifiez les données des points éloignés de la droite.',
  ],
  'test.rises': ['Rates rise with age', 'Taux croissants'],
  'test.rises.summary': [
    'From age 30 on, is each rate at least as high as the one before?',
    'À partir de 30 ans, chaque taux est-il au moins égal au précédent ?',
  ],
  'test.rises.fails': [
    'The rates fall somewhere. Smooth more, narrow the range, or explain the dip.',
    'Les taux baissent par endroits. Lissez davantage, resserrez la plage, ou justifiez ce creux.',
  ],
  'test.bounds': ['Rates between 0 and 1', 'Taux entre 0 et 1'],
  'test.bounds.summary': ['Is every rate a probability?', 'Chaque taux est-il une probabilité ?'],
  'test.bounds.fails': [
    'Some rates are not probabilities. Fit by likelihood, or narrow the range.',
    'Certains taux ne sont pas des probabilités. Ajustez par vraisemblance, ou resserrez la plage.',
  ],

  'test.hold-out': ['Out-of-sample deviance', 'Déviance hors échantillon'],
  'test.hold-out.summary': [
    'Each calendar year in turn is left out and predicted from the others. Lower is better.',
    'Chaque année civile est retirée à son tour, puis prédite à partir des autres. Le plus bas est le meilleur.',
  ],
  'test.log-rank': ['Log-rank', 'Log-rank'],
  'test.log-rank.summary': [
    'At each event, compares the segment it fell in with the lives then at risk, allowing for late entry.',
    'À chaque événement, compare le segment touché aux têtes alors sous risque, compte tenu des entrées tardives.',
  ],
  'test.log-rank.reference': ['Mantel (1966).', 'Mantel (1966).'],
  'test.cox': ['Cox likelihood ratio', 'Rapport de vraisemblance (Cox)'],
  'test.cox.summary': [
    'Cox’s model gives each segment one hazard ratio to the baseline, with late entry and Efron’s treatment of ties.',
    'Le modèle de Cox donne à chaque segment un risque relatif à la base, avec entrées tardives et ex æquo selon Efron.',
  ],
  'test.cox.reference': ['Cox (1972); Efron (1977).', 'Cox (1972) ; Efron (1977).'],
  'test.poisson': ['Poisson likelihood ratio', 'Rapport de vraisemblance (Poisson)'],
  'test.poisson.summary': [
    'Compares one set of rates for all with the same rates times one ratio for each segment.',
    'Compare des taux communs à tous aux mêmes taux multipliés par un coefficient propre à chaque segment.',
  ],
} satisfies Wording;
