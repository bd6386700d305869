import type { Wording } from '../wording';

export default {
  'table.source.order-2005': [
    'Order of 20 December 2005; annex to article A132-18 of the Code des assurances',
    'Arrêté du 20 décembre 2005 ; annexe à l’article A132-18 du Code des assurances',
  ],
  'table.source.order-1993': ['Order of 27 April 1993', 'Arrêté du 27 avril 1993'],
  'table.source.insee-1973': [
    'INSEE observations of 1973–1977; legal source not verified',
    'Observations de l’INSEE de 1973 à 1977 ; source réglementaire non vérifiée',
  ],
  'table.source.insee-1960': [
    'INSEE observations of 1960–1964; legal source not verified',
    'Observations de l’INSEE de 1960 à 1964 ; source réglementaire non vérifiée',
  ],
  'table.source.cima-2012': [
    'CIMA regulation of 4 October 2012; annex to article 338 of the CIMA code',
    'Règlement CIMA du 4 octobre 2012 ; annexe à l’article 338 du code CIMA',
  ],
  'notice.table-unknown': [
    '“{{id}}” is not a built-in table. Give a table file, or one of: {{known}}.',
    '« {{id}} » n’est pas une table intégrée. Indiquez un fichier de table, ou l’une de celles-ci : {{known}}.',
  ],
  'notice.table-has-no-shifts': [
    '{{name}} has no statutory age shifts: only TH 00-02 and TF 00-02 do. Use a shift in whole years instead.',
    'La table {{name}} n’a pas de décalages d’âge réglementaires : seules TH 00-02 et TF 00-02 en ont. Utilisez plutôt un décalage en années entières.',
  ],
  'notice.blend-without-weight': [
    'Every weight of the blend is zero. Give at least one table a weight.',
    'Tous les poids du mélange sont nuls. Donnez un poids à au moins une table.',
  ],
  'notice.blend-without-overlap': [
    'The tables of the blend have no age or generation in common. Choose tables that overlap.',
    'Les tables du mélange n’ont aucun âge ou aucune génération en commun. Choisissez des tables qui se recouvrent.',
  ],
  'table.percent': ['{{share, percent}}', '{{share, percent}}'],
  'table.by-exposure': [
    '{{men}} and {{women}}, weighted by each sex’s exposure',
    '{{men}} et {{women}}, pondérées par l’exposition de chaque sexe',
  ],
  'table.with-shifts': ['{{name}} with age shifts', '{{name}} avec décalages d’âge'],
  'table.of-all-lives': ['Graduated table of all lives', 'Table lissée de l’ensemble'],
  'table.of-segment': ['Graduated table of “{{segment}}”', 'Table lissée de « {{segment}} »'],
  'table.share-of': ['{{share, percent}} of {{name}}', '{{share, percent}} de {{name}}'],
  'table.born-in': ['generation {{generation}}', 'génération {{generation}}'],
  'table.shifted-by': ['ages shifted by {{shift}}', 'âges décalés de {{shift}}'],
  'table.from-file': ['Read from {{name}}', 'Lue dans {{name}}'],
  'notice.blend-weights-mismatch': [
    'The blend has {{tables}} tables and {{weights}} weights. Give one weight for each table.',
    'Le mélange compte {{tables}} tables et {{weights}} poids. Donnez un poids par table.',
  ],
  'notice.blend-sexes-unknown': [
    'The data gives no sex, so the reference blends men and women equally. Choose a table, or set the weights, if that is wrong.',
    'Les données n’indiquent pas le sexe : la référence mélange hommes et femmes à parts égales. Sinon, choisissez une table ou fixez les poids.',
  ],
  'notice.table-not-generational': [
    '{{name}} is not a generational table, so no generation can be chosen. Leave the generation out.',
    '{{name}} n’est pas une table générationnelle : aucune génération ne peut être choisie. N’en indiquez pas.',
  ],
  'notice.generation-unknown': [
    'The table has no generation {{generation}}. Choose one from {{first}} to {{last}}.',
    'La table n’a pas de génération {{generation}}. Choisissez-en une de {{first}} à {{last}}.',
  ],
  'notice.shift-leaves-no-age': [
    'A shift of {{shift}} years leaves no age of {{name}} between 0 and 130. Use a smaller shift.',
    'Un décalage de {{shift}} ans ne laisse aucun âge de {{name}} entre 0 et 130 ans. Réduisez le décalage.',
  ],
  'notice.table-not-allowed-here': [
    'A table computed by the study cannot be used here. Choose a statutory or imported table.',
    'Une table calculée par l’étude ne peut pas servir ici. Choisissez une table réglementaire ou importée.',
  ],
  'notice.reference-needs-years': [
    '{{name}} is generational, but the data has no calendar years to give birth years. Choose one of its generations, or a period table.',
    '{{name}} est générationnelle, mais les données n’ont pas d’années civiles dont déduire les années de naissance. Choisissez une de ses générations, ou une table du moment.',
  ],
  'notice.reference-nearest-generation': [
    '{{share, percent}} of the exposure falls outside the generations or years of {{name}}, and takes the rate of the nearest generation. Narrow the period or the ages if that matters.',
    '{{share, percent}} de l’exposition sort des générations ou des années de {{name}} et prend le taux de la génération la plus proche. Restreignez la période ou les âges si cela compte.',
  ],
  'notice.reference-ultimate-only': [
    'The data has no durations, so only the ultimate rates of {{name}} are used. Supply entry dates to use its select rates.',
    'Les données n’ont pas d’ancienneté : seuls les taux ultimes de {{name}} sont utilisés. Fournissez les dates d’entrée pour utiliser ses taux de sélection.',
  ],
  'notice.sheet-too-long': [
    'The sheet “{{name}}” would pass Excel’s limit of {{limit, number}} rows. Download it as CSV.',
    'La feuille « {{name}} » dépasserait la limite d’Excel de {{limit, number}} lignes. Téléchargez-la en CSV.',
  ],
  'table.header.age': ['Age', 'Âge'],
  'table.header.attained-age': ['Attained age', 'Âge atteint'],
  'table.header.nearest': ['nearest birthday', 'anniversaire le plus proche'],
  'table.header.calendar-year': ['difference of years', 'millésime'],
  'table.header.days': ['days / 365.25', 'jours / 365,25'],
  'table.header.by-birth-year': [
    '{{age}} by birth year: q per 1',
    '{{age}} par année de naissance : q pour 1',
  ],
  'table.header.duration': ['Duration', 'Ancienneté'],
  'table.header.ultimate': ['Ultimate', 'Ultime'],
  'table.header.complete-e': ['e (complete)', 'e (complète)'],
  'notice.blend-needs-data': [
    'The blend takes its weights from the exposure, but the study has no data. Give each table a weight.',
    'Le mélange tire ses poids de l’exposition, mais l’étude n’a pas de données. Donnez un poids à chaque table.',
  ],
  'notice.blend-needs-data.flag': [
    'For instance: 52%TH00-02+48%TF00-02.',
    'Par exemple : 52%TH00-02+48%TF00-02.',
  ],
} satisfies Wording;
