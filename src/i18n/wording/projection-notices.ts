import type { Wording } from '../wording';

export default {
  'notice.projection-unused': [
    'The Projection step has no data yet. Give it deaths and exposure by age and year.',
    'L’étape Projection n’a pas encore de données. Fournissez-lui des décès et des expositions par âge et par année.',
  ],
  'notice.projection-needs-aggregates': [
    'These files list individual lives. Open them in the Data step, then project the study’s own data.',
    'Ces fichiers listent des individus. Ouvrez-les à l’étape Données, puis projetez les données de l’étude.',
  ],
  'notice.projection-needs-years': [
    'A projection needs deaths and exposure by age and by calendar year. Use data that has both.',
    'Une projection demande des décès et des expositions par âge et par année civile. Utilisez des données qui comportent les deux.',
  ],
  'notice.projection-needs-single-ages': [
    'The ages come in bands. A projection needs single ages: from the Human Mortality Database, take the 1x1 files.',
    'Les âges sont regroupés en tranches. Une projection demande des âges simples : dans la Human Mortality Database, prenez les fichiers 1x1.',
  ],
  'notice.projection-too-many-years': [
    'The years run from {{first}} to {{last}}, and the limit is {{limit}} years. Check the year column.',
    'Les années vont de {{first}} à {{last}}, alors que la limite est de {{limit}} ans. Vérifiez la colonne des années.',
  ],
  'notice.projection-no-deaths': [
    'There is no death at these ages in these years. Widen them, or check the data.',
    'Il n’y a aucun décès à ces âges sur ces années. Élargissez-les ou vérifiez les données.',
  ],
  'notice.projection-sex-missing': [
    'The data has no rows for “{{sex, term}}”. Choose another sex.',
    'Les données n’ont aucune ligne pour « {{sex, term}} ». Choisissez un autre sexe.',
  ],
  'notice.projection-sex-unknown': [
    'The data does not give the sex, so all of it is used. Check that it is for the sex that you want.',
    'Les données n’indiquent pas le sexe et sont donc utilisées en entier. Vérifiez qu’elles concernent le sexe voulu.',
  ],
  'notice.projection-rows-repeated': [
    'Rows that repeat an earlier age and year, and are added to it: {{rows, number}}, the first on line {{line}}. Remove them if they are copies.',
    'Lignes qui répètent un âge et une année, et s’y ajoutent : {{rows, number}}, la première à la ligne {{line}}. Retirez-les si ce sont des doublons.',
  ],
  'notice.projection-years-absent': [
    'These years have no exposure, so their indices are not fitted: {{years}}. Check that the data is complete.',
    'Ces années n’ont pas d’exposition, et leurs indices ne sont donc pas ajustés : {{years}}. Vérifiez que les données sont complètes.',
  ],
  'notice.projection-rows-unusable': [
    'Rows left out for a missing, negative or fractional age, year or count: {{rows, number}}, the first on line {{line}}. Correct them if they matter.',
    'Lignes écartées pour un âge, une année ou un effectif manquant, négatif ou non entier : {{rows, number}}, la première à la ligne {{line}}. Corrigez-les si elles comptent.',
  ],
  'notice.projection-deaths-unexposed': [
    'Cells with deaths but no exposure have no weight: {{cells, number}}, the first at age {{age}} in {{year}}. Check the exposure there.',
    'Les cellules avec des décès mais sans exposition n’ont aucun poids : {{cells, number}}, la première à {{age}} ans en {{year}}. Vérifiez-y l’exposition.',
  ],
  'notice.projection-ages-narrowed': [
    'Only ages {{from}} to {{to}} are fitted, the longest run that has deaths at every age.',
    'Seuls les âges de {{from}} à {{to}} ans sont ajustés : c’est la plus longue plage ayant des décès à chaque âge.',
  ],
  'notice.projection-ages-outside': [
    'Ages {{from}} to {{to}} are asked for, but the data has {{first}} to {{last}}. Choose ages among those.',
    'Les âges de {{from}} à {{to}} ans sont demandés, mais les données vont de {{first}} à {{last}} ans. Choisissez des âges dans cette plage.',
  ],
  'notice.projection-years-outside': [
    'The years {{from}} to {{to}} are asked for, but the data has {{first}} to {{last}}. Choose years among those.',
    'Les années {{from}} à {{to}} sont demandées, mais les données vont de {{first}} à {{last}}. Choisissez des années dans cette plage.',
  ],
  'notice.projection-too-small': [
    'A projection needs at least {{fewestAges}} ages and {{fewestYears}} years with deaths; here there are {{ages}} and {{years}}. Widen them, or position the portfolio on a national projection.',
    'Une projection demande au moins {{fewestAges}} âges et {{fewestYears}} années avec des décès ; il y en a ici {{ages}} et {{years}}. Élargissez-les ou positionnez le portefeuille sur une projection nationale.',
  ],
  'notice.projection-model-unknown': [
    'There is no projection model “{{id}}”. The models are: {{known}}.',
    'Le modèle de projection « {{id}} » n’existe pas. Les modèles sont : {{known}}.',
  ],
  'notice.projection-ages-empty': [
    'There is no death at these ages, so their level diverges: {{ages}}. Narrow the ages, or position the portfolio on a national projection.',
    'Il n’y a aucun décès à ces âges, dont le niveau diverge donc : {{ages}}. Resserrez les âges ou positionnez le portefeuille sur une projection nationale.',
  ],
  'notice.projection-years-empty': [
    'These years have no death and get no weight: {{years}}. Check that the data is complete.',
    'Ces années n’ont aucun décès et ne reçoivent aucun poids : {{years}}. Vérifiez que les données sont complètes.',
  ],
  'notice.projection-cohorts-empty': [
    'These birth years have no death, so they get no weight and take their neighbours’ effect: {{cohorts}}. Clip more cohorts, or use a model without a cohort effect.',
    'Ces générations n’ont aucun décès ; elles ne reçoivent aucun poids et prennent l’effet de leurs voisines : {{cohorts}}. Écartez plus de générations ou prenez un modèle sans effet cohorte.',
  ],
  'notice.projection-cells-impossible': [
    'Cells with more deaths than lives have no weight under the logit link: {{cells, number}}. Leave out the oldest ages, or use the log link.',
    'Les cellules comptant plus de décès que de têtes n’ont aucun poids avec le lien logit : {{cells, number}}. Retirez les âges les plus élevés ou prenez le lien log.',
  ],
  'notice.projection-unidentified': [
    'These cells do not determine all the model’s parameters. Widen the ages or years, clip fewer cohorts, or take a simpler model.',
    'Ces cellules ne déterminent pas tous les paramètres du modèle. Élargissez les âges ou les années, écartez moins de générations ou prenez un modèle plus simple.',
  ],
  'notice.projection-settings-idle': [
    'These settings play no part in the model “{{model}}”: {{keys}}.',
    'Ces réglages sont sans effet sur le modèle « {{model}} » : {{keys}}.',
  ],
  'notice.projection-central-only': [
    'The model “{{model}}” is fitted on the logarithm of central rates only. Take “lc” for the logit link or initial exposure.',
    'Le modèle « {{model}} » ne s’ajuste que sur le logarithme des taux centraux. Prenez « lc » pour le lien logit ou l’exposition initiale.',
  ],
  'notice.projection-runs-away': [
    '{{model, term}} cannot be projected this far: its mortality runs off to certain death at age {{age}} by {{year}}. Narrow the ages, shorten the horizon or take another model.',
    '{{model, term}} ne peut pas être projeté aussi loin : sa mortalité s’emballe jusqu’au décès certain à {{age}} ans dès {{year}}. Resserrez les âges, raccourcissez l’horizon ou prenez un autre modèle.',
  ],
  'notice.projection-diverged': [
    '{{model, term}} diverges on this data and gives no result. Narrow the ages, take a simpler model, or position the portfolio on a national projection.',
    '{{model, term}} diverge sur ces données et ne donne aucun résultat. Resserrez les âges, prenez un modèle plus simple ou positionnez le portefeuille sur une projection nationale.',
  ],
  'notice.projection-thin': [
    'The data is thin: half the cells have {{deaths}} deaths or fewer, so much of the trend is chance. It is safer to position the portfolio on a national projection.',
    'Les données sont minces : la moitié des cellules comptent au plus {{deaths}} décès, et la tendance doit beaucoup au hasard. Mieux vaut positionner le portefeuille sur une projection nationale.',
  ],
  'notice.projection-ridge': [
    'The fit sits on a ridge: a trend can pass between the period and cohort effects at almost no cost, so neither they nor the projection are reliable. Prefer a simpler model; for a portfolio, position it on a national projection.',
    'L’ajustement se trouve sur une crête : une tendance peut passer presque sans coût de l’effet période à l’effet cohorte, si bien que ni eux ni la projection ne sont fiables. Préférez un modèle plus simple ; pour un portefeuille, positionnez-le sur une projection nationale.',
  ],
  'notice.projection-half-deaths': [
    'Cells without deaths have no logarithm, and count as half a death: {{cells, number}}. Lee–Carter by likelihood needs no such device.',
    'Les cellules sans décès n’ont pas de logarithme et comptent pour un demi-décès : {{cells, number}}. Lee–Carter par vraisemblance s’en dispense.',
  ],
  'notice.projection-order-invalid': [
    '“{{order}}” is not an ARIMA order. Give three whole numbers p, d, q, with d at most 2.',
    '« {{order}} » n’est pas un ordre ARIMA. Donnez trois entiers p, d, q, avec d au plus égal à 2.',
  ],
  'notice.projection-series-short': [
    'The index is too short for an ARIMA({{order}}). Lower the order, or fit more years.',
    'L’indice est trop court pour un ARIMA({{order}}). Réduisez l’ordre ou ajustez sur plus d’années.',
  ],
  'notice.projection-jump-off-empty': [
    'These ages have no death in {{year}}, so they start from the fitted rate: {{ages}}. On data this thin, start every age from it.',
    'Ces âges n’ont aucun décès en {{year}} et partent donc du taux ajusté : {{ages}}. Sur des données aussi minces, faites-en partir tous les âges.',
  ],
  'notice.projection-rises_one': [
    'Mortality at age {{from}} is higher in {{year}} than at the start. Check this age, or try another model or period.',
    'La mortalité à {{from}} ans est plus élevée en {{year}} qu’au départ. Vérifiez cet âge ou essayez un autre modèle ou une autre période.',
  ],
  'notice.projection-rises_other': [
    'Mortality is higher in {{year}} than at the start, at {{count}} ages from {{from}} to {{to}}. Try another model, other ages or another period.',
    'La mortalité est plus élevée en {{year}} qu’au départ, à {{count}} âges entre {{from}} et {{to}} ans. Essayez un autre modèle, d’autres âges ou une autre période.',
  ],
  'notice.projection-falls-fast_one': [
    'Mortality at age {{from}} falls by more than {{pace, percent}} a year, which is hard to believe for long. Try another model or period.',
    'La mortalité à {{from}} ans baisse de plus de {{pace, percent}} par an, ce qui est peu crédible dans la durée. Essayez un autre modèle ou une autre période.',
  ],
  'notice.projection-falls-fast_other': [
    'Mortality falls by more than {{pace, percent}} a year at {{count}} ages from {{from}} to {{to}}, which is hard to believe for long. Try another model or period.',
    'La mortalité baisse de plus de {{pace, percent}} par an à {{count}} âges entre {{from}} et {{to}} ans, ce qui est peu crédible dans la durée. Essayez un autre modèle ou une autre période.',
  ],
  'notice.projection-ages-cross': [
    'Ages cross: in {{year}}, mortality at age {{age}} is lower than at a younger age. Try another model, or a shorter horizon.',
    'Les âges se croisent : en {{year}}, la mortalité à {{age}} ans est plus faible qu’à un âge plus jeune. Essayez un autre modèle ou un horizon plus court.',
  ],
  'notice.projection-starts-adrift_one': [
    'At age {{from}}, the projection starts far from the last observed rate. Start from the observed rates, or try another model.',
    'À {{from}} ans, la projection part loin du dernier taux observé. Partez des taux observés ou essayez un autre modèle.',
  ],
  'notice.projection-starts-adrift_other': [
    'At {{count}} ages from {{from}} to {{to}}, the projection starts far from the last observed rates. Start from those, narrow the ages, or try another model.',
    'À {{count}} âges entre {{from}} et {{to}} ans, la projection part loin des derniers taux observés. Partez de ceux-ci, resserrez les âges ou essayez un autre modèle.',
  ],
  'notice.projection-back-test-year': [
    'The back-test must stop fitting in a year from {{from}} to {{to}}. Choose one, or widen the years.',
    'Le test rétrospectif doit arrêter l’ajustement entre {{from}} et {{to}}. Choisissez une de ces années ou élargissez la période.',
  ],
  'notice.projection-first-year-short': [
    'The criterion needs at least {{years}} years that Lee–Carter can fit. Choose the first year by hand.',
    'Le critère demande au moins {{years}} années que Lee–Carter puisse ajuster. Choisissez vous-même la première année.',
  ],
  'notice.projection-bootstrap-failed': [
    'More than half the bootstrap replicates diverge. Narrow the ages or take a simpler model.',
    'Plus de la moitié des réplications du bootstrap divergent. Resserrez les âges ou prenez un modèle plus simple.',
  ],
  'notice.projection-replicates-lost': [
    'Bootstrap replicates left out because they diverge: {{lost, number}} of {{asked, number}}. Parameter risk is understated; a simpler model avoids this.',
    'Réplications du bootstrap écartées parce qu’elles divergent : {{lost, number}} sur {{asked, number}}. Le risque de paramètre est sous-estimé ; un modèle plus simple l’évite.',
  ],
  'notice.positioning-needs-population': [
    'The projection is fitted on the portfolio itself. To position the portfolio, project national data.',
    'La projection est ajustée sur le portefeuille lui-même. Pour le positionner, projetez des données nationales.',
  ],
  'notice.positioning-needs-mortality': [
    'Positioning needs a study of deaths by age. Change what the study counts in the Data step.',
    'Le positionnement demande une étude des décès par âge. Modifiez ce que compte l’étude à l’étape Données.',
  ],
  'notice.positioning-needs-years': [
    'The portfolio has no calendar years, so it cannot be set against the population’s rates. Use data with dates or years.',
    'Le portefeuille n’a pas d’années civiles et ne peut donc être rapproché des taux de la population. Utilisez des données datées.',
  ],
  'notice.positioning-too-few-deaths': [
    'The portfolio has too few deaths at ages {{from}} to {{to}} from {{firstYear}} on: {{deaths, number}}. Fit the projection on ages and years that it shares.',
    'Le portefeuille a trop peu de décès entre {{from}} et {{to}} ans à partir de {{firstYear}} : {{deaths, number}}. Ajustez la projection sur des âges et des années qui lui sont communs.',
  ],
  'notice.positioning-reversed': [
    'The portfolio’s mortality does not rise with the population’s. Check its ages, or widen those of the projection.',
    'La mortalité du portefeuille ne croît pas avec celle de la population. Vérifiez ses âges ou élargissez ceux de la projection.',
  ],
  'notice.positioning-on-forecast': [
    'The portfolio is observed after {{year}}, the last year of the population’s data, so it is positioned on projected rates. Use more recent data if you can.',
    'Le portefeuille est observé après {{year}}, dernière année des données de la population ; il est donc positionné sur des taux projetés. Prenez si possible des données plus récentes.',
  ],
  'notice.positioning-other-sex': [
    '{{share, percent}} of the portfolio’s exposure is not of the projection’s sex. Split the study by sex, or project both sexes together.',
    '{{share, percent}} de l’exposition du portefeuille n’est pas du sexe de la projection. Segmentez l’étude par sexe ou projetez les deux sexes ensemble.',
  ],
} satisfies Wording;
