import type { Wording } from '../wording';

export default {
  'step.premiums': ['Premiums', 'Versements'],
  'step.premiums.persistency': ['Persistency', 'Persistance'],
  'step.premiums.premium': ['Average premium', 'Prime moyenne'],
  'dossier.premiums': ['Persistency and average premium', 'Persistance et prime moyenne'],
  'premiums.status': ['Laws fitted', 'Lois ajustées'],
  'premiums.empty': ['Who keeps paying, and how much', 'Qui continue de verser, et combien'],
  'premiums.empty-text': [
    'Load a yearly payment history: one row for each contract and year in force, or totals by issue year and duration.',
    'Chargez un historique annuel des versements : une ligne par contrat et par année en vigueur, ou des totaux par année de souscription et ancienneté.',
  ],
  'premiums.load': ['Load a payment history…', 'Charger un historique…'],
  'premiums.history': ['Payment history', 'Historique des versements'],
  'premiums.columns': ['Columns read', 'Colonnes lues'],
  'premiums.all-products': ['All products', 'Tous les produits'],
  'premiums.curve': ['Curve', 'Courbe'],
  'premiums.observed': ['Observed', 'Observé'],
  'premiums.fitted': ['Fitted', 'Ajusté'],
  'premiums.x-shifted': ['Duration + 1', 'Ancienneté + 1'],
  'law.persistency': ['Persistency', 'Persistance'],
  'law.persistency.axis': ['Persistency (%)', 'Persistance (%)'],
  'law.persistency.count': ['In force', 'En vigueur'],
  'law.persistency.summary': [
    'Payers over contracts in force, averaged geometrically over issue years. The law is flat after the last duration observed, unless you choose another.',
    'Cotisants sur contrats en vigueur, en moyenne géométrique des années de souscription. La loi est constante après la dernière ancienneté observée, sauf autre palier.',
  ],
  'law.premium': ['Average premium', 'Prime moyenne'],
  'law.premium.axis': ['Average premium', 'Prime moyenne'],
  'law.premium.count': ['Payers', 'Cotisants'],
  'law.premium.summary': [
    'Premiums over payers. The law is flat after the last duration observed, unless you choose another.',
    'Versements sur cotisants. La loi est constante après la dernière ancienneté observée, sauf autre palier.',
  ],
  'payment-column.id': ['Policy number', 'Numéro de contrat'],
  'payment-column.product': ['Product', 'Produit'],
  'payment-column.issueYear': ['Issue year', 'Année de souscription'],
  'payment-column.issueDate': ['Issue date', 'Date de souscription'],
  'payment-column.duration': ['Duration', 'Ancienneté'],
  'payment-column.year': ['Year', 'Année'],
  'payment-column.inForce': ['In force', 'En vigueur'],
  'payment-column.payers': ['Payers', 'Cotisants'],
  'payment-column.averagePremium': ['Average premium', 'Prime moyenne'],
  'payment-column.premiums': ['Premiums', 'Versements'],
  'verify.input.premiums': ['the totals of the payment history', 'les totaux de l’historique des versements'],
  'command.premiums': [
    'Persistency or average premium by duration, from a yearly payment history',
    'Persistance ou prime moyenne par ancienneté, sur un historique annuel des versements',
  ],
  'command.premiums.model': [
    'The trend curve; power by default',
    'La courbe de tendance ; puissance par défaut',
  ],
  'command.premiums.product': ['Only this product of the file', 'Ce seul produit du fichier'],
  'flag.law': [
    'The law fitted; by default the premium, if the file gives it',
    'La loi ajustée ; par défaut la prime, si le fichier la donne',
  ],
  'notice.payments-missing': [
    'The study has no payment history. Load one in the Premiums step, or type the laws.',
    'L’étude n’a pas d’historique des versements. Chargez-en un à l’étape Versements, ou saisissez les lois.',
  ],
  'notice.payments-lack-law': [
    '{{law, term}}: the payment history does not give this law. Persistency needs payers and contracts in force, and the premium needs amounts.',
    '{{law, term}} : l’historique ne donne pas cette loi. La persistance demande les cotisants et les contrats en vigueur, et la prime demande des montants.',
  ],
  'notice.payments-product-unknown': [
    'The payment history has no product “{{product}}”. It has: {{known}}.',
    'L’historique n’a pas de produit « {{product}} ». Il contient : {{known}}.',
  ],
  'notice.payments-columns-missing': [
    '{{name}} is not recognised as a payment history. It needs “Duration” (or “Issue year” and “Year”), then “Premium” for each contract, or “In force”, “Payers” and “Premiums” in total, or “Average premium”. Its headers are: {{headers}}.',
    '{{name}} n’est pas reconnu comme un historique de versements. Il faut « Ancienneté » (ou « Année de souscription » et « Année »), puis « Versement » par contrat, ou « En vigueur », « Cotisants » et « Versements » en total, ou « Prime moyenne ». Ses en-têtes sont : {{headers}}.',
  ],
  'notice.payments-by-contract': [
    'Each row of {{name}} is taken as one contract in force for one year. A year without a payment needs its row too, at 0 or blank, or persistency is overstated.',
    'Chaque ligne de {{name}} est lue comme un contrat en vigueur pendant un an. Une année sans versement doit aussi avoir sa ligne, à 0 ou vide, faute de quoi la persistance est surestimée.',
  ],
  'notice.payments-set-aside': [
    'Rows of {{name}} set aside for a missing or impossible figure, such as more payers than contracts: {{rows, number}} (lines {{lines}}).',
    'Lignes de {{name}} écartées pour un chiffre absent ou impossible, tel que plus de cotisants que de contrats : {{rows, number}} (lignes {{lines}}).',
  ],
  'notice.payments-from-one': [
    'Duration 1 is taken as the first policy year. If durations are completed years, take x as the position + 1.',
    'L’ancienneté 1 est prise pour la première année de contrat. S’il s’agit d’années révolues, prenez pour x la position + 1.',
  ],
  'notice.payments-empty-cells': [
    'Cells with contracts but no payer: {{cells, number}}. They would bring the geometric mean to 0 and are left out, which raises it slightly.',
    'Cellules avec des contrats mais sans cotisant : {{cells, number}}. Elles annuleraient la moyenne géométrique et sont écartées, ce qui la relève un peu.',
  ],
} satisfies Wording;
