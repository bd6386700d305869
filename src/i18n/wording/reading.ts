import type { Wording } from '../wording';

/** What reading a file asks or refuses. */
export default {
  'notice.no-data': [
    'The study has no data yet. Add a file in the Data step.',
    'L’étude n’a pas encore de données. Ajoutez un fichier à l’étape Données.',
  ],
  'notice.file-no-rows': [
    '“{{name}}” has no rows of data. Check that the export finished.',
    '« {{name}} » ne contient aucune ligne de données. Vérifiez que l’export est allé à son terme.',
  ],
  'notice.not-mortality-data': [
    '“{{name}}” does not look like mortality data. A study needs records of lives (dates or ages of entry and exit, and a status), or deaths and exposure by age.',
    '« {{name}} » ne ressemble pas à des données de mortalité. Une étude demande des données individuelles (dates ou âges d’entrée et de sortie, et un statut), ou des décès et des expositions par âge.',
  ],
  'notice.not-mortality-data.flag': [
    'If it is, name its columns with --column ROLE=HEADER.',
    'Si c’en est, désignez ses colonnes avec --column RÔLE=EN-TÊTE.',
  ],
  'notice.file-is-table': [
    '“{{name}}” is a table of rates or survivors, not experience data. Use it as a reference table; a study needs records of lives, or deaths and exposure.',
    '« {{name}} » est une table de taux ou de survivants, et non des données d’expérience. Utilisez-la comme table de référence ; une étude demande des données individuelles, ou des décès et des expositions.',
  ],
  'notice.file-is-table.flag': ['qxlab table reads it.', 'qxlab table sait la lire.'],
  'notice.file-is-curve': [
    '“{{name}}” is a curve of interest rates, not experience data. Use it in the Valuation step.',
    '« {{name}} » est une courbe de taux, et non des données d’expérience. Utilisez-la à l’étape Valorisation.',
  ],
  'notice.file-by-cohort': [
    '“{{name}}” is by year of birth. Use the period files, which are by calendar year.',
    '« {{name}} » est par année de naissance. Utilisez les fichiers du moment (« period »), par année civile.',
  ],
  'notice.file-is-population': [
    '“{{name}}” counts the population on 1 January, which is not exposure. Use the file of exposure to risk.',
    '« {{name}} » dénombre la population au 1er janvier, qui n’est pas une exposition. Utilisez le fichier des expositions au risque.',
  ],
  'notice.limit-years': [
    '“{{name}}” is over the limit of 300 years. Keep the years of the study.',
    '« {{name}} » dépasse la limite de 300 années. Ne gardez que celles de l’étude.',
  ],
  'notice.sheet-unknown': [
    '“{{name}}” has no sheet or block “{{sheet}}”. Its sheets are: {{sheets}}.',
    '« {{name}} » n’a pas de feuille ni de bloc « {{sheet}} ». Ses feuilles sont : {{sheets}}.',
  ],
  'notice.block-choice': [
    '“{{name}}” holds several tables of data: {{blocks}}. Choose which to read.',
    '« {{name}} » contient plusieurs tableaux de données : {{blocks}}. Choisissez ceux à lire.',
  ],
  'notice.block-choice.flag': ['Use --sheet, once for each.', 'Utilisez --sheet, une fois par tableau.'],
  'notice.column-unknown': [
    '“{{name}}” has no column “{{header}}”. Its columns are: {{headers}}.',
    '« {{name}} » n’a pas de colonne « {{header}} ». Ses colonnes sont : {{headers}}.',
  ],
  'notice.column-missing': [
    'No column of “{{name}}” was recognised as “{{term, term}}”. Choose one.',
    'Aucune colonne de « {{name}} » n’a été reconnue comme « {{term, term}} ». Choisissez-en une.',
  ],
  'notice.column-missing.flag': [
    'Use --column {{role}}=HEADER, with one of: {{headers}}.',
    'Utilisez --column {{role}}=EN-TÊTE, parmi : {{headers}}.',
  ],
  'notice.column-tie': [
    'In “{{name}}”, several columns could play the same part: {{headers}}. Choose one.',
    'Dans « {{name}} », plusieurs colonnes peuvent jouer le même rôle : {{headers}}. Choisissez-en une.',
  ],
  'notice.column-tie.flag': ['Use --column {{role}}=HEADER.', 'Utilisez --column {{role}}=EN-TÊTE.'],
  'notice.column-unreadable': [
    'The column “{{header}}” of “{{name}}” holds values such as “{{text}}”, which do not suit its role. Choose another column.',
    'La colonne « {{header}} » de « {{name}} » contient des valeurs comme « {{text}} », qui ne conviennent pas à son rôle. Choisissez une autre colonne.',
  ],
  'notice.column-not-dates': [
    'The column “{{header}}” of “{{name}}” holds years or small numbers, not dates. Give it another role.',
    'La colonne « {{header}} » de « {{name}} » contient des années ou de petits nombres, pas des dates. Donnez-lui un autre rôle.',
  ],
  'notice.column-too-varied': [
    'The column “{{header}}” of “{{name}}” has too many different values for its role. Choose another column.',
    'La colonne « {{header}} » de « {{name}} » a trop de valeurs différentes pour son rôle. Choisissez une autre colonne.',
  ],
  'notice.lines-shifted': [
    'Lines of “{{name}}” have more cells than its header ({{lines}}), as happens when commas both separate columns and mark decimals. Save it with semicolons.',
    'Des lignes de « {{name}} » ont plus de cellules que l’en-tête ({{lines}}), ce qui arrive quand la virgule sert à la fois de séparateur et de décimale. Enregistrez-le avec des points-virgules.',
  ],
  'notice.date-order': [
    'No date of “{{name}}” shows whether the day or the month comes first, as in {{example}}. Say which.',
    'Aucune date de « {{name}} » n’indique si le jour précède le mois, comme dans {{example}}. Précisez l’ordre.',
  ],
  'notice.date-order.flag': [
    'Use --date-order dmy or --date-order mdy.',
    'Utilisez --date-order dmy ou --date-order mdy.',
  ],
  'notice.date-order-mixed': [
    'The dates of “{{name}}” are not all in the same order ({{examples}}). Correct the file, or choose an order: the dates that do not fit it will be listed by the audit.',
    'Les dates de « {{name}} » ne sont pas toutes dans le même ordre ({{examples}}). Corrigez le fichier, ou choisissez un ordre : l’audit signalera les dates qui ne le suivent pas.',
  ],
  'notice.date-order-mixed.flag': [
    'Use --date-order dmy or --date-order mdy.',
    'Utilisez --date-order dmy ou --date-order mdy.',
  ],
  'notice.decimal-mark': [
    'Nothing in “{{name}}” shows whether {{example}} has decimals or thousands. Say which decimal mark it uses.',
    'Rien dans « {{name}} » n’indique si {{example}} comporte des décimales ou des milliers. Précisez son séparateur décimal.',
  ],
  'notice.decimal-mark.flag': [
    'Use --decimal comma or --decimal point.',
    'Utilisez --decimal comma ou --decimal point.',
  ],
  'notice.statuses-unknown_one': [
    'This status is not known: {{values}}. Say what it means.',
    'Ce statut n’est pas connu : {{values}}. Précisez sa signification.',
  ],
  'notice.statuses-unknown_other': [
    'These statuses are not known: {{values}}. Say what each means.',
    'Ces statuts ne sont pas connus : {{values}}. Précisez leur signification.',
  ],
  'notice.statuses-unknown.flag': [
    'Use --status VALUE=CAUSE (death, in-force, lapse, other…), or name the values to count with --event.',
    'Utilisez --status VALEUR=CAUSE (death, in-force, lapse, other…), ou désignez les valeurs à compter avec --event.',
  ],
  'notice.status-missing': [
    'Nothing in “{{name}}” says who died. Choose a column of status or of death dates, or add a file of deaths by id.',
    'Rien dans « {{name}} » n’indique les décès. Choisissez une colonne de statut ou de date de décès, ou ajoutez un fichier de décès par identifiant.',
  ],
  'notice.status-missing.flag': [
    'Use --column status=HEADER or --column death=HEADER.',
    'Utilisez --column status=EN-TÊTE ou --column death=EN-TÊTE.',
  ],
  'notice.survivors-unobserved': [
    'By the column “{{header}}” of “{{name}}”, every survivor leaves at the age of entry, and so has no exposure. Choose the column that holds the time observed.',
    'D’après la colonne « {{header}} » de « {{name}} », tous les survivants sortent à leur âge d’entrée, donc sans exposition. Choisissez la colonne de la durée d’observation.',
  ],
  'notice.survivors-unobserved.flag': [
    'Use --column timeObserved=HEADER.',
    'Utilisez --column timeObserved=EN-TÊTE.',
  ],
  'notice.matrix-repeats': [
    '“{{name}}” has the row “{{label}}” twice. Keep one matrix in each sheet.',
    '« {{name}} » contient deux fois la ligne « {{label}} ». Gardez une seule matrice par feuille.',
  ],
  'notice.files-differ': [
    'These files do not hold the same kind of data, and cannot feed one study: {{names}}. Remove one, or check their columns.',
    'Ces fichiers ne contiennent pas le même type de données et ne peuvent alimenter une même étude : {{names}}. Retirez-en un, ou vérifiez leurs colonnes.',
  ],
  'notice.figures-unnamed': [
    '“{{name}}” holds figures by age and year, and does not say what they are. If they are deaths or exposure, add the other file of the pair; if they are rates, use them as a reference table.',
    '« {{name}} » contient des valeurs par âge et par année sans en préciser la nature. S’il s’agit de décès ou d’expositions, ajoutez l’autre fichier ; s’il s’agit de taux, utilisez-les comme table de référence.',
  ],
  'notice.figures-unnamed.flag': [
    'Give the deaths first, then --exposure FILE.',
    'Donnez les décès, puis --exposure FICHIER.',
  ],
  'notice.exposure-missing': [
    '“{{name}}” holds deaths but no exposure. Add the file of exposure, or choose its column.',
    '« {{name}} » contient des décès mais pas d’exposition. Ajoutez le fichier des expositions, ou choisissez leur colonne.',
  ],
  'notice.exposure-missing.flag': [
    'Use --exposure FILE or --column exposure=HEADER.',
    'Utilisez --exposure FICHIER ou --column exposure=EN-TÊTE.',
  ],
  'notice.deaths-missing': [
    '“{{name}}” holds exposure but no deaths. Add the file of deaths, or choose their column.',
    '« {{name}} » contient des expositions mais pas de décès. Ajoutez le fichier des décès, ou choisissez leur colonne.',
  ],
  'notice.deaths-missing.flag': [
    'Give the deaths first, then --exposure FILE; or use --column deaths=HEADER.',
    'Donnez les décès, puis --exposure FICHIER ; ou utilisez --column deaths=EN-TÊTE.',
  ],
  'notice.pair-differs': [
    'The deaths of “{{deaths}}” and the exposure of “{{exposure}}” are not by the same ages, years and sexes. Use files with the same cells.',
    'Les décès de « {{deaths}} » et les expositions de « {{exposure}} » ne portent pas sur les mêmes âges, années et sexes. Utilisez des fichiers au même découpage.',
  ],
  'notice.pair-repeats': [
    '“{{name}}” gives the exposure of one cell twice, so its deaths cannot be matched. Keep one row for each cell.',
    '« {{name}} » donne deux fois l’exposition d’une même cellule : les décès ne peuvent y être rattachés. Gardez une ligne par cellule.',
  ],
  'notice.pair-swapped': [
    'The deaths of “{{deaths}}” far exceed the exposure of “{{exposure}}”. Check that the two are not swapped.',
    'Les décès de « {{deaths}} » dépassent de loin les expositions de « {{exposure}} ». Vérifiez que les deux ne sont pas intervertis.',
  ],
  'notice.lives-missing': [
    '“{{name}}” lists deaths but has no entry dates. Add the file of lives, or choose the column of entry dates.',
    '« {{name}} » liste des décès sans date d’entrée. Ajoutez le fichier des assurés, ou choisissez la colonne des dates d’entrée.',
  ],
  'notice.deaths-need-ids': [
    'The deaths of “{{name}}” are matched by id, and the lives have none. Choose their column of ids.',
    'Les décès de « {{name}} » sont rapprochés par identifiant, or les assurés n’en ont pas. Choisissez leur colonne d’identifiants.',
  ],
  'notice.deaths-match-nobody': [
    'No id of “{{name}}” is among the lives. Check both columns of ids, leading zeros included.',
    'Aucun identifiant de « {{name}} » ne figure parmi les assurés. Vérifiez les deux colonnes d’identifiants, zéros initiaux compris.',
  ],
} satisfies Wording;
