import type { Command } from '../command';
import { serve } from './serve';

export const commands: Command[] = [serve];
