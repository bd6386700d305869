import type { Wording } from '../wording';

export default {
  'notice.table-not-found': [
    'No life table was found in {{name}}: its layout is not supported. A table needs a column of single ages beside rates (qx) or survivors (lx).',
    'Aucune table de mortalité n’a été trouvée dans {{name}} : sa disposition n’est pas prise en charge. Il faut une colonne d’âges entiers à côté de quotients (qx) ou de survivants (lx).',
  ],
  'notice.table-soa-unsupported': [
    '{{name}} holds a kind of table that is not supported ({{content}}). Use rates by age, by age and year, or by age and duration.',
    '{{name}} contient un type de table qui n’est pas pris en charge ({{content}}). Utilisez des taux par âge, par âge et année, ou par âge et ancienneté.',
  ],
  'notice.table-xml-damaged': [
    '{{name}} is not well-formed XTbML: it may be cut short. Download or export it again.',
    '{{name}} n’est pas un fichier XTbML bien formé : il est peut-être tronqué. Téléchargez-le ou exportez-le de nouveau.',
  ],
  'notice.table-xml-too-deep': [
    '{{name}} passes the limit of {{limit}} nested XML elements. Check that it is an XTbML table.',
    '{{name}} dépasse la limite de {{limit}} éléments XML imbriqués. Vérifiez qu’il s’agit d’une table XTbML.',
  ],
  'notice.table-file-limit': [
    '{{name}} passes the limit of {{cells, number}} cells or {{tables, number}} tables for a table file. Save the table you need in a file of its own.',
    '{{name}} dépasse la limite de {{cells, number}} cellules ou {{tables, number}} tables pour un fichier de table. Enregistrez la table voulue dans un fichier à part.',
  ],
  'notice.table-age-limit': [
    '{{name}} has a figure at age {{age}}, past the limit of {{limit}}. Remove the older ages.',
    '{{name}} a une valeur à {{age}} ans, au-delà de la limite de {{limit}} ans. Supprimez les âges suivants.',
  ],
  'notice.table-year-limit': [
    '{{name}} spans more than the limit of {{limit}} years. Keep only the years you need.',
    '{{name}} couvre plus que la limite de {{limit}} années. Ne gardez que les années utiles.',
  ],
  'notice.table-key-unreadable': [
    'A row of {{name}} has an age, year or duration that is missing or not a whole number. Correct it in the file.',
    'Une ligne de {{name}} a un âge, une année ou une ancienneté absent ou non entier. Corrigez le fichier.',
  ],
  'notice.table-cell-unreadable': [
    'In {{name}}, “{{text}}” at age {{age}} is not a number. Correct it in the file.',
    'Dans {{name}}, « {{text}} » à l’âge {{age}} n’est pas un nombre. Corrigez le fichier.',
  ],
  'notice.table-age-repeated': [
    'In {{name}}, age {{age}} comes twice. Keep one row, or add a column that tells the tables apart, such as sex or year.',
    'Dans {{name}}, l’âge {{age}} figure deux fois. Ne gardez qu’une ligne, ou ajoutez une colonne qui distingue les tables, comme le sexe ou l’année.',
  ],
  'notice.table-age-missing': [
    'In {{name}}, age {{age}} has no figure. A table needs every single age from its first to its last: complete the file.',
    'Dans {{name}}, l’âge {{age}} n’a pas de valeur. Une table doit donner chaque âge du premier au dernier : complétez le fichier.',
  ],
  'notice.table-rate-invalid': [
    'In {{name}}, the rate at age {{age}} comes to {{value, number}}, which is not between 0 and 1. Check that figure and the unit.',
    'Dans {{name}}, le taux à l’âge {{age}} vaut {{value, number}}, hors de l’intervalle de 0 à 1. Vérifiez cette valeur et l’unité.',
  ],
  'notice.table-survivors-rise': [
    'In {{name}}, the survivors rise or turn negative at age {{age}} ({{value, number}}), which gives an impossible rate. Look for a misprint at that age or the one before.',
    'Dans {{name}}, les survivants augmentent ou deviennent négatifs à l’âge {{age}} ({{value, number}}), ce qui donne un taux impossible. Cherchez une coquille à cet âge ou au précédent.',
  ],
  'notice.table-select-unsupported': [
    '{{name}} has figures by duration, but not select rates q with their ultimate rates. Add a column headed “Ultimate”.',
    '{{name}} a des valeurs par ancienneté, mais pas des quotients de sélection suivis de leurs taux ultimes. Ajoutez une colonne intitulée « Ultime ».',
  ],
  'notice.table-scale-incomplete': [
    'The improvement scale in {{name}} lacks some years or ages, or has a rate of 100 % or more. Complete it and check its unit.',
    'Les taux d’amélioration de {{name}} sont incomplets pour certains âges ou années, ou atteignent 100 %. Complétez-les et vérifiez leur unité.',
  ],
  'notice.table-is-a-scale': [
    '{{name}} is an improvement scale, not a life table. Apply it to a table in the Final table step, or choose another file.',
    '{{name}} contient des taux d’amélioration et non une table de mortalité. Appliquez-les à une table à l’étape Table finale, ou choisissez un autre fichier.',
  ],
  'notice.table-quantity-unclear': [
    '{{name}} does not say what its figures are, and they look like neither death rates nor survivors. Say what they are.',
    '{{name}} n’indique pas la nature de ses valeurs, qui ne ressemblent ni à des quotients ni à des survivants. Précisez-la.',
  ],
  'notice.table-quantity-unclear.flag': [
    'Use --holds (--table-holds outside “qxlab table”).',
    'Utilisez --holds (--table-holds hors de « qxlab table »).',
  ],
  'notice.table-may-be-percent': [
    'The rates were read as per 1, which makes mortality very heavy. If they are percentages, say so.',
    'Les taux ont été lus pour 1, ce qui donne une mortalité très lourde. S’il s’agit de pourcentages, précisez-le.',
  ],
  'notice.table-unit-unclear': [
    'The unit of {{name}} is in doubt: its rates, which reach {{largest, number}}, could be per 1, per 100, per 1,000 or more. Say which.',
    'L’unité de {{name}} est incertaine : ses taux, qui atteignent {{largest, number}}, peuvent être pour 1, pour 100, pour 1 000 ou plus. Précisez-la.',
  ],
  'notice.table-unit-unclear.flag': [
    'Use --per (--table-per outside “qxlab table”).',
    'Utilisez --per (--table-per hors de « qxlab table »).',
  ],
  'notice.table-axis-unclear': [
    'In {{name}}, {{first}} to {{last}} could be birth years or calendar years. Say which.',
    'Dans {{name}}, {{first}} à {{last}} peuvent être des années de naissance ou des années civiles. Précisez-le.',
  ],
  'notice.table-axis-unclear.flag': [
    'Use --years-are (--table-years-are outside “qxlab table”).',
    'Utilisez --years-are (--table-years-are hors de « qxlab table »).',
  ],
  'notice.table-several': [
    '{{name}} holds {{found}} tables. Choose one of: {{tables}}.',
    '{{name}} contient {{found}} tables. Choisissez parmi : {{tables}}.',
  ],
  'notice.table-several.flag': [
    'Use --sheet, --block, --column or --sex (--table-sheet and so on outside “qxlab table”).',
    'Utilisez --sheet, --block, --column ou --sex (--table-sheet, etc. hors de « qxlab table »).',
  ],
  'notice.table-selection-empty': [
    'No table of {{name}} has that sheet, block, column, sex or year. Choose one of: {{tables}}.',
    'Aucune table de {{name}} ne correspond à cette feuille, ce bloc, cette colonne, ce sexe ou cette année. Choisissez parmi : {{tables}}.',
  ],
  'notice.table-year-unknown': [
    '{{name}} has no rates for {{year}}. Choose one of its years, from {{first}} to {{last}}.',
    '{{name}} n’a pas de taux pour {{year}}. Choisissez une de ses années, de {{first}} à {{last}}.',
  ],
  'notice.table-has-no-years': [
    '{{name}} has no rates by calendar year, so no year can be chosen. Leave the year out, or choose a generation.',
    '{{name}} n’a pas de taux par année civile : aucune année ne peut être choisie. N’en indiquez pas, ou choisissez une génération.',
  ],
  'notice.table-assumed-survivors': [
    'The figures fall with age, and were read as survivors (lx), not as rates.',
    'Les valeurs décroissent avec l’âge : elles ont été lues comme des survivants (lx) et non comme des taux.',
  ],
  'notice.table-assumed-rates': [
    'The file does not say what its figures are. They were read as death rates (qx).',
    'Le fichier n’indique pas la nature de ses valeurs. Elles ont été lues comme des quotients de mortalité (qx).',
  ],
  'notice.table-assumed-unit': [
    'The file gives no unit. From their size, the rates were read as per {{unit, number}}.',
    'Le fichier n’indique pas d’unité. D’après leur ordre de grandeur, les taux ont été lus pour {{unit, number}}.',
  ],
  'notice.table-assumed-unit.flag': ['--per sets another unit.', '--per fixe une autre unité.'],
  'notice.table-assumed-generations': [
    '{{first}} to {{last}} were read as birth years, not calendar years.',
    '{{first}} à {{last}} ont été lues comme des années de naissance et non comme des années civiles.',
  ],
  'notice.table-assumed-generations.flag': ['--years-are changes that.', '--years-are permet de le changer.'],
  'notice.table-assumed-year': [
    'The file covers {{first}} to {{last}}. The latest year, {{last}}, was read.',
    'Le fichier couvre {{first}} à {{last}}. La dernière année, {{last}}, a été lue.',
  ],
  'notice.table-assumed-year.flag': ['--year chooses another.', '--year en choisit une autre.'],
  'notice.table-assumed-all-years': [
    'The calendar years {{first}} to {{last}} were read together, as a generational table with birth year = year − age.',
    'Les années civiles {{first}} à {{last}} ont été lues ensemble, en table générationnelle où année de naissance = année − âge.',
  ],
  'notice.table-assumed-both-sexes': [
    'The file has a table for each sex. That of both sexes together was read.',
    'Le fichier a une table par sexe. Celle de l’ensemble a été lue.',
  ],
  'notice.table-assumed-both-sexes.flag': ['--sex chooses another.', '--sex en choisit une autre.'],
  'notice.table-assumed-sheet': [
    'The sheet named “Table” was read. The file also holds other figures, in: {{others}}.',
    'La feuille nommée « Table » a été lue. Le fichier contient aussi d’autres valeurs, dans : {{others}}.',
  ],
  'notice.table-assumed-entry-ages': [
    'The ages of the select rates were read as ages at entry. Head the column “Attained age” if they are not.',
    'Les âges des taux de sélection ont été lus comme des âges à l’entrée. Sinon, intitulez la colonne « Âge atteint ».',
  ],
  'notice.table-assumed-closed': [
    'The survivors stop at age {{age}}, where the table was closed with q = 1.',
    'Les survivants s’arrêtent à l’âge {{age}}, où la table a été fermée par q = 1.',
  ],
  'notice.table-last-survivors-unused': [
    'The survivors stop at age {{age}} without dying out, so that age has no rate and the table is not closed. Add a last row of 0 to close it.',
    'Les survivants s’arrêtent à l’âge {{age}} sans s’éteindre : cet âge n’a pas de taux et la table n’est pas fermée. Ajoutez une dernière ligne à 0 pour la fermer.',
  ],
  'notice.table-cut-at-gap': [
    'Age {{age}} has no figure, so the table stops before it.',
    'L’âge {{age}} n’a pas de valeur : la table s’arrête avant lui.',
  ],
  'notice.table-closed-early': [
    'q reaches 1 at age {{age}}, so the later rates were left out. Check that figure.',
    'q atteint 1 à l’âge {{age}} : les taux suivants ont été écartés. Vérifiez cette valeur.',
  ],
  'notice.table-from-central-rates': [
    'The file holds central rates m. They were converted by q = 1 − exp(−m).',
    'Le fichier contient des taux centraux m. Ils ont été convertis par q = 1 − exp(−m).',
  ],
  'notice.table-by-duration': [
    'This table is by duration, not by age. Its durations were read as completed years, from 0.',
    'Cette table est par ancienneté et non par âge. Ses anciennetés ont été lues en années révolues, à partir de 0.',
  ],
  'notice.table-zero-rates': [
    'Some rates are exactly 0 ({{zeros, number}} in all). If they stand for missing figures, empty those cells.',
    'Certains taux valent exactement 0 ({{zeros, number}} en tout). S’ils tiennent lieu de valeurs manquantes, videz ces cellules.',
  ],
  'notice.table-certain-death': [
    'In {{name}}, q is 1 at age {{age}} and lower afterwards. Check that figure, the unit, and whether these are survivors.',
    'Dans {{name}}, q vaut 1 à l’âge {{age}} puis redescend. Vérifiez cette valeur, l’unité, et s’il ne s’agit pas de survivants.',
  ],
} satisfies Wording;
