import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { notice, Refusal, type Notice } from '../engine/notice';
import { languages } from '../i18n/wording';
import { wordsFor, type Words } from '../i18n/words';
import { Call, Misuse, misuse, type Flags, type Output } from './command';
import { commands } from './commands';
import { commandHelp, generalHelp } from './help';
import { saveFlags, saveIfAsked } from './study-files';

export interface Ending {
  status: 0 | 1 | 2;
  out: string;
  errors: string;
}

const commonFlags: Flags = { json: null, language: 'en|fr', help: null };
const settingMistakes = ['setting-unknown', 'setting-invalid'];

function parseCall(given: string[], flags: Flags, words: Words): Call {
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, value]) => [
      flag,
      { type: value === null ? 'boolean' : 'string' } as const,
    ]),
  );
  // Not strict, so that a value may be negative and the mistakes are worded by us.
  const { tokens, positionals } = parseArgs({ args: given, options, strict: false, tokens: true });
  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name: flag, value } = token;
    if (!Object.hasOwn(flags, flag)) misuse('flag-unknown', { flag: token.rawName });
    if (flags[flag] === null && value !== undefined) misuse('flag-takes-no-value', { flag });
    if (flags[flag] !== null && (value === undefined || value.startsWith('--')))
      misuse('flag-needs-value', { flag });
    values.set(flag, [...(values.get(flag) ?? []), value ?? '']);
  }
  return new Call(positionals, values, words);
}

/** A notice's sentence, then its remedy on the command line where the wording `notice.<code>.flag` has one. */
function sentence(words: Words, { code, parameters }: Notice): string {
  const remedy = `notice.${code}.flag`;
  return words.notice({ code, parameters }) + (words.has(remedy) ? ` ${words.t(remedy, parameters)}` : '');
}

function print(call: Call, output: Output): Ending {
  const warnings = output.warnings.map((warning) => ({
    code: warning.code,
    message: sentence(call.words, warning),
  }));
  const status = output.failed ? 1 : 0;
  if (call.has('json'))
    return { status, out: JSON.stringify({ ...output.json, warnings }, null, 2), errors: '' };
  const errors = warnings.map(({ message }) => call.words.t('cli.warning', { message })).join('\n');
  return { status, out: output.text, errors };
}

async function dispatch(given: string[], words: Words): Promise<Ending> {
  const say = (out: string): Ending => ({ status: 0, out, errors: '' });
  if (given[0] === '--version') return say(version);
  if (['--help', '-h', 'help'].includes(given[0])) return say(generalHelp(words, commands));
  const [name, ...rest] = given.length === 0 || given[0].startsWith('-') ? ['serve', ...given] : given;
  const command =
    commands.find((listed) => listed.name === name) ??
    misuse('command-unknown', { name, known: commands.map((listed) => listed.name).join(', ') });
  const buildsStudy = command.operand !== null && !command.operand.startsWith('STUDY');
  const flags = { ...command.flags, ...(buildsStudy && saveFlags), ...commonFlags };
  if (rest.includes('--help') || rest.includes('-h')) return say(commandHelp(words, command, flags));

  const call = parseCall(rest, flags, words);
  call.choice('language', languages);
  const { operand } = command;
  const most = operand === null ? 0 : operand.endsWith('...') ? Infinity : 1;
  if (operand !== null && call.operands.length === 0) misuse('operand-missing', { name, operand });
  if (call.operands.length > most) misuse('operand-unexpected', { operand: call.operands[most] });
  try {
    const output = await command.run(call);
    const saveWarnings = output.evaluation ? await saveIfAsked(call, output.evaluation) : [];
    return print(call, { ...output, warnings: [...output.warnings, ...saveWarnings] });
  } catch (error) {
    return failed(call.words, error);
  }
}

function failed(words: Words, error: unknown): Ending {
  const failure = error instanceof Refusal ? error.notice : notice('defect', { detail: String(error) });
  const status = error instanceof Misuse || settingMistakes.includes(failure.code) ? 2 : 1;
  return { status, out: '', errors: `qxlab: ${sentence(words, failure)}` };
}

/** Runs one command line. `locale` is the system's, and gives the language unless `--language` does. */
export async function run(given: string[], locale = 'en'): Promise<Ending> {
  const asked = /(?:^| )--language[ =](\w+)/.exec(given.join(' '))?.[1] ?? locale;
  const words = wordsFor(asked.startsWith('fr') ? 'fr' : 'en');
  try {
    return await dispatch(given, words);
  } catch (error) {
    return failed(words, error);
  }
}
