import type { Words } from '../i18n/words';
import type { Command, Flags } from './command';
import { textFacts } from './text-table';

const usageOf = ({ name, operand }: Command) => ['qxlab', name, operand].filter(Boolean).join(' ');

export function generalHelp(words: Words, commands: Command[]): string {
  const lines = commands.map((command) => [usageOf(command), words.t(`command.${command.name}`)]);
  return `${textFacts(Object.fromEntries(lines))}\n\n${words.t('cli.more-help')}`;
}

export function commandHelp(words: Words, command: Command, flags: Flags): string {
  const lines = Object.entries(flags).map(([flag, placeholder]) => {
    const keys = [`command.${command.name}.${flag}`, `flag.${command.name}-${flag}`];
    return [`  --${flag} ${placeholder ?? ''}`, words.t(keys.find(words.has) ?? `flag.${flag}`)];
  });
  return [usageOf(command), words.t(`command.${command.name}`), textFacts(Object.fromEntries(lines))].join(
    '\n\n',
  );
}
