import { notice } from '../engine/notice';
import { tell } from './state/messages';

export async function keepForOffline(): Promise<void> {
  // Absent on an insecure origin, and refused in some private windows: the page then simply needs its host.
  const registration = await navigator.serviceWorker?.register('service-worker.js').catch(() => undefined);
  if (!registration) return;
  const announce = () =>
    registration.waiting && navigator.serviceWorker.controller && tell(notice('update-waiting'));
  announce();
  registration.addEventListener('updatefound', () =>
    registration.installing?.addEventListener('statechange', announce),
  );
}
