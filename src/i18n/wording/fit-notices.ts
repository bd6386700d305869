import type { Wording } from '../wording';

export default {
  'notice.model-unknown': [
    'There is no model “{{id}}”. The models are: {{known}}.',
    'Le modèle « {{id}} » n’existe pas. Les modèles sont : {{known}}.',
  ],
  'notice.fit-no-candidate': [
    'There is no candidate yet. Add a model in the Graduation step.',
    'Il n’y a pas encore de candidat. Ajoutez un modèle à l’étape Lissage.',
  ],
  'notice.fit-needs-ages': [
    'This model describes rates by age, and the study is by duration. Use Whittaker–Henderson or Weibull.',
    'Ce modèle décrit des taux par âge, or l’étude est par ancienneté. Utilisez Whittaker-Henderson ou Weibull.',
  ],
  'notice.fit-has-no-surface': [
    'This model cannot be fitted along that second dimension. Fit it on one alone, or use Whittaker–Henderson.',
    'Ce modèle ne s’ajuste pas selon cette seconde dimension. Ajustez-le sur une seule, ou utilisez Whittaker-Henderson.',
  ],
  'notice.fit-needs-years': [
    'A fit by year needs exposure in at least two calendar years. Fit without years, or use data that has them.',
    'Un ajustement par année demande de l’exposition sur au moins deux années. Ajustez sans les années, ou utilisez des données qui les comportent.',
  ],
  'notice.fit-needs-durations': [
    'A fit by duration needs exposure at two durations or more. Fit by age alone, or use data with entry dates.',
    'Un ajustement par ancienneté demande de l’exposition sur au moins deux anciennetés. Ajustez par âge seul, ou utilisez des données avec dates d’entrée.',
  ],
  'notice.fit-needs-reference': [
    'This model needs a reference table. Choose one, or use Whittaker–Henderson, which needs none.',
    'Ce modèle demande une table de référence. Choisissez-en une, ou utilisez Whittaker-Henderson, qui s’en passe.',
  ],
  'notice.fit-needs-segments': [
    'Bühlmann credibility compares at least two segments. Split the study, or use limited fluctuation.',
    'La crédibilité de Bühlmann compare au moins deux segments. Segmentez l’étude, ou utilisez la fluctuation limitée.',
  ],
  'notice.fit-orders-degenerate': [
    'GM({{r}}, {{s}}) has no term, or two constants that cannot be told apart. Take s = 2 or more, or s = 0 with r = 1 or more.',
    'GM({{r}}, {{s}}) n’a aucun terme, ou deux constantes impossibles à distinguer. Prenez s = 2 ou plus, ou s = 0 avec r = 1 ou plus.',
  ],
  'notice.fit-needs-whole-life': [
    'This law needs data from age {{first}} or younger to age {{last}} or older. For adult ages, use Makeham.',
    'Cette loi demande des données de {{first}} ans ou moins à {{last}} ans ou plus. Pour les âges adultes, utilisez Makeham.',
  ],
  'notice.fit-outside-reference': [
    'The reference has no rate strictly between 0 and 1 at age {{age}}. Leave that age out of the fitting range, or choose another reference.',
    'La référence n’a pas de taux strictement compris entre 0 et 1 à {{age}} ans. Retirez cet âge de la plage d’ajustement, ou changez de référence.',
  ],
  'notice.fit-outside-base': [
    'The candidate to blend is fitted only from {{first}} to {{last}}. Keep within that range, or widen it.',
    'Le candidat à mélanger n’est ajusté que de {{first}} à {{last}}. Restez dans cette plage, ou élargissez-la.',
  ],
  'notice.fit-base-missing': [
    'The candidate to blend is no longer in the study. Choose another.',
    'Le candidat à mélanger n’est plus dans l’étude. Choisissez-en un autre.',
  ],
  'notice.fit-base-failed': [
    'The candidate to blend could not be fitted. Mend it, or choose another.',
    'Le candidat à mélanger n’a pas pu être ajusté. Corrigez-le, ou choisissez-en un autre.',
  ],
  'notice.fit-base-circular': [
    'This candidate is built on itself. Choose another to blend.',
    'Ce candidat repose sur lui-même. Choisissez-en un autre à mélanger.',
  ],
  'notice.fit-segment-reference-failed': [
    'The segment that serves as the reference has no table, since its own fit failed. Mend that fit, or choose another reference.',
    'Le segment qui sert de référence n’a pas de table, car son propre ajustement a échoué. Corrigez cet ajustement, ou changez de référence.',
  ],
  'notice.fit-without-deaths': [
    'There is no event from {{first}} to {{last}}, so nothing can be fitted. Choose another fitting range.',
    'Il n’y a aucun événement de {{first}} à {{last}} : rien ne peut être ajusté. Choisissez une autre plage d’ajustement.',
  ],
  'notice.fit-too-few-deaths': [
    'This model needs events at {{needed}} different ages or durations, and the range has them at {{found}}. Widen the range, or use the SMR.',
    'Ce modèle demande des événements à {{needed}} âges ou anciennetés différents, et la plage n’en compte que {{found}}. Élargissez la plage, ou utilisez le SMR.',
  ],
  'notice.fit-band-without-deaths': [
    'The band {{first}}–{{last}} has no deaths, so its factor would be 0. Merge it with a neighbour.',
    'La tranche {{first}}–{{last}} ne compte aucun décès : son coefficient serait nul. Regroupez-la avec une voisine.',
  ],
  'notice.fit-collinear': [
    'The data cannot tell this model’s terms apart over this range. Widen the range, or use a model with fewer parameters, such as Gompertz or the SMR.',
    'Sur cette plage, les données ne permettent pas de distinguer les termes du modèle. Élargissez la plage, ou prenez un modèle plus simple, comme Gompertz ou le SMR.',
  ],
  'notice.fit-not-converged': [
    'The fit did not converge: the data does not settle this model’s parameters. Change the range, or use a simpler model, such as Gompertz or Whittaker–Henderson.',
    'L’ajustement n’a pas convergé : les données ne déterminent pas les paramètres de ce modèle. Changez de plage, ou prenez un modèle plus simple, comme Gompertz ou Whittaker-Henderson.',
  ],
  'notice.fit-smoothing-failed': [
    'The smoothing has no solution with these settings. Give λ a moderate value or leave it to REML, lower the order, or narrow the range to where there are events.',
    'Le lissage n’a pas de solution avec ces paramètres. Donnez à λ une valeur modérée ou laissez-le au REML, baissez l’ordre, ou limitez la plage aux âges qui ont des événements.',
  ],
  'notice.fit-order-too-high': [
    'Differences of order {{order}} need more than {{length}} values in each direction. Lower the order, or widen the range.',
    'Des différences d’ordre {{order}} demandent plus de {{length}} valeurs dans chaque direction. Baissez l’ordre, ou élargissez la plage.',
  ],
  'notice.fit-pair-without-surface': [
    'Two values of λ or of the order need a second dimension. Give one value, or fit by year or by duration.',
    'Deux valeurs de λ ou de l’ordre supposent une seconde dimension. Donnez une seule valeur, ou ajustez par année ou par ancienneté.',
  ],
  'notice.fit-hinge-outside': [
    'The hinge, {{hinge}}, must lie strictly between {{first}} and {{last}}. Move it, or let the best be found.',
    'La charnière, {{hinge}}, doit être strictement comprise entre {{first}} et {{last}}. Déplacez-la, ou laissez chercher la meilleure.',
  ],
  'notice.fit-window-even': [
    'A window of {{window}} has no middle. Choose an odd number.',
    'Une fenêtre de {{window}} n’a pas de milieu. Choisissez un nombre impair.',
  ],
  'notice.fit-bandwidth-too-narrow': [
    'The window around {{position}} holds too few events for this degree. Widen it, or lower the degree.',
    'La fenêtre autour de {{position}} contient trop peu d’événements pour ce degré. Élargissez-la, ou baissez le degré.',
  ],
  'notice.fit-rate-undefined': [
    'This model gives no rate at {{position}}, for want of exposure there. Narrow the range, or use Whittaker–Henderson.',
    'Ce modèle ne donne pas de taux à {{position}}, faute d’exposition. Réduisez la plage, ou utilisez Whittaker-Henderson.',
  ],
  'notice.fit-rate-too-high': [
    'The fitted rate reaches 1 at {{position}}. End the range earlier, or use Brass or the logit, which stay below 1.',
    'Le taux ajusté atteint 1 à {{position}}. Arrêtez la plage plus tôt, ou utilisez Brass ou le logit, qui restent inférieurs à 1.',
  ],
  'notice.fit-rate-not-positive': [
    'The fitted rate is zero or negative at {{position}}. Smooth more, narrow the range, or use Whittaker–Henderson by likelihood.',
    'Le taux ajusté est nul ou négatif à {{position}}. Lissez davantage, réduisez la plage, ou utilisez Whittaker-Henderson par vraisemblance.',
  ],

  'notice.fit-negative-rates': [
    'Least squares gives rates of zero or less, the first at {{position}}: this is not a usable table. Use the likelihood criterion, or change λ.',
    'Les moindres carrés donnent des taux nuls ou négatifs, dès {{position}} : cette table est inutilisable. Prenez le critère de vraisemblance, ou changez λ.',
  ],
  'notice.fit-vanishing-rates': [
    'The fitted rate is almost zero at {{position}}, where there are too few events to hold the curve. Narrow the range, or smooth more.',
    'Le taux ajusté est presque nul à {{position}}, où les événements sont trop rares pour tenir la courbe. Réduisez la plage, ou lissez davantage.',
  ],
  'notice.fit-range-narrowed': [
    'The data covers only {{first}} to {{last}} of the range asked for, and the fit stops there. Extend the table in the Final table step.',
    'Les données ne couvrent la plage demandée que de {{first}} à {{last}}, et l’ajustement s’y limite. Prolongez la table à l’étape Table finale.',
  ],
  'notice.fit-deaths-without-exposure': [
    'Events without any exposure, the first at {{position}}, are left out of the fit. Check those rows in the data.',
    'Des événements sans exposition, dès {{position}}, sont exclus de l’ajustement. Vérifiez ces lignes dans les données.',
  ],
  'notice.fit-search-not-converged': [
    'The search for λ stopped before it converged, so the smoothing may not be the best. Set λ by hand.',
    'La recherche de λ s’est arrêtée avant de converger : le lissage n’est peut-être pas le meilleur. Fixez λ à la main.',
  ],
  'notice.fit-barely-smoothed': [
    'This criterion chose almost no smoothing. Use REML, or set λ by hand.',
    'Ce critère ne retient presque aucun lissage. Utilisez le REML, ou fixez λ à la main.',
  ],
  'notice.fit-parameter-at-bound': [
    'The best fit holds {{names}} at the limit of what the law allows. A simpler law may fit as well.',
    'Le meilleur ajustement place {{names}} à la limite admise par la loi. Une loi plus simple peut suffire.',
  ],
  'notice.fit-parameters-not-identified': [
    'Several sets of parameters give these same rates, so there are no standard errors. Prefer a law with fewer parameters.',
    'Plusieurs jeux de paramètres donnent ces mêmes taux : il n’y a donc pas d’erreurs types. Préférez une loi plus simple.',
  ],
  'notice.fit-logits-dropped_one': [
    'One crude rate of 0 or 1 has no logit and is left out. Leaving out ages without deaths biases the fit upwards: prefer the likelihood criterion.',
    'Un taux brut de 0 ou 1 n’a pas de logit et est écarté. Écarter les âges sans décès biaise l’ajustement vers le haut : préférez le critère de vraisemblance.',
  ],
  'notice.fit-logits-dropped_other': [
    '{{count}} crude rates of 0 or 1 have no logit and are left out. Leaving out ages without deaths biases the fit upwards: prefer the likelihood criterion.',
    '{{count}} taux bruts de 0 ou 1 n’ont pas de logit et sont écartés. Écarter les âges sans décès biaise l’ajustement vers le haut : préférez le critère de vraisemblance.',
  ],
  'notice.fit-chi-square-overstates': [
    'Minimum χ² overstates α where ages have few deaths, as here. Prefer the likelihood criterion.',
    'Le χ² minimum surestime α quand des âges comptent peu de décès, comme ici. Préférez le critère de vraisemblance.',
  ],
  'notice.fit-bands-outside': [
    'Band limits outside the fitting range, {{first}}–{{last}}, are ignored. Remove them, or widen the range.',
    'Les limites de tranche hors de la plage d’ajustement, {{first}}–{{last}}, sont ignorées. Retirez-les, ou élargissez la plage.',
  ],
} satisfies Wording;
