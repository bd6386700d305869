import type { Wording } from '../wording';

export default {
  'command.serve': ['Serve the workbench on this computer', 'Servir l’atelier sur cet ordinateur'],
  'flag.port': ['The port on 127.0.0.1; 0 for any free one', 'Le port sur 127.0.0.1 ; 0 pour un port libre'],
  'flag.json': ['Print JSON at full precision', 'Écrire du JSON en pleine précision'],
  'flag.language': ['The language of messages', 'La langue des messages'],
  'flag.help': ['Show this help', 'Afficher cette aide'],
  'flag.set': [
    'A setting; repeatable. A pair is 1000,100',
    'Un paramètre ; répétable. Une paire s’écrit 1000,100',
  ],
  'cli.more-help': ['qxlab COMMAND --help lists its flags.', 'qxlab COMMANDE --help en donne les options.'],
  'cli.serving': ['qxlab is ready at {{address}}', 'qxlab est prêt à l’adresse {{address}}'],
  'cli.warning': ['Warning: {{message}}', 'Attention : {{message}}'],
  'cli.number': ['a number', 'un nombre'],
  'cli.whole-number': ['a whole number', 'un nombre entier'],
  'notice.command-unknown': [
    'There is no command “{{name}}”. The commands are: {{known}}.',
    'La commande « {{name}} » n’existe pas. Les commandes sont : {{known}}.',
  ],
  'notice.operand-missing': [
    'Give what to work on: qxlab {{name}} {{operand}}.',
    'Indiquez sur quoi travailler : qxlab {{name}} {{operand}}.',
  ],
  'notice.operand-unexpected': [
    '“{{operand}}” is one argument too many. See --help.',
    '« {{operand}} » est un argument de trop. Voir --help.',
  ],
  'notice.flag-unknown': [
    'This command has no flag {{flag}}. See --help.',
    'Cette commande n’a pas d’option {{flag}}. Voir --help.',
  ],
  'notice.flag-required': [
    'The flag --{{flag}} is required. See --help.',
    'L’option --{{flag}} est obligatoire. Voir --help.',
  ],
  'notice.flag-repeated': [
    'The flag --{{flag}} can be given only once.',
    'L’option --{{flag}} ne peut être donnée qu’une fois.',
  ],
  'notice.flag-needs-value': ['The flag --{{flag}} needs a value.', 'L’option --{{flag}} attend une valeur.'],
  'notice.flag-takes-no-value': [
    'The flag --{{flag}} takes no value.',
    'L’option --{{flag}} ne prend pas de valeur.',
  ],
  'notice.flag-invalid': [
    'The flag --{{flag}} cannot be “{{value}}”. It takes: {{accepted}}.',
    'L’option --{{flag}} ne peut pas valoir « {{value}} ». Valeurs admises : {{accepted}}.',
  ],
  'notice.file-unreadable': [
    'The file “{{path}}” cannot be read ({{reason}}). Check its path and your rights.',
    'Le fichier « {{path}} » ne peut pas être lu ({{reason}}). Vérifiez son chemin et vos droits.',
  ],
  'notice.file-unwritable': [
    'The file “{{path}}” cannot be written ({{reason}}). Check its folder and your rights.',
    'Le fichier « {{path}} » ne peut pas être écrit ({{reason}}). Vérifiez son dossier et vos droits.',
  ],
  'notice.site-not-built': [
    'The site has not been built. Run npm run build.',
    'Le site n’est pas construit. Lancez npm run build.',
  ],
  'notice.port-unavailable': [
    'Port {{port}} is not available ({{reason}}); qxlab may be running there already. Choose another with --port, knowing that the browser keeps its studies for each port apart.',
    'Le port {{port}} n’est pas disponible ({{reason}}) ; qxlab y tourne peut-être déjà. Choisissez-en un autre avec --port, sachant que le navigateur conserve ses études séparément pour chaque port.',
  ],
} satisfies Wording;
