import '@fontsource-variable/inter/wght.css';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { keepForOffline } from './offline';
import { readTab } from './saved/tab';
import './styles/index.css';

// A file dropped beside a drop zone would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const)
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());

const root = createRoot(document.body.appendChild(document.createElement('div')));
const reloaded = location.hash.length > 2 ? readTab() : null;
const restoring = reloaded && import('./saved/actions').then(({ openKept }) => openKept(reloaded));

void Promise.resolve(restoring).finally(() => root.render(<App />));

if (import.meta.env.PROD) void keepForOffline();
