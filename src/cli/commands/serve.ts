import { fileURLToPath } from 'node:url';
import type { Command } from '../command';
import { serveSite } from '../site-server';

export const serve: Command = {
  name: 'serve',
  operand: null,
  flags: { port: 'N' },
  async run(call) {
    // Beside dist/cli once built.
    const site = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));
    const address = await serveSite(site, call.number('port', { min: 0, max: 65_535, integer: true }));
    return { json: { address }, text: call.words.t('cli.serving', { address }), warnings: [] };
  },
};
