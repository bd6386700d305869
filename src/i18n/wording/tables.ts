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
} satisfies Wording;
