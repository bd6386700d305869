import type { Wording } from '../wording';

/** The dossier’s chapters on the data, the conventions and the crude rates. */
export default {
  'dossier.layout.dates': [
    'The data are individual records, with dates.',
    'Les données sont des enregistrements individuels datés.',
  ],
  'dossier.layout.ages': [
    'The data are individual records, with ages and no dates.',
    'Les données sont des enregistrements individuels, avec des âges et sans dates.',
  ],
  'dossier.layout.aggregates': [
    'The data were supplied as counts and exposure, so individual records could not be checked.',
    'Les données ont été fournies sous forme agrégée : les enregistrements individuels n’ont donc pas pu être contrôlés.',
  ],
  'dossier.sources': ['Source files', 'Fichiers sources'],
  'dossier.sources.text': [
    'Each file is identified by its SHA-256 fingerprint, which any change to the file would alter.',
    'Chaque fichier est identifié par son empreinte SHA-256, que toute modification du fichier changerait.',
  ],
  'dossier.file-size': ['{{size, number}} bytes; SHA-256:', '{{size, number}} octets ; SHA-256 :'],
  'dossier.assumptions': ['Assumptions made on the data', 'Hypothèses faites sur les données'],
  'dossier.assumptions.absent': [
    'What was assumed in reading the files is not stored in this copy of the study.',
    'Les hypothèses de lecture des fichiers ne sont pas conservées dans cette copie de l’étude.',
  ],
  'dossier.audit': ['Audit', 'Contrôles'],
  'dossier.audit.found_one': [
    'Of the {{total}} rules applied, one found rows to report.',
    'Sur les {{total}} règles appliquées, une seule a signalé des lignes.',
  ],
  'dossier.audit.found_other': [
    'Of the {{total}} rules applied, {{count}} found rows to report.',
    'Sur les {{total}} règles appliquées, {{count}} ont signalé des lignes.',
  ],
  'dossier.audit.clean': [
    'None of the {{total}} rules applied found anything.',
    'Aucune des {{total}} règles appliquées n’a relevé d’anomalie.',
  ],
  'dossier.audit.table': ['Findings and their treatment', 'Anomalies et traitements'],
  'dossier.audit.rule': ['Rule', 'Règle'],
  'dossier.audit.meaning': ['Meaning', 'Signification'],
  'dossier.audit.treatment': ['Treatment', 'Traitement'],
  'dossier.audit.clear': ['Rules that found nothing: {{rules}}.', 'Règles sans anomalie : {{rules}}.'],
  'dossier.reconciliation.table': [
    'From the rows read to the rows used',
    'Des lignes lues aux lignes retenues',
  ],
  'dossier.portfolio': ['The portfolio', 'Le portefeuille'],
  'dossier.pyramid.age': ['Exposure by age', 'Exposition par âge'],
  'dossier.pyramid.duration': ['Exposure by duration', 'Exposition par ancienneté'],
  'dossier.mean.age': [
    'Weighted by exposure, the mean age is {{mean}}.',
    'Pondéré par l’exposition, l’âge moyen est de {{mean}} ans.',
  ],
  'dossier.mean.duration': [
    'Weighted by exposure, the mean duration is {{mean}} years.',
    'Pondérée par l’exposition, l’ancienneté moyenne est de {{mean}} ans.',
  ],
  'dossier.male-share': [
    'Men make up {{share, percent}} of the exposure of known sex.',
    'Les hommes représentent {{share, percent}} de l’exposition de sexe connu.',
  ],
  'dossier.scale': ['Counted along', 'Échelle de temps'],
  'dossier.weight': ['Weighting', 'Pondération'],
  'dossier.filter': ['Filter on “{{column}}”', 'Filtre sur « {{column}} »'],
  'dossier.ages.age': ['Ages studied', 'Âges étudiés'],
  'dossier.ages.duration': ['Ages at entry studied', 'Âges à l’entrée étudiés'],
  'dossier.status-read': ['Status “{{value}}” read as', 'Statut « {{value}} » lu comme'],
  'dossier.seed': ['Seed of the random draws', 'Graine des tirages aléatoires'],
  'dossier.exit-day.counted': [
    'A life is observed for whole days, from entry to exit, both included, and the event falls at the end of its last day.',
    'Un assuré est observé par jours entiers, de l’entrée à la sortie incluses, et l’événement survient à la fin de son dernier jour.',
  ],
  'dossier.exit-day.not-counted': [
    'Dates are taken as instants, so the day of exit is not observed.',
    'Les dates sont des instants : le jour de sortie n’est pas observé.',
  ],
  'dossier.convention.period': [
    'The period includes its first and last days. An event after it is not counted, and a life with no exit date stays to its end.',
    'La période comprend son premier et son dernier jour. Un événement postérieur n’est pas compté, et un assuré sans date de sortie reste présent jusqu’à son terme.',
  ],
  'dossier.convention.censoring': [
    'A life counts only from its entry (left truncation). Exits for other causes are right-censored, and are assumed to say nothing about the risk studied.',
    'Un assuré ne compte qu’à partir de son entrée (troncature à gauche). Les sorties pour une autre cause sont censurées à droite et supposées non informatives.',
  ],
  'dossier.convention.exposure': [
    'Central exposure is the time actually observed. Initial exposure runs each event on to the end of its interval.',
    'L’exposition centrale est le temps effectivement observé. L’exposition initiale prolonge chaque événement jusqu’à la fin de son intervalle.',
  ],
  'dossier.convention.aggregates': [
    'Where the file gives only one of them, the other follows from E⁰ = E + D/2.',
    'Lorsque le fichier n’en donne qu’une, l’autre se déduit de E⁰ = E + D/2.',
  ],
  'dossier.convention.duration.year': [
    'Durations are completed years since entry, from 0, and rates are yearly.',
    'L’ancienneté est comptée en années révolues depuis l’entrée, à partir de 0, et les taux sont annuels.',
  ],
  'dossier.convention.duration.month': [
    'Durations are completed months since entry, from 0, and rates are monthly.',
    'L’ancienneté est comptée en mois révolus depuis l’entrée, à partir de 0, et les taux sont mensuels.',
  ],
  'dossier.convention.amounts': [
    'Counts are weighted by amounts, then rescaled to vary as a count of lives would; intervals and tests are therefore approximate.',
    'Les effectifs sont pondérés par les montants, puis ramenés à la variabilité d’un comptage en têtes ; intervalles et tests sont donc approchés.',
  ],
  'dossier.sufficiency': ['Criterion for enough data', 'Critère de suffisance des données'],
  'dossier.rates.chart': ['Crude rates and exposure', 'Taux bruts et exposition'],
  'dossier.rates.comment': [
    'A hollow point has too little data. The darker band holds for each point alone, the lighter one for the fitting range as a whole.',
    'Un point creux repose sur trop peu de données. La bande foncée vaut pour chaque point isolément, la bande claire pour l’ensemble de la plage d’ajustement.',
  ],
  'dossier.over': ['{{name, term}}, over {{span}}', '{{name, term}}, sur {{span}}'],
  'dossier.audit.set-aside': [
    'The audit takes out {{rows, number}} of the {{read, number}} rows read, with {{lost}}.',
    'Les contrôles retirent {{rows, number}} des {{read, number}} lignes lues, dont {{lost}}.',
  ],
  'dossier.audit.kept_one': [
    'The rows flagged by one rule are kept as they are.',
    'Les lignes signalées par une règle sont conservées telles quelles.',
  ],
  'dossier.audit.kept_other': [
    'The rows flagged by {{count}} rules are kept as they are.',
    'Les lignes signalées par {{count}} règles sont conservées telles quelles.',
  ],
  'dossier.audit.changed_one': [
    'The rows flagged by one rule are merged or imputed.',
    'Les lignes signalées par une règle sont fusionnées ou imputées.',
  ],
  'dossier.audit.changed_other': [
    'The rows flagged by {{count}} rules are merged or imputed.',
    'Les lignes signalées par {{count}} règles sont fusionnées ou imputées.',
  ],
  'dossier.sufficient': ['Rates that meet it', 'Taux qui y satisfont'],
  'dossier.mean.duration@month': [
    'Weighted by exposure, the mean duration is {{mean}} months.',
    'Pondérée par l’exposition, l’ancienneté moyenne est de {{mean}} mois.',
  ],
} satisfies Wording;
