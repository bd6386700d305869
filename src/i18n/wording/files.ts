import type { Wording } from '../wording';

export default {
  'notice.file-empty': [
    '“{{name}}” is empty. Check that the export finished, and try again.',
    '« {{name}} » est vide. Vérifiez que l’export est allé à son terme, puis réessayez.',
  ],
  'notice.file-format': [
    '“{{name}}” is not a file of rows and columns. Use CSV, Excel, Parquet or Human Mortality Database text.',
    '« {{name}} » n’est pas un fichier de lignes et de colonnes. Utilisez un fichier CSV, Excel, Parquet ou un texte de la Human Mortality Database.',
  ],
  'notice.file-archive': [
    '“{{name}}” is an archive or a document, not a workbook. Unpack it and use the data file inside.',
    '« {{name}} » est une archive ou un document, pas un classeur. Décompressez-le et utilisez le fichier de données qu’il contient.',
  ],
  'notice.file-damaged': [
    '“{{name}}” is damaged or cut short. Export it again, or save it as CSV.',
    '« {{name}} » est endommagé ou incomplet. Exportez-le de nouveau, ou enregistrez-le en CSV.',
  ],
  'notice.file-protected': [
    '“{{name}}” is protected by a password. Save a copy without one.',
    '« {{name}} » est protégé par un mot de passe. Enregistrez-en une copie sans protection.',
  ],
  'notice.file-changed': [
    'A file of the study was moved or changed since it was chosen. Remove it from the study, then add it again.',
    'Le fichier n’est plus lisible : il a été déplacé ou modifié depuis son ouverture. Retirez-le de l’étude, puis ajoutez-le de nouveau.',
  ],
  'notice.file-quotes': [
    'Many lines of “{{name}}” have quotation marks that do not pair up. Export it again as standard CSV.',
    'De nombreuses lignes de « {{name}} » ont des guillemets non appariés. Exportez-le de nouveau en CSV standard.',
  ],
  'notice.limit-file-size': [
    '“{{name}}” is over the limit of 2 GB. Remove the columns that the study does not need, or aggregate it.',
    '« {{name}} » dépasse la limite de 2 Go. Retirez les colonnes inutiles à l’étude, ou agrégez-le.',
  ],
  'notice.limit-document-size': [
    '“{{name}}” is over the limit of 100 MB for a workbook, an XML file or a table. Save large data as CSV.',
    '« {{name}} » dépasse la limite de 100 Mo pour un classeur, un fichier XML ou une table. Enregistrez les données volumineuses en CSV.',
  ],
  'notice.limit-unpacked': [
    '“{{name}}” is over the limit of 1 GB once unpacked. Save the sheet as CSV.',
    '« {{name}} » dépasse la limite de 1 Go une fois décompressé. Enregistrez la feuille en CSV.',
  ],
  'notice.limit-nesting': [
    '“{{name}}” is over the limit of 64 nested XML elements. Save the sheet as CSV.',
    '« {{name}} » dépasse la limite de 64 éléments XML imbriqués. Enregistrez la feuille en CSV.',
  ],
  'notice.limit-rows': [
    '“{{name}}” is over the limit of 20 million rows. Split it by segment, or aggregate it.',
    '« {{name}} » dépasse la limite de 20 millions de lignes. Scindez-le par segment, ou agrégez-le.',
  ],
  'notice.limit-columns': [
    '“{{name}}” is over the limit of 500 columns. Keep only those that the study needs.',
    '« {{name}} » dépasse la limite de 500 colonnes. Ne gardez que celles dont l’étude a besoin.',
  ],
  'notice.limit-line': [
    'A line of “{{name}}” is over the limit of 1 MB. Check that the file has one record on each line.',
    'Une ligne de « {{name}} » dépasse la limite de 1 Mo. Vérifiez que le fichier contient un enregistrement par ligne.',
  ],
} satisfies Wording;
