import type { Wording } from '../wording';

export default {
  'frame.steps': ['Steps', 'Étapes'],
  'frame.group.table': ['Experience table', 'Table d’expérience'],
  'frame.group.further': ['Going further', 'Pour aller plus loin'],
  'frame.home': ['Open another study', 'Ouvrir une autre étude'],
  'frame.study-name': ['Name of the study', 'Nom de l’étude'],
  'frame.simulated': ['Simulated data', 'Données simulées'],
  'frame.language': ['Language', 'Langue'],
  'frame.undo': ['Undo', 'Annuler la modification'],
  'frame.redo': ['Redo', 'Rétablir'],
  'frame.segment': ['Segment', 'Segment'],
  'frame.all-lives': ['All lives', 'Ensemble'],
  'frame.no-data': ['This study has no data yet', 'Cette étude n’a pas encore de données'],
  'frame.no-data-text': [
    'Add a file of insured lives, or of deaths and exposure.',
    'Ajoutez un fichier d’assurés, ou de décès et d’expositions.',
  ],
  'frame.go-to-data': ['Go to Data', 'Aller aux données'],
  'notice.update-waiting': [
    'A new version of qxlab is ready. It starts once you have closed its tabs; your studies are kept.',
    'Une nouvelle version de qxlab est prête. Elle démarrera une fois ses onglets fermés ; vos études sont conservées.',
  ],
  'start.title': [
    'From insured lives to an experience table',
    'Du fichier d’assurés à la table d’expérience',
  ],
  'start.lead': [
    'Crude rates, graduation, tests, closure and reserves, in one study that a reviewer can recompute.',
    'Taux bruts, lissage, tests, fermeture et provisions, dans une étude que le certificateur peut recalculer.',
  ],
  'start.drop': ['Drop your data or a saved study here', 'Déposez ici vos données ou une étude enregistrée'],
  'start.formats': [
    'Individual records, or deaths and exposure. CSV, Excel, Parquet, or cells pasted from a spreadsheet.',
    'Données individuelles, ou décès et expositions. CSV, Excel, Parquet, ou cellules collées depuis un tableur.',
  ],
  'start.choose': ['Choose files', 'Choisir des fichiers'],
  'start.privacy': ['Your data stays on this computer.', 'Vos données restent sur cet ordinateur.'],
  'start.empty': ['Start an empty study', 'Commencer une étude vide'],
  'start.back': ['Back to the open study', 'Revenir à l’étude ouverte'],
} satisfies Wording;
