import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Emits the service worker, with the list of this build's files. */
export const offline: Plugin = {
  name: 'offline',
  apply: (_, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
  enforce: 'post',
  generateBundle(_, bundle) {
    // Every browser that runs qxlab takes the woff2 fonts.
    const built = Object.keys(bundle).filter(
      (name) => name.startsWith('assets/') && !/\.(ttf|woff)$/.test(name),
    );
    const files = ['./', ...built, ...readdirSync('public')];
    const version = createHash('sha256').update(files.join()).digest('hex').slice(0, 16);
    const source = `const build = ${JSON.stringify({ version, files })};\n${readFileSync('scripts/service-worker.js', 'utf8')}`;
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
  },
};
