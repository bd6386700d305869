import { expect, test } from 'vitest';
import { commands } from './commands';
import { run } from './run';

test.each([
  [['graduate'], 'no command “graduate”'],
  [['serve', '--prot', '1'], '--prot'],
  [['serve', '--port'], '--port needs a value'],
  [['--port', 'eighty'], '“eighty”'],
  [['serve', 'extra'], '“extra”'],
  [['serve', '--port', 'x', '--language', 'fr'], 'ne peut pas valoir'],
])('wrong usage exits with 2 and names the mistake: %j', async (given, mistake) => {
  expect(await run(given)).toEqual({ status: 2, out: '', errors: expect.stringContaining(mistake) });
});

test.each(commands.map((command) => command.name))('the help of %s words every flag', async (name) => {
  const { status, out } = await run([name, '--help']);
  expect(status).toBe(0);
  expect(out).toContain('--json');
  expect(out).not.toMatch(/(flag|command)\.[a-z]/);
});
