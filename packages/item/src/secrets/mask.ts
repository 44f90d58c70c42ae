export const MASK = '[Redacted]';
