import type { Wording } from '../wording';

export default {
  'notice.product-unknown': [
    'There is no product “{{id}}”. The products are: {{known}}.',
    'Le produit « {{id}} » n’existe pas. Les produits sont : {{known}}.',
  ],
  'notice.policy-columns-missing': [
    'The product “{{product}}” needs columns that were not found: {{columns}}. Say which columns hold them, or choose another product.',
    'Le produit « {{product}} » a besoin de colonnes qui n’ont pas été trouvées : {{columns}}. Indiquez les colonnes qui les contiennent, ou choisissez un autre produit.',
  ],
  'notice.policy-columns-missing.flag': [
    'Use --column ROLE=HEADER, or --constant ROLE=NUMBER.',
    'Utilisez --column ROLE=EN-TÊTE, ou --constant ROLE=NOMBRE.',
  ],
  'notice.curve-empty': [
    'No rate by maturity was found. Give a column of maturities and one of spot or forward rates.',
    'Aucun taux par maturité n’a été trouvé. Fournissez une colonne de maturités et une colonne de taux zéro-coupon ou à terme.',
  ],
  'notice.curve-maturity-repeated': [
    'The curve has two rates at maturity {{maturity}}. Keep one curve in the file.',
    'La courbe a deux taux à la maturité {{maturity}}. Ne gardez qu’une courbe dans le fichier.',
  ],
  'notice.curve-rate-implausible': [
    'The rate at maturity {{maturity}} is missing or is not a plausible interest rate. Correct it in the file.',
    'Le taux à la maturité {{maturity}} manque ou n’est pas un taux d’intérêt plausible. Corrigez-le dans le fichier.',
  ],
  'notice.correlations-count': [
    '“{{key}}” needs {{count}} correlations: those above the diagonal, row by row.',
    '« {{key}} » attend {{count}} corrélations : celles au-dessus de la diagonale, ligne par ligne.',
  ],
  'notice.correlations-inconsistent': [
    'The correlations “{{key}}” give a negative variance. Restore or correct them.',
    'Les corrélations « {{key}} » donnent une variance négative. Rétablissez-les ou corrigez-les.',
  ],
  'notice.risk-margin-on-sums-at-risk': [
    'The best estimate is or becomes negative, so the risk margin runs the capital off with the sums at risk instead.',
    'La meilleure estimation est ou devient négative : la marge de risque fait donc évoluer le capital comme les capitaux sous risque.',
  ],
  'notice.risk-margin-on-policies': [
    'The best estimate is or becomes negative and no sum is at risk, so the risk margin runs the capital off with the policies in force instead.',
    'La meilleure estimation est ou devient négative, sans capital sous risque : la marge de risque fait donc évoluer le capital comme le nombre de contrats.',
  ],
  'notice.risk-margin-decay-unverified': [
    'The yearly decay of {{decay, percent}} in the 2027 risk margin comes from secondary sources. Check it in the Official Journal; it is a setting.',
    'Le facteur annuel de {{decay, percent}} de la marge de risque 2027 provient de sources secondaires. Vérifiez-le au Journal officiel ; il est modifiable.',
  ],
  'notice.simulation-table-short': [
    '“{{table}}” lacks an age or a birth year that the policies need. Widen it, or simulate on a fixed table.',
    'Il manque à « {{table}} » un âge ou une génération dont les contrats ont besoin. Élargissez-la, ou simulez sur une table fixe.',
  ],
  'notice.policies-missing': [
    'There is no policy to value. Load some in the Valuation step.',
    'Il n’y a aucun contrat à évaluer. Chargez-en à l’étape Évaluation.',
  ],
  'notice.policies-empty': [
    'There is no policy to value at this date. Check the source of the policies and the valuation date.',
    'Il n’y a aucun contrat à évaluer à cette date. Vérifiez l’origine des contrats et la date d’évaluation.',
  ],
  'notice.policies-all-excluded': [
    'No policy can be valued ({{count, number}} read). Most often, {{reason, term}}{{column}}.',
    'Aucun contrat ne peut être évalué ({{count, number}} lus). Le plus souvent, {{reason, term}}{{column}}.',
  ],
  'notice.policies-excluded_one': [
    '{{count, number}} policy of {{read, number}} cannot be valued, and is in none of these figures.',
    '{{count, number}} contrat sur {{read, number}} ne peut pas être évalué et n’entre dans aucun de ces montants.',
  ],
  'notice.policies-excluded_other': [
    '{{count, number}} policies of {{read, number}} cannot be valued, and are in none of these figures.',
    '{{count, number}} contrats sur {{read, number}} ne peuvent pas être évalués et n’entrent dans aucun de ces montants.',
  ],
  'notice.policies-excluded.flag': [
    '--json lists them all under “excluded”.',
    '--json en donne la liste complète sous « excluded ».',
  ],
  'notice.policies-share-ids': [
    'Rows that share a number with an earlier one but differ from it: {{count, number}}. Each is valued as a policy; remove those that are not.',
    'Lignes qui portent le numéro d’une précédente mais en diffèrent : {{count, number}}. Chacune est évaluée comme un contrat ; retirez celles qui n’en sont pas.',
  ],
  'notice.policies-filtered': [
    'The filter {{filters}} keeps {{kept, number}} of the file’s {{read, number}} rows.',
    'Le filtre {{filters}} retient {{kept, number}} des {{read, number}} lignes du fichier.',
  ],
  'notice.policies-simulated': [
    'The policies are simulated, and their assumptions made up.',
    'Les contrats sont simulés, et leurs hypothèses fictives.',
  ],
  'notice.policies-start-below-table': [
    'Policies that began before age {{age}}, where a table starts: {{count, number}}. Their pure premium takes the rate of that age for the years before; extend the table to avoid this.',
    'Contrats souscrits avant {{age}} ans, premier âge d’une des tables : {{count, number}}. Leur prime pure retient le taux de cet âge pour les années antérieures ; prolongez la table pour l’éviter.',
  ],
  'notice.policy-columns-unused': [
    'These columns of “{{name}}” are not used: {{headers}}.',
    'Ces colonnes de « {{name}} » ne sont pas utilisées : {{headers}}.',
  ],
  'notice.policy-not-valued': [
    'This policy is no longer among those valued. Choose another.',
    'Ce contrat ne fait plus partie des contrats évalués. Choisissez-en un autre.',
  ],
  'notice.in-force-amount': [
    'The amount of each record is taken as: {{column, term}}.',
    'Le montant de chaque enregistrement est pris comme : {{column, term}}.',
  ],
  'notice.rates-in-percent': [
    'The column “{{header}}” of “{{name}}” is read as percentages.',
    'La colonne « {{header}} » de « {{name}} » est lue en pourcentages.',
  ],
  'notice.rates-as-fractions': [
    'In the column “{{header}}” of “{{name}}”, a plain 0.01 is read as 1 %. If it means 0.01 %, write the sign in the cells.',
    'Dans la colonne « {{header}} » de « {{name}} », 0,01 sans signe est lu comme 1 %. S’il vaut 0,01 %, écrivez le signe dans les cellules.',
  ],
  'notice.term-in-years': [
    'The column “{{header}}” of “{{name}}” is read in years, since no term exceeds 50. If it is in months, say so in its header.',
    'La colonne « {{header}} » de « {{name}} » est lue en années, car aucune durée ne dépasse 50. Si elle est en mois, précisez-le dans son en-tête.',
  ],
  'notice.valuation-date-missing': [
    'The study has no period to take the valuation date from. Enter the date.',
    'L’étude n’a pas de période d’où tirer la date d’évaluation. Saisissez cette date.',
  ],
  'notice.valuation-needs-final-table': [
    'The study has no mortality table by age of its own. Graduate one, or value under another table.',
    'L’étude n’a pas de table de mortalité par âge. Lissez-en une, ou évaluez sous une autre table.',
  ],
  'notice.candidate-values-nothing': [
    'This table covers none of the policies. Extend and close it in the Final table step.',
    'Cette table ne couvre aucun des contrats. Prolongez-la et fermez-la à l’étape Table finale.',
  ],
  'notice.annuity-below-floor': [
    'Annuities priced below the statutory table, “{{table}}”: {{count, number}}, aged {{first}} to {{last}}, by {{shortfall, number}} in all. The law forbids this outside occupational retirement plans (Code des assurances, A132-18): lower the rates with a margin or a trend.',
    'Rentes tarifées sous la table réglementaire, « {{table}} » : {{count, number}}, de {{first}} à {{last}} ans, pour {{shortfall, number}} au total. La loi l’interdit hors retraite professionnelle (Code des assurances, A132-18) : abaissez les taux par une marge ou une tendance.',
  ],
  'notice.waterfall-incomplete': [
    'The change cannot be split, because the table before its trend does not cover every policy. Extend or close it further.',
    'L’écart ne peut pas être décomposé, car la table avant tendance ne couvre pas tous les contrats. Prolongez-la ou fermez-la.',
  ],
  'notice.floor-values-nothing': [
    'The annuities cannot be checked against “{{table}}”, which values none of them. Check its ages, birth years and sexes.',
    'Les rentes ne peuvent pas être comparées à « {{table}} », qui n’en évalue aucune. Vérifiez ses âges, ses générations et ses sexes.',
  ],
  'notice.rate-or-curve': ['Give either --rate or --curve.', 'Indiquez soit --rate, soit --curve.'],
  'notice.curve-euro': [
    'The euro curve of “{{name}}” is used, without volatility adjustment.',
    'La courbe euro de « {{name}} » est retenue, sans correction pour volatilité.',
  ],
  'notice.curve-column-chosen': [
    '“{{name}}” has several curves; “{{column}}” is used.',
    '« {{name}} » contient plusieurs courbes ; « {{column}} » est retenue.',
  ],
  'notice.curve-column-chosen.flag': [
    'Use --curve-column for another.',
    'Utilisez --curve-column pour en choisir une autre.',
  ],
  'notice.curve-column-unknown': [
    '“{{name}}” has no curve “{{column}}”. It has: {{columns}}.',
    '« {{name}} » n’a pas de courbe « {{column}} ». Il contient : {{columns}}.',
  ],
  'notice.curve-holds-factors': [
    'The column “{{column}}” of “{{name}}” seems to hold discount factors. Give spot or forward rates; if these are percentages, put % in the header.',
    'La colonne « {{column}} » de « {{name}} » semble contenir des facteurs d’actualisation. Donnez des taux zéro-coupon ou à terme ; s’il s’agit de pourcentages, mettez % dans l’en-tête.',
  ],
  'notice.curve-forwards-by-start': [
    'The forward rates of “{{name}}” begin at 0, so each is taken to run from its maturity to the next.',
    'Les taux à terme de « {{name}} » commencent à 0 : chacun court donc de sa maturité à la suivante.',
  ],
  'notice.curve-taken-as-spot': [
    'The rates of “{{name}}” are taken as spot rates.',
    'Les taux de « {{name}} » sont pris comme des taux zéro-coupon.',
  ],
  'notice.curve-taken-as-spot.flag': [
    'Use --curve-rates forward if they are not.',
    'Sinon, utilisez --curve-rates forward.',
  ],
  'notice.curve-without-adjustment': [
    '“{{name}}” has no curve with the volatility adjustment. Use the whole EIOPA workbook, or do without it.',
    '« {{name}} » n’a pas de courbe avec correction pour volatilité. Utilisez le classeur complet de l’EIOPA, ou passez-vous de la correction.',
  ],
  'notice.curve-maturity-implausible': [
    'The maturities of “{{name}}” exceed 200 years. Give them in years from the valuation date, or name months in their header.',
    'Les maturités de « {{name}} » dépassent 200 ans. Donnez-les en années depuis la date d’évaluation, ou mentionnez les mois dans leur en-tête.',
  ],
  'notice.curve-other-date': [
    'The curve is that of {{curve, date}}, but the valuation is at {{date, date}}. Change one of them, unless this is meant.',
    'La courbe est celle du {{curve, date}}, alors que l’évaluation est au {{date, date}}. Modifiez l’une des deux, sauf si c’est voulu.',
  ],
  'notice.curve-held-flat': [
    'The curve stops at {{maturity}} years and the flows last {{years}}: its last spot rate is held. Load a longer curve to avoid this.',
    'La courbe s’arrête à {{maturity}} ans et les flux durent {{years}} ans : son dernier taux zéro-coupon est prolongé. Chargez une courbe plus longue pour l’éviter.',
  ],

  'exclusion-cause.missing': [
    'a cell is blank: fill it in or map another column',
    'une cellule est vide : complétez-la ou choisissez une autre colonne',
  ],
  'exclusion-cause.invalid': [
    'a cell is unreadable or impossible: correct it or map another column',
    'une cellule est illisible ou impossible : corrigez-la ou choisissez une autre colonne',
  ],
  'exclusion-cause.duplicate': ['the row repeats another', 'la ligne en répète une autre'],
  'exclusion-cause.not-started': [
    'the policy starts after the valuation date: check that date',
    'le contrat prend effet après la date d’évaluation : vérifiez cette date',
  ],
  'exclusion-cause.expired': [
    'the policy is no longer in force: check the valuation date and the terms',
    'le contrat n’est plus en vigueur : vérifiez la date d’évaluation et les durées',
  ],
  'exclusion-cause.born-later': [
    'the birth follows the start or the valuation date: check the dates',
    'la naissance suit la date d’effet ou d’évaluation : vérifiez les dates',
  ],
  'exclusion-cause.sex-unknown': [
    'the sex is unknown: map its column or use one table for both sexes',
    'le sexe est inconnu : indiquez sa colonne ou utilisez une table pour les deux sexes',
  ],
  'exclusion-cause.outside-table': [
    'the age or birth year is outside a table: use a wider one',
    'l’âge ou la génération est hors d’une table : utilisez-en une plus large',
  ],
  'exclusion-cause.table-unclosed': [
    'the cover runs past the last age of a table: close that table',
    'la garantie dépasse le dernier âge d’une table : fermez cette table',
  ],
} satisfies Wording;
