import type { Wording } from '../wording';

export default {
  'noun.events': ['deaths', 'décès'],
  'noun.events@surrender': ['surrenders', 'rachats'],
  'noun.events@dependency-entry': ['new claims', 'sinistres'],
  'noun.events@dependency-exit': ['terminations', 'cas de sortie'],
  'noun.Events': ['Deaths', 'Décès'],
  'noun.Events@surrender': ['Surrenders', 'Rachats'],
  'noun.Events@dependency-entry': ['New claims', 'Sinistres'],
  'noun.Events@dependency-exit': ['Terminations', 'Cas de sortie'],
  'noun.place': ['age', 'âge'],
  'noun.place@duration': ['duration', 'ancienneté'],
  'noun.places': ['ages', 'âges'],
  'noun.places@duration': ['durations', 'anciennetés'],
  'noun.rateUnit': ['‰', '‰'],
  'noun.rateUnit@surrender': ['%', '%'],
  'noun.rateUnit@dependency-exit': ['%', '%'],
  'notice.subject-changed': [
    'The candidates and the finishing steps start again from the defaults for this subject. Undo brings the old ones back.',
    'Les candidats et la finalisation repartent des choix usuels pour ce sujet. Annuler rétablit les précédents.',
  ],
  'notice.subject-assumed': [
    'The file mostly records surrenders and has no birth dates, so the study measures surrenders. Change that under “This study measures”.',
    'Le fichier enregistre surtout des rachats et n’a pas de dates de naissance : l’étude mesure donc les rachats. Cela se modifie sous « L’étude mesure ».',
  ],
  'notice.fit-band-without-deaths@event': [
    'The band {{first}}–{{last}} has no {{events}}, so its factor would be 0. Merge it with a neighbour.',
    'La tranche {{first}}–{{last}} ne compte pas de {{events}} : son coefficient serait nul. Regroupez-la avec une voisine.',
  ],
} satisfies Wording;
