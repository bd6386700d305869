#!/usr/bin/env node
import { run } from './run';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

const { status, out, errors } = await run(process.argv.slice(2), process.env.LC_ALL || process.env.LANG);
if (out) process.stdout.write(`${out}\n`);
if (errors) process.stderr.write(`${errors}\n`);
process.exitCode = status;
