import '@fontsource-variable/inter/wght.css';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import './styles/index.css';

// A file dropped beside a drop zone would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const)
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());

createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);
