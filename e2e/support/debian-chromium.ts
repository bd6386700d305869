import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const home = fileURLToPath(new URL('../../.cache/chromium', import.meta.url));
const [downloads, files, launcher] = ['downloads', 'files', 'chromium'].map((name) => join(home, name));

const launcherText = `#!/bin/sh
files="$(dirname "$0")/files"
for folder in "$files"/lib/*-linux-* "$files"/usr/lib/*-linux-* "$files"/usr/lib/*-linux-*/pulseaudio; do
  export LD_LIBRARY_PATH="$folder\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
export FONTCONFIG_FILE="$files/fonts.conf"
exec "$files/usr/lib/chromium/chromium" "$@"
`;
const fonts = `<fontconfig>
  <dir prefix="relative">usr/share/fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

/** With lists and a cache of its own, apt needs no root and leaves the system alone. */
function download(packages: string[]) {
  for (const folder of ['lists', 'archives'])
    mkdirSync(join(downloads, folder, 'partial'), { recursive: true });
  const settings = [
    `Dir::State::Lists=${join(downloads, 'lists')}`,
    `Dir::Cache=${downloads}`,
    'Debug::NoLocking=1',
  ];
  const apt = (...words: string[]) =>
    execFileSync('apt-get', ['-qq', ...settings.flatMap((setting) => ['-o', setting]), ...words]);
  apt('update');
  apt('install', '--download-only', '--no-install-recommends', ...packages);
  const archives = join(downloads, 'archives');
  return readdirSync(archives)
    .filter((name) => name.endsWith('.deb'))
    .map((name) => join(archives, name));
}

/** Unpacks Debian's Chromium, with the libraries and font that the system lacks, under `.cache`. */
export function debianChromium() {
  if (existsSync(launcher)) return launcher;
  if (!existsSync('/etc/debian_version')) return undefined;
  rmSync(home, { recursive: true, force: true });
  for (const archive of download(['chromium', 'fonts-dejavu-core']))
    execFileSync('dpkg-deb', ['--extract', archive, files]);
  rmSync(downloads, { recursive: true });
  // Under this name, Ubuntu has only a pointer to its snap.
  if (!existsSync(join(files, 'usr/lib/chromium/chromium'))) return undefined;
  writeFileSync(join(files, 'fonts.conf'), fonts);
  writeFileSync(launcher, launcherText, { mode: 0o755 });
  return launcher;
}
