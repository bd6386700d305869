import type { Wording } from '../wording';

export default {
  'notice.care-assumed': [
    'The file has dates of entry into dependency, so the study measures “{{measure, term}}”. Change that under “This study measures”.',
    'Le fichier comporte des dates d’entrée en dépendance : l’étude mesure donc « {{measure, term}} ». Cela se modifie sous « L’étude mesure ».',
  ],
  'notice.incidence-needs-healthy': [
    'Every life in the data enters already dependent, so there is no healthy exposure to measure incidence on. Add the healthy lives, or measure exits from dependency.',
    'Tous les assurés entrent déjà dépendants : aucune exposition d’autonomes ne permet de mesurer l’incidence. Ajoutez les autonomes, ou mesurez les sorties de dépendance.',
  ],
  'notice.split-on-outcome': [
    '“{{name}}” is only known for those who became dependent, so it cannot split the healthy exposure. Filter on it instead: all the exposure is then kept, and entries at the other levels censor.',
    '« {{name}} » n’est connu que pour les assurés devenus dépendants et ne peut donc pas répartir l’exposition des autonomes. Filtrez plutôt sur cette colonne : toute l’exposition est alors conservée et les entrées aux autres niveaux sont censurées.',
  ],
  'notice.care-law-missing': [
    'Long-term care needs a law of {{law, term}}. Import one, or give a constant intensity.',
    'La dépendance demande une loi {{law, term}}. Importez-en une, ou indiquez une intensité constante.',
  ],
  'notice.care-law-missing.flag': ['Use --{{flag}}.', 'Utilisez --{{flag}}.'],
  'notice.care-law-not-studied': [
    'The study no longer builds a law of {{law, term}}. Choose another law, or turn the study back and keep a copy of it.',
    'L’étude ne construit plus de loi {{law, term}}. Choisissez une autre loi, ou revenez à ce sujet et conservez-en une copie.',
  ],
  'notice.care-law-starts-late': [
    'The study’s law of continuance only starts at duration {{first}}. Extend it down to 0 in the Final table step.',
    'La loi de maintien de l’étude ne commence qu’à l’ancienneté {{first}}. Prolongez-la jusqu’à 0 à l’étape Table finale.',
  ],
  'notice.care-premiums-assumed': [
    'Policies without a premium ({{count, number}}) are given the level premium of the tariff, at their age at the start, or today without a start date. Write 0 for those that are paid up.',
    'Les contrats sans prime ({{count, number}}) reçoivent la prime nivelée du tarif, à leur âge à la souscription ou, sans date d’effet, à leur âge actuel. Indiquez 0 pour ceux qui sont libérés.',
  ],
  'notice.care-one-state-only': [
    'The lives in force are only those in the state that the study measures: the healthy for incidence, the dependent for continuance. Load a file of policies to value both.',
    'Les assurés en vigueur sont seulement ceux de l’état étudié : les autonomes pour l’incidence, les dépendants pour le maintien. Chargez un fichier de contrats pour évaluer les deux.',
  ],
  'notice.care-law-simulated': [
    'A law of dependency is simulated, and must not value real policies. Import your own.',
    'Une loi de dépendance est simulée et ne doit pas servir à évaluer des contrats réels. Importez la vôtre.',
  ],
  'notice.care-margin-unused': [
    'The study’s law of dependency is taken before its margin, for the reserves too. To value with the margin, export the final table and import it as the law.',
    'La loi de dépendance de l’étude est prise avant sa marge, y compris pour les provisions. Pour évaluer avec la marge, exportez la table finale et importez-la comme loi.',
  ],
  'notice.care-incidence-held': [
    'A law of incidence stops at age {{age}}, and its last rate is held beyond. That understates the claims of the oldest: extend the law.',
    'Une loi d’incidence s’arrête à {{age}} ans et son dernier taux est conservé au-delà. Cela sous-estime les sinistres aux grands âges : prolongez la loi.',
  ],
  'notice.care-partial-on-total': [
    'Claims in partial dependency ({{count, number}}) are valued on the continuance of total dependency, which is usually shorter. Give them their own law.',
    'Les sinistres en dépendance partielle ({{count, number}}) sont évalués avec le maintien en dépendance totale, en général plus court. Donnez-leur leur propre loi.',
  ],
  'notice.care-incidence-not-by-age': [
    '“{{name}}” is not a table by age alone. A law of incidence needs one rate for each age, and optionally each sex.',
    '« {{name}} » n’est pas une table par âge seul. Une loi d’incidence demande un taux par âge, et éventuellement par sexe.',
  ],
  'notice.care-continuance-not-found': [
    'No law of continuance was found in “{{name}}”. It needs a column of durations with a column q or l, or a row for each age at entry with durations 0, 1, 2… across.',
    'Aucune loi de maintien n’a été trouvée dans « {{name}} ». Il faut une colonne d’anciennetés avec une colonne q ou l, ou une ligne par âge à l’entrée avec les anciennetés 0, 1, 2… en colonnes.',
  ],
  'notice.care-continuance-several': [
    'Several sheets of “{{name}}” could be the law of continuance. Save the right one as a file of its own.',
    'Plusieurs feuilles de « {{name}} » pourraient être la loi de maintien. Enregistrez la bonne dans un fichier à part.',
  ],
  'notice.care-unit-unknown': [
    '“{{name}}” does not say whether its durations are months or years. Write one of these words in their header.',
    '« {{name}} » ne dit pas si ses anciennetés sont en mois ou en années. Écrivez l’un de ces mots dans leur en-tête.',
  ],
  'notice.care-durations-broken': [
    'In “{{name}}”, line {{line}}, a duration is skipped or repeated. For each sex and age at entry they must run 0, 1, 2…',
    'Dans « {{name}} », ligne {{line}}, une ancienneté manque ou se répète. Pour chaque sexe et âge à l’entrée, elles doivent se suivre : 0, 1, 2…',
  ],
  'notice.care-figure-invalid': [
    'In “{{name}}”, line {{line}}, a figure is unreadable or impossible. Survivors cannot rise, and rates lie between 0 and 1 unless their header says % or ‰.',
    'Dans « {{name}} », ligne {{line}}, une valeur est illisible ou impossible. Les effectifs ne peuvent pas croître, et les taux sont entre 0 et 1, sauf si leur en-tête indique % ou ‰.',
  ],
  'notice.care-group-invalid': [
    'In “{{name}}”, line {{line}}, the sex or the age at entry cannot be read. Write M or F, and a whole age or a band such as 75-84.',
    'Dans « {{name}} », ligne {{line}}, le sexe ou l’âge à l’entrée est illisible. Écrivez H ou F, et un âge entier ou une tranche comme 75-84.',
  ],
  'notice.care-read-survivors': [
    'The figures of “{{name}}” are read as the numbers still dependent.',
    'Les valeurs de « {{name}} » sont lues comme des effectifs encore dépendants.',
  ],
  'notice.care-read-rates': [
    'The figures of “{{name}}” are read as rates of exit over each period.',
    'Les valeurs de « {{name}} » sont lues comme des taux de sortie de chaque période.',
  ],
} satisfies Wording;
