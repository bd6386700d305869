import type { Wording } from '../wording';

/** What reading a file took for granted, and the names of the roles. */
export default {
  'notice.block-chosen': [
    'In “{{name}}”, the table read is {{block}}.',
    'Dans « {{name}} », le tableau lu est {{block}}.',
  ],
  'notice.column-guessed': [
    'From its contents, the column “{{header}}” of “{{name}}” is taken as “{{term, term}}”.',
    'D’après son contenu, la colonne « {{header}} » de « {{name}} » est lue comme « {{term, term}} ».',
  ],
  'notice.lines-skipped_one': [
    'Line {{lines}} of “{{name}}” is a total, a header or a note, and is not read.',
    'La ligne {{lines}} de « {{name}} » est un total, un en-tête ou une note : elle n’est pas lue.',
  ],
  'notice.lines-skipped_other': [
    '{{count, number}} lines of “{{name}}” are totals, headers or notes, and are not read: {{lines}}.',
    '{{count, number}} lignes de « {{name}} » sont des totaux, des en-têtes ou des notes, et ne sont pas lues : {{lines}}.',
  ],
  'notice.lines-overlong': [
    'Lines of “{{name}}” have more cells than its header ({{lines}}). The extra cells are ignored; check that the others are not shifted.',
    'Des lignes de « {{name}} » ont plus de cellules que l’en-tête ({{lines}}). Les cellules en trop sont ignorées ; vérifiez que les autres ne sont pas décalées.',
  ],
  'notice.subtotals-skipped': [
    'Rows of “{{name}}” that add up other rows are left out, so that nothing counts twice: {{count, number}}.',
    'Les lignes de « {{name}} » qui en totalisent d’autres sont écartées, pour ne rien compter deux fois : {{count, number}}.',
  ],
  'notice.serials-from-1900': [
    'The dates that “{{name}}” gives as numbers are taken as Excel serials counted from 1900.',
    'Les dates que « {{name}} » donne sous forme de nombres sont lues comme des numéros de série Excel, comptés depuis 1900.',
  ],
  'notice.serials-from-1900.flag': ['--epoch 1904 changes that.', '--epoch 1904 change cette origine.'],
  'notice.serials-maybe-swapped': [
    'In the column “{{header}}” of “{{name}}”, no date given as a number falls after the 12th. A spreadsheet may have swapped their day and month: check them against the source.',
    'Dans la colonne « {{header}} » de « {{name}} », aucune date donnée sous forme de nombre ne tombe après le 12. Un tableur a pu en intervertir le jour et le mois : comparez-les à la source.',
  ],
  'notice.dates-unused': [
    'These dates of “{{name}}” play no part in the study: {{headers}}. If one ends the observation, give it the role of exit date.',
    'Ces dates de « {{name}} » ne servent pas à l’étude : {{headers}}. Si l’une met fin à l’observation, donnez-lui le rôle de date de sortie.',
  ],
  'notice.two-digit-years': [
    '“{{name}}” has two-digit years. They are taken from 1940 to 2039, and a birth in the hundred years up to its entry.',
    '« {{name}} » a des années à deux chiffres. Elles sont placées entre 1940 et 2039, et une naissance dans les cent ans qui précèdent l’entrée.',
  ],
  'notice.children-or-centenarians': [
    '“{{name}}” has lives with a two-digit year of birth that are read as under 15 at entry: {{count, number}} (line {{lines}}). If they are centenarians, write the year with four digits.',
    '« {{name}} » a des assurés dont l’année de naissance a deux chiffres et qui sont lus comme ayant moins de 15 ans à l’entrée : {{count, number}} (ligne {{lines}}). S’ils sont centenaires, écrivez l’année sur quatre chiffres.',
  ],
  'notice.dates-are-placeholders': [
    'In the column “{{header}}” of “{{name}}”, a filler such as 01/01/1900 or 31/12/99 comes before the entry: it is taken as no date.',
    'Dans la colonne « {{header}} » de « {{name}} », une valeur de remplissage telle que 01/01/1900 ou 31/12/99 précède l’entrée : elle est lue comme une absence de date.',
  ],
  'notice.entry-is-latest': [
    'In “{{name}}”, observation starts at “{{header}}” where that is later than the entry. To ignore it, choose the column of entry yourself.',
    'Dans « {{name}} », l’observation commence à « {{header}} » quand cette date suit l’entrée. Pour l’ignorer, choisissez vous-même la colonne d’entrée.',
  ],
  'notice.exit-is-earliest': [
    'In “{{name}}”, observation ends at “{{header}}” where there is no earlier exit. To ignore it, choose the column of exit yourself.',
    'Dans « {{name}} », l’observation s’arrête à « {{header}} » en l’absence de sortie antérieure. Pour l’ignorer, choisissez vous-même la colonne de sortie.',
  ],
  'notice.event-not-a-column': [
    '“{{name}}” counts “{{header}}”, and no single column of it counts {{events}}. Name one with --column deaths=HEADER.',
    '« {{name}} » compte « {{header}} », et aucune colonne ne compte à elle seule {{events}}. Désignez-en une avec --column deaths=EN-TÊTE.',
  ],
  'notice.comma-is-decimal': [
    'In “{{name}}”, the comma of {{example}} is taken as a decimal mark.',
    'Dans « {{name}} », la virgule de {{example}} est lue comme séparateur décimal.',
  ],
  'notice.comma-is-decimal.flag': ['--decimal point changes that.', '--decimal point change cette lecture.'],
  'notice.comma-is-thousands': [
    'In “{{name}}”, the comma of {{example}} is taken to separate thousands.',
    'Dans « {{name}} », la virgule de {{example}} est lue comme séparateur de milliers.',
  ],
  'notice.comma-is-thousands.flag': [
    '--decimal comma changes that.',
    '--decimal comma change cette lecture.',
  ],
  'notice.unit-converted': [
    'Following its header, the column “{{header}}” of “{{name}}” is divided by {{units}} to give years.',
    'D’après son en-tête, la colonne « {{header}} » de « {{name}} » est divisée par {{units}} pour obtenir des années.',
  ],
  'notice.born-mid-year': [
    '“{{name}}” gives only years of birth: births are placed on 1 July.',
    '« {{name}} » ne donne que l’année de naissance : les naissances sont placées au 1er juillet.',
  ],
  'notice.age-is-at-entry': [
    'The column “{{header}}” of “{{name}}” is taken as the age at entry.',
    'La colonne « {{header}} » de « {{name}} » est lue comme l’âge à l’entrée.',
  ],
  'notice.policy-years-from-one': [
    'The column “{{header}}” of “{{name}}” counts from 1: its first year is duration 0.',
    'La colonne « {{header}} » de « {{name}} » compte à partir de 1 : sa première année est l’ancienneté 0.',
  ],
  'notice.sexes-unknown': [
    'These codes of “{{name}}” count as an unknown sex until you say what they mean: {{values}}.',
    'Ces codes de « {{name}} » comptent comme sexe inconnu tant que vous n’en précisez pas le sens : {{values}}.',
  ],
  'notice.sexes-unknown.flag': [
    'Use --sex-code VALUE=male or VALUE=female.',
    'Utilisez --sex-code VALEUR=male ou VALEUR=female.',
  ],
  'notice.blanks-are-nought': [
    'The empty cells of “{{name}}” count as 0: {{count, number}}.',
    'Les cellules vides de « {{name}} » comptent pour 0 : {{count, number}}.',
  ],
  'notice.pair-by-size': [
    'From the size of their figures, “{{deaths}}” is taken as deaths and “{{exposure}}” as exposure.',
    'D’après l’ordre de grandeur, « {{deaths}} » est lu comme les décès et « {{exposure}} » comme les expositions.',
  ],
  'notice.pair-trimmed': [
    'Only the ages and years common to “{{deaths}}” and “{{exposure}}” are read. Cells left out: {{count, number}}.',
    'Seuls les âges et années communs à « {{deaths}} » et « {{exposure}} » sont lus. Cellules écartées : {{count, number}}.',
  ],
  'notice.deaths-joined': [
    'Deaths of “{{name}}” matched to the lives by id: {{count, number}}.',
    'Décès de « {{name}} » rapprochés des assurés par identifiant : {{count, number}}.',
  ],
  'notice.deaths-after-exit': [
    'Deaths of “{{name}}” that came after the life’s exit, and do not count: {{count, number}}.',
    'Décès de « {{name}} » postérieurs à la sortie de l’assuré, donc non comptés : {{count, number}}.',
  ],
  'notice.deaths-unmatched': [
    'Deaths of “{{name}}” whose id is not among the lives, and which do not count: {{count, number}}. Check that the file of lives includes those who died.',
    'Décès de « {{name}} » dont l’identifiant ne figure pas parmi les assurés, donc non comptés : {{count, number}}. Vérifiez que le fichier des assurés comprend les personnes décédées.',
  ],
  'notice.extracts-aligned': [
    'Rows that repeat a contract of another file (same id, birth and entry) take its last known state, and the audit treats them as duplicates: {{count, number}}.',
    'Les lignes qui reprennent un contrat d’un autre fichier (mêmes identifiant, naissance et entrée) prennent son dernier état connu, et l’audit les traite en doublons : {{count, number}}.',
  ],
  'role.id': ['Id', 'Identifiant'],
  'role.birth': ['Date of birth', 'Date de naissance'],
  'role.birthYear': ['Year of birth', 'Année de naissance'],
  'role.entry': ['Entry date', 'Date d’entrée'],
  'role.exit': ['Exit date', 'Date de sortie'],
  'role.onset': ['Date of entry into dependency', 'Date d’entrée en dépendance'],
  'role.death': ['Date of death', 'Date de décès'],
  'role.entryAge': ['Age at entry', 'Âge à l’entrée'],
  'role.exitAge': ['Age at exit', 'Âge à la sortie'],
  'role.timeObserved': ['Time observed', 'Durée d’observation'],
  'role.timeToDeath': ['Time to death', 'Durée jusqu’au décès'],
  'role.status': ['Status', 'Statut'],
  'role.cause': ['Exit cause', 'Motif de sortie'],
  'role.sex': ['Sex', 'Sexe'],
  'role.amount': ['Amount', 'Montant'],
  'role.age': ['Age', 'Âge'],
  'role.duration': ['Duration', 'Ancienneté'],
  'role.year': ['Year', 'Année'],
  'role.deaths': ['Deaths', 'Décès'],
  'role.exposure': ['Central exposure', 'Exposition centrale'],
  'role.initialExposure': ['Initial exposure', 'Exposition initiale'],
} satisfies Wording;
