import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { keepingConstants } from './scripts/bundling.js';
import { offline } from './scripts/offline-plugin.ts';
import { contentSecurityPolicy } from './src/cli/content-security-policy.ts';

// Static hosts send no header of ours, so the built page carries the policy too.
const policyTag: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: contentSecurityPolicy },
      injectTo: 'head-prepend',
    },
  ],
};

// Its Snappy decoder, which we do not use, compiles WebAssembly on import, and the policy forbids that.
const dropUnusedCompressors: Plugin = {
  name: 'drop-unused-compressors',
  transform: {
    filter: { id: /hyparquet-compressors/ },
    handler: (code) => ({ code, moduleSideEffects: false }),
  },
};

export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), policyTag, offline, dropUnusedCompressors],
  define: { global: 'globalThis' },
  worker: { format: 'es', plugins: () => [dropUnusedCompressors], rolldownOptions: keepingConstants },
  preview: { headers: { 'Content-Security-Policy': contentSecurityPolicy } },
  // The command line is bundled whole, so an installed qxlab has no dependencies.
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        target: 'node20',
        copyPublicDir: false,
        rolldownOptions: keepingConstants,
        reportCompressedSize: false,
      }
    : {
        outDir: 'dist/site',
        target: 'es2023',
        chunkSizeWarningLimit: 1500,
        rolldownOptions: { checks: { pluginTimings: false } },
        reportCompressedSize: false,
      },
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000, hookTimeout: 120_000 },
}));
