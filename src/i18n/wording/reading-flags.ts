import type { Wording } from '../wording';

export default {
  'flag.column': [
    'Give a role to a column; repeatable. ROLE= leaves the role empty',
    'Donne un rôle à une colonne ; répétable. RÔLE= laisse le rôle vide',
  ],
  'flag.sheet': [
    'The sheet to read, or the block whose corner is that cell',
    'La feuille à lire, ou le bloc dont cette cellule est le coin',
  ],
  'flag.header-row': [
    'The row of headers, from 1; 0 if there is none',
    'La ligne des en-têtes, à partir de 1 ; 0 s’il n’y en a pas',
  ],
  'flag.date-order': [
    'The order of day, month and year, where the dates leave it open',
    'L’ordre du jour, du mois et de l’année, si les dates ne l’indiquent pas',
  ],
  'flag.decimal': [
    'The decimal mark, where the numbers leave it open',
    'Le séparateur décimal, si les nombres ne l’indiquent pas',
  ],
  'flag.epoch': [
    'The year from which a text file counts Excel date serials',
    'L’année d’origine des numéros de série Excel d’un fichier texte',
  ],
  'flag.exposure': [
    'The exposure that goes with a file of deaths',
    'Les expositions qui accompagnent un fichier de décès',
  ],
  'flag.status': [
    'What a status means: death, in-force, lapse, surrender, other…; repeatable',
    'Le sens d’un statut : death, in-force, lapse, surrender, other… ; répétable',
  ],
  'flag.sex-code': [
    'What a code of sex means: male, female or unknown; repeatable',
    'Le sens d’un code de sexe : male, female ou unknown ; répétable',
  ],
  'notice.file-twice': [
    '“{{name}}” has the same contents as another file of the study, and would count twice. Give it once.',
    '« {{name}} » a le même contenu qu’un autre fichier de l’étude, et compterait deux fois. Ne le donnez qu’une fois.',
  ],
  'notice.statuses-censor': [
    'These statuses are not known, and end the observation without counting as events: {{values}}.',
    'Ces statuts ne sont pas connus : ils mettent fin à l’observation sans compter comme événements : {{values}}.',
  ],
} satisfies Wording;
