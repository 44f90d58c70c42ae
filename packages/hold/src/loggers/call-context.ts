export { telemetryContext as contextOfCall } from '@log-message/stack/internal';
