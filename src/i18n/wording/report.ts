import type { Wording } from '../wording';

/** The Report step and `qxlab report`. */
export default {
  'step.report': ['Report', 'Rapport'],
  'report.status.missing_one': ['{{count}} decision needs a reason', '{{count}} décision à justifier'],
  'report.status.missing_other': ['{{count}} decisions need a reason', '{{count}} décisions à justifier'],
  'report.status.complete': ['Every decision has a reason', 'Décisions toutes justifiées'],
  'report.status.no-decision': ['No decision yet', 'Aucune décision'],
  'report.preview': ['Preview of the dossier', 'Aperçu du dossier'],
  'report.language': ['Language of the dossier', 'Langue du dossier'],
  'report.html': ['HTML', 'HTML'],
  'report.print': ['Print to PDF', 'Imprimer en PDF'],
  'report.word': ['Word', 'Word'],
  'report.excel': ['Excel', 'Excel'],
  'report.present': ['Present', 'Présenter'],
  'report.presentation': ['Presentation', 'Présentation'],
  'report.keys': ['The arrow keys move on; Escape leaves.', 'Les flèches font défiler ; Échap quitte.'],
  'report.previous': ['Previous slide', 'Diapositive précédente'],
  'report.next': ['Next slide', 'Diapositive suivante'],
  'report.decisions': ['Reasons for', 'Justifications'],
  'report.reason.given': ['(reason given)', '(justification donnée)'],
  'report.reason.missing': ['(needs a reason)', '(à justifier)'],
  'report.go-to': ['Go to {{step, term}}', 'Aller à l’étape {{step, term}}'],
  'report.notes': ['Your notes', 'Vos notes'],
  'report.more-notes': ['More notes', 'Autres notes'],
  'report.estimation-risk': ['Include estimation risk', 'Inclure le risque d’estimation'],
  'dossier.note.author.hint': ['Name and role', 'Nom et fonction'],
  'dossier.note.purpose': ['Purpose', 'Objet'],
  'dossier.note.purpose.hint': [
    'The portfolio, and what the table is for.',
    'Le portefeuille et l’usage prévu de la table.',
  ],
  'dossier.note.conclusion': ['Conclusion', 'Conclusion'],
  'dossier.note.conclusion.hint': [
    'Your opinion, with any reservations.',
    'Votre avis et vos éventuelles réserves.',
  ],
  'dossier.note.data': ['On the data', 'Sur les données'],
  'dossier.note.data.hint': [
    'Where it comes from, and how it was checked against the accounts.',
    'Leur origine et leur rapprochement avec la comptabilité.',
  ],
  'dossier.note.conditions': ['Conditions of use', 'Conditions d’utilisation'],
  'dossier.note.conditions.hint': [
    'Products, underwriting and limits that the table assumes.',
    'Produits, sélection et plafonds que suppose la table.',
  ],
  'dossier.note.monitoring': ['Monitoring plan', 'Plan de suivi'],
  'dossier.note.monitoring.hint': [
    'Who monitors, when, and against which thresholds.',
    'Qui assure le suivi, quand et selon quels seuils.',
  ],
  'command.report': [
    'Write a study’s dossier as .html or .docx, or its workbook as .xlsx',
    'Écrire le dossier d’une étude en .html ou .docx, ou son classeur en .xlsx',
  ],
  'flag.report-out': [
    'The file to write: .html, .docx or .xlsx',
    'Le fichier à écrire : .html, .docx ou .xlsx',
  ],
  'flag.monitoring': [
    'Write the monitoring report in place of the dossier',
    'Écrire le rapport de suivi au lieu du dossier',
  ],
  'report.written': ['Wrote {{path}}.', 'Fichier écrit : {{path}}.'],
  'notice.reasons-missing_one': [
    'One decision has no recorded reason. Give it in the Report step.',
    'Une décision n’est pas justifiée. Complétez-la à l’étape Rapport.',
  ],
  'notice.reasons-missing_other': [
    '{{count}} decisions have no recorded reason. Give them in the Report step.',
    '{{count}} décisions ne sont pas justifiées. Complétez-les à l’étape Rapport.',
  ],
  'notice.charts-left-out': [
    'Charts left out, because they cannot be drawn without a browser: {{charts}}. The document marks their places, and the workbench’s presentation shows them.',
    'Graphiques omis, faute de pouvoir être tracés sans navigateur : {{charts}}. Le document en indique l’emplacement, et la présentation de l’atelier les montre.',
  ],
  'notice.charts-vector-only': [
    'The charts of this file are vector images, which need Word 2016 or later. Other programs may leave them out: for those, export the document from the workbench, which adds bitmaps.',
    'Les graphiques de ce fichier sont vectoriels et demandent Word 2016 ou ultérieur. D’autres logiciels peuvent les omettre : pour ceux-là, exportez le document depuis l’atelier, qui y joint des images matricielles.',
  ],
  'notice.report-without-monitoring': [
    'There is nothing to report on yet. In the Monitoring step, freeze the table and load a later extract.',
    'Il n’y a pas encore de suivi à rapporter. À l’étape Suivi, figez la table et chargez une extraction ultérieure.',
  ],
  'notice.report-over-input': [
    '“{{path}}” is one of the files read. Give --out another name.',
    '« {{path}} » fait partie des fichiers lus. Donnez un autre nom à --out.',
  ],
  'notice.workbook-empty': [
    'The study has no table and no valuation to put in a workbook. Add a candidate in the Graduation step.',
    'L’étude n’a ni table ni évaluation à placer dans un classeur. Ajoutez un candidat à l’étape Lissage.',
  ],
} satisfies Wording;
