import { LogMessageError, untrusted, type Refusal } from '@log-message/base/internal';

export const refuseOption: Refusal = (template, values) =>
  new LogMessageError('ERR_I18N_OPTION', template, untrusted(values));
