import type { Wording } from '../wording';

export default {
  'estimator.kaplan-meier': ['Kaplan–Meier', 'Kaplan–Meier'],
  'estimator.hoem': ['Hoem', 'Hoem'],
  'estimator.central': ['Central rate D/E', 'Taux central D/E'],
  'estimator.actuarial': ['Actuarial', 'Actuariel'],
  'estimator.nelson-aalen': ['Nelson–Aalen', 'Nelson–Aalen'],

  'notice.event-needs-statuses': [
    'These statuses have no meaning yet: {{statuses}}. Class them under Files and columns, or choose what is counted.',
    'Ces statuts n’ont pas encore de sens : {{statuses}}. Classez-les dans Fichiers et colonnes, ou choisissez ce qui est compté.',
  ],
  'notice.event-unknown': [
    'No row has the status “{{value}}”. Count one of: {{known}}.',
    'Aucune ligne n’a le statut « {{value}} ». Choisissez parmi : {{known}}.',
  ],
  'notice.ages-missing': [
    'The data gives neither birth dates nor ages at entry. Map one of these columns, or study by duration, with no limit on ages.',
    'Les données ne donnent ni date de naissance ni âge à l’entrée. Associez l’une de ces colonnes, ou étudiez par ancienneté, sans limite d’âge.',
  ],
  'notice.ages-missing.flag': [
    'Use --scale duration, or --column.',
    'Utilisez --scale duration, ou --column.',
  ],
  'notice.amounts-missing': [
    'Counting by amounts needs records with an amount column. Map one, or count by lives.',
    'Compter en montants demande des données individuelles avec une colonne de montants. Associez-en une, ou comptez en têtes.',
  ],
  'notice.dates-missing': [
    'This needs calendar dates, which the data does not give. Remove the period, entry date, calendar years or late-reporting factors, or use dated records.',
    'Il faut pour cela des dates, que les données ne fournissent pas. Retirez la période, la date d’entrée, les années civiles ou les facteurs de tardifs, ou utilisez des données datées.',
  ],
  'notice.durations-missing': [
    'A select period needs durations, which these aggregates do not give. Set it to 0.',
    'Une période de sélection demande des anciennetés, absentes de ces données agrégées. Mettez-la à 0.',
  ],
  'notice.segment-column-unknown': [
    'There is no column “{{name}}” to filter or split by. The columns are: {{known}}.',
    'Il n’y a pas de colonne « {{name}} » pour filtrer ou segmenter. Les colonnes sont : {{known}}.',
  ],
  'notice.split-too-fine': [
    '“{{name}}” has {{levels, number}} values, and a split takes at most {{limit}}. Filter on it, or split by another column.',
    '« {{name}} » a {{levels, number}} valeurs, et une segmentation en admet {{limit}} au plus. Filtrez sur cette colonne, ou segmentez selon une autre.',
  ],
  'notice.filter-value-unknown': [
    'No row has “{{value}}” in the column “{{name}}”. Filter on one of: {{known}}.',
    'Aucune ligne n’a « {{value}} » dans la colonne « {{name}} ». Filtrez parmi : {{known}}.',
  ],
  'notice.segment-empty': [
    'The segment “{{segment, level}}” has no exposure. Choose another, or widen the period and filters.',
    'Le segment « {{segment, level}} » n’a pas d’exposition. Choisissez-en un autre, ou élargissez la période et les filtres.',
  ],
  'notice.date-invalid': [
    '“{{date}}” is not a date. Write it as 2020-12-31.',
    '« {{date}} » n’est pas une date. Écrivez-la sous la forme 2020-12-31.',
  ],
  'notice.years-missing': [
    'The data has no calendar years, so rates cannot be given by year. Use dated records, or aggregates with a year.',
    'Les données n’ont pas d’année civile : les taux ne peuvent pas être donnés par année. Utilisez des données datées, ou agrégées par année.',
  ],
  'notice.too-many-years': [
    'The data runs from {{first}} to {{last}}, past the limit of {{limit}} years. Set a shorter period.',
    'Les données vont de {{first}} à {{last}}, au-delà de la limite de {{limit}} ans. Fixez une période plus courte.',
  ],
  'notice.period-empty': [
    'The period starts on {{from, date}}, after its end on {{to, date}}. Change one of the two dates.',
    'La période commence le {{from, date}}, après sa fin le {{to, date}}. Modifiez l’une des deux dates.',
  ],
  'notice.every-row-set-aside': [
    'The audit set every row aside. Check the mapping of the columns, the date order and the audit’s findings.',
    'L’audit a écarté toutes les lignes. Vérifiez l’association des colonnes, l’ordre des dates et les constats de l’audit.',
  ],
  'notice.no-exposure': [
    'No exposure is left. Widen the period, the ages or the filters, and check what the audit set aside.',
    'Il ne reste aucune exposition. Élargissez la période, les âges ou les filtres, et vérifiez ce que l’audit a écarté.',
  ],
  'notice.estimator-needs-records': [
    '{{estimator, term}} needs individual records. On aggregates use the Hoem, central or actuarial estimator.',
    '{{estimator, term}} demande des données individuelles. Sur des données agrégées, utilisez l’estimateur de Hoem, central ou actuariel.',
  ],
  'notice.audit-finding': [
    '{{rule, term}}. Rows: {{rows, number}} (at line {{lines}}). Treatment: {{treatment, term}}.',
    '{{rule, term}}. Lignes : {{rows, number}} (n° {{lines}}). Traitement : {{treatment, term}}.',
  ],
  'notice.late-reporting': [
    'In the last {{months}} month(s), actual / expected falls to {{ratio, percent}} of its earlier level: some events may not be reported yet. End the period on {{cutOff, date}}, or apply late-reporting factors.',
    'En fin de période ({{months}} mois), le ratio observés / attendus tombe à {{ratio, percent}} de son niveau antérieur : des déclarations tardives manquent peut-être. Arrêtez la période au {{cutOff, date}}, ou appliquez des facteurs de tardifs.',
  ],
  'notice.period-end-assumed': [
    'The period ends on {{date, date}}, the latest entry, death or event in the file. Set the end if the extract was made later.',
    'La période s’arrête au {{date, date}}, date la plus récente d’entrée, de décès ou d’événement du fichier. Fixez sa fin si l’extraction est postérieure.',
  ],
  'notice.entry-ages-taken-as-exact': [
    'The file gives whole ages at entry and no birth date: each life is taken to have its birthday on its entry date. If they are ages last birthday, lives are half a year older on average.',
    'Le fichier donne des âges entiers à l’entrée, sans date de naissance : l’anniversaire est placé à la date d’entrée. S’il s’agit d’âges révolus, les assurés ont en moyenne six mois de plus.',
  ],
  'notice.initial-exposure-derived': [
    'The file has no initial exposure: it is taken as E + D/2.',
    'Le fichier n’a pas d’exposition initiale : elle est prise égale à E + D/2.',
  ],
  'notice.central-exposure-derived': [
    'The file has no central exposure: it is taken as E⁰ − D/2.',
    'Le fichier n’a pas d’exposition centrale : elle est prise égale à E⁰ − D/2.',
  ],
  'notice.whole-years-counted': [
    'Aggregates come by whole years: each year that the period touches counts in full.',
    'Les données agrégées sont annuelles : chaque année touchée par la période compte en entier.',
  ],
  'notice.bands-at-middle': [
    'Ages come in bands. Each band counts at its middle age, rounded down; a graduation fills in the ages between.',
    'Les âges sont en tranches. Chacune compte à son âge central, arrondi par défaut ; le lissage complète les âges intermédiaires.',
  ],
  'notice.no-events': [
    'No event was observed, so every rate is 0. Check what is counted, the statuses and the period.',
    'Aucun événement n’est observé : tous les taux sont nuls. Vérifiez ce qui est compté, les statuts et la période.',
  ],
  'notice.crude-rate-above-one': [
    'The crude rate exceeds 1 at {{positions}}, where exposure is very small. Hoem’s estimator stays below 1.',
    'Le taux brut dépasse 1 en {{positions}}, où l’exposition est très faible. L’estimateur de Hoem reste inférieur à 1.',
  ],
  'notice.amounts-approximate': [
    'By amounts, events and exposure are rescaled to behave like lives: intervals and tests are approximate.',
    'En montants, événements et exposition sont ramenés à un équivalent en têtes : intervalles et tests sont approchés.',
  ],
  'notice.nair-approximate': [
    'Nair’s coefficient is made for the survival curve: on rates the band is approximate. Šidák’s is made for rates.',
    'Le coefficient de Nair est conçu pour la courbe de survie : sur les taux, la bande est approchée. Celle de Šidák vaut pour les taux.',
  ],
  'notice.range-widened': [
    'Few consecutive ages have enough data, so {{first}}–{{last}} is suggested, which holds most of the experience. Prefer a model with few parameters, or one built on a reference.',
    'Peu d’âges consécutifs ont assez de données : la plage {{first}}–{{last}} est proposée, qui contient l’essentiel de l’expérience. Préférez un modèle à peu de paramètres, ou appuyé sur une référence.',
  ],
} satisfies Wording;
