import type { Wording } from '../wording';

export default {
  'command.fit': ['Graduate the crude rates with one model', 'Lisser les taux bruts par un modèle'],
  'command.fit.model': [
    'The model, such as whittaker-henderson, brass or makeham',
    'Le modèle, par exemple whittaker-henderson, brass ou makeham',
  ],
  'command.fit.ages': [
    'The ages or durations fitted; by default, those with enough data',
    'Les âges ou anciennetés ajustés ; par défaut, ceux qui ont assez de données',
  ],
  'command.fit.reference': [
    'The reference: a statutory id, a blend or a file',
    'La référence : une table réglementaire, un mélange ou un fichier',
  ],
  'command.fit.segment': ['With --split, the level to fit', 'Avec --split, la modalité à ajuster'],
  'notice.fit-range-suggested': [
    'The fit covers {{first}} to {{last}}, the range with enough data. Use --ages for another.',
    'L’ajustement couvre {{first}} à {{last}}, la plage qui a assez de données. Utilisez --ages pour en changer.',
  ],
  'notice.fit-reference-assumed': [
    'The reference is TH 00-02 and TF 00-02, blended by exposure. Use --reference for another.',
    'La référence est le mélange de TH 00-02 et TF 00-02 selon l’exposition. Utilisez --reference pour en changer.',
  ],
  'notice.fit-needs-reference.flag': ['Use --reference TABLE.', 'Utilisez --reference TABLE.'],
  'notice.fit-needs-segments.flag': [
    'Use --split COLUMN --segment LEVEL.',
    'Utilisez --split COLUMN --segment LEVEL.',
  ],
  'notice.fit-pair-without-surface.flag': [
    'Use --by year or --by duration.',
    'Utilisez --by year ou --by duration.',
  ],
} satisfies Wording;
