import { schemaRule, validate } from '@fieldwright/core';
import { z } from 'zod';

validate('not-an-id', [schemaRule(z.uuid('Enter the id from your invoice'))]);
