import type { Command } from '../command';
import { fit } from './fit';
import { premiums } from './premiums';
import { project } from './project';
import { rates } from './rates';
import { report } from './report';
import { serve } from './serve';
import { table } from './table';
import { value } from './value';
import { verify } from './verify';

export const commands: Command[] = [serve, rates, fit, table, premiums, project, value, report, verify];
