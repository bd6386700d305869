import type { Wording } from '../wording';

export default {
  'command.rates': [
    'Crude rates by age or duration, from records or aggregates',
    'Taux bruts par âge ou ancienneté, sur données individuelles ou agrégées',
  ],
  'flag.by': ['Add a second dimension', 'Ajouter une seconde dimension'],
  'flag.from': ['The first day of the period', 'Le premier jour de la période'],
  'flag.to': [
    'The last day of the period; by default the latest entry or death',
    'Le dernier jour de la période ; par défaut la dernière entrée ou le dernier décès',
  ],
  'flag.estimator': [
    'kaplan-meier, hoem, central, actuarial or nelson-aalen',
    'kaplan-meier, hoem, central, actuarial ou nelson-aalen',
  ],
  'flag.exit-day': [
    'Whether a life is observed on its exit day',
    'Si l’assuré est observé le jour de sa sortie',
  ],
  'flag.event': [
    'The statuses or causes counted; the others censor',
    'Les statuts ou causes comptés ; les autres censurent',
  ],
  'flag.scale': ['Count along age, or time since entry', 'Compter selon l’âge, ou l’ancienneté'],
  'flag.where': [
    'Keep the rows with this value; repeatable',
    'Garder les lignes qui ont cette valeur ; répétable',
  ],
  'flag.sex': ['The sex to read', 'Le sexe à lire'],
  'flag.measure': [
    'death, surrender, dependency-entry or dependency-exit',
    'death, surrender, dependency-entry ou dependency-exit',
  ],
  'flag.unit': ['The unit of durations', 'L’unité des anciennetés'],
  'flag.age-basis': ['exact, nearest, calendar-year or days', 'exact, nearest, calendar-year ou days'],
  'flag.weight': ['Count by lives or by amounts', 'Compter en têtes ou en montants'],
  'flag.select-years': [
    'Drop the first N years of each contract',
    'Exclure les N premières années de chaque contrat',
  ],
  'flag.entered-from': ['Keep the entries from this day on', 'Garder les entrées à partir de ce jour'],
  'flag.only-ages': [
    'Observe these ages only; by duration, these ages at entry',
    'N’observer que ces âges ; par ancienneté, ces âges à l’entrée',
  ],
  'flag.late-factors': [
    'Multiply the events of the last months, the latest first',
    'Multiplier les événements des derniers mois, le dernier d’abord',
  ],
  'flag.treat': [
    'set-aside, keep, merge or impute what an audit rule finds; repeatable',
    'Traiter les constats d’une règle d’audit : set-aside, keep, merge ou impute ; répétable',
  ],
  'flag.split': ['One table for each value of this column', 'Une table par valeur de cette colonne'],
  'flag.interval': ['The pointwise intervals', 'Les intervalles ponctuels'],
  'flag.level': ['The confidence level, such as 0.95', 'Le niveau de confiance, par exemple 0.95'],
  'flag.band': ['The simultaneous band', 'La bande simultanée'],
  'notice.period-end-assumed.flag': ['Use --to.', 'Utilisez --to.'],
  'notice.late-reporting.flag': [
    'Use --to {{cutOff}}, or --late-factors.',
    'Utilisez --to {{cutOff}}, ou --late-factors.',
  ],
  'notice.scale-fixed': [
    'These aggregates are counted along one scale ({{scale, term}}) and cannot be counted along another. Leave out --scale.',
    'Ces données agrégées sont comptées selon une échelle ({{scale, term}}) et ne peuvent l’être selon une autre. Retirez --scale.',
  ],
} satisfies Wording;
