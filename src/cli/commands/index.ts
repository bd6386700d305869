import type { Command } from '../command';
import { serve } from './serve';
import { table } from './table';

export const commands: Command[] = [serve, table];
