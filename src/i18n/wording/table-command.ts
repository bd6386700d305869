import type { Wording } from '../wording';

export default {
  'flag.table-sheet': ['The sheet that holds the table', 'La feuille qui contient la table'],
  'flag.table-block': [
    'The block of the table in its sheet, from 1',
    'Le bloc de la table dans sa feuille, à partir de 1',
  ],
  'flag.table-column': [
    'The header of the table, or words from it',
    'L’en-tête de la table, ou des mots de celui-ci',
  ],
  'flag.table-holds': ['What the figures of the table file are', 'La nature des valeurs du fichier de table'],
  'flag.table-per': [
    'The rates of the table are per 1, 100, 1000, 100000…',
    'Les taux de la table sont pour 1, 100, 1000, 100000…',
  ],
  'flag.table-years-are': [
    'The years of the table are birth years or calendar years',
    'Les années de la table sont de naissance ou civiles',
  ],
  'flag.table-year': [
    'The calendar year of the table, or all as generations',
    'L’année civile de la table, ou toutes par génération',
  ],
  'flag.table-basis': ['The age basis of the table file', 'La définition de l’âge du fichier de table'],
  'flag.table-generation': [
    'Keep one birth year of a generational table',
    'Ne garder qu’une génération d’une table générationnelle',
  ],
  'flag.table-shifted': [
    'Apply the statutory age shifts of TH and TF 00-02',
    'Appliquer les décalages d’âge réglementaires des TH et TF 00-02',
  ],
  'flag.table-shift': ['Read the table at age x + YEARS', 'Lire la table à l’âge x + YEARS'],
  'flag.table-factor': ['Multiply the rates of the table by F', 'Multiplier les taux de la table par F'],
  'flag.table-sex': ['The sex to read from the table file', 'Le sexe à lire dans le fichier de table'],
  'notice.blend-invalid': [
    '“{{text}}” is not a blend. Give each table a weight, adding up to 100 %, as in 52%TH00-02+48%TF00-02.',
    '« {{text}} » n’est pas un mélange. Donnez à chaque table un poids, pour un total de 100 %, comme dans 52%TH00-02+48%TF00-02.',
  ],
  'command.table': [
    'Print a statutory table, a blend or a table file, with its life functions',
    'Afficher une table réglementaire, un mélange ou un fichier de table, avec ses fonctions biométriques',
  ],
  'flag.table-close': ['Close the table by this method', 'Fermer la table par cette méthode'],
  'flag.table-rate': [
    'Add commutation numbers, annuities and insurances at this rate, such as 0.02',
    'Ajouter les commutations, rentes et capitaux décès à ce taux, par exemple 0.02',
  ],
  'flag.table-out': [
    'Also write the table as .csv, .xlsx or .xml (XTbML)',
    'Écrire aussi la table en .csv, .xlsx ou .xml (XTbML)',
  ],
  'notice.table-of-other-sex': [
    '{{name}} is a table for {{sex, term}}. Choose another table, or leave --sex out.',
    'La table {{name}} concerne la population suivante : {{sex, term}}. Choisissez-en une autre, ou retirez --sex.',
  ],
  'notice.table-left-open': [
    'The table never reaches q = 1 for some or all lives, so their life expectancy is undefined.',
    'La table n’atteint pas q = 1 pour tout ou partie des têtes : leur espérance de vie n’est pas définie.',
  ],
  'notice.table-left-open.flag': ['--close closes it.', '--close permet de la fermer.'],
} satisfies Wording;
