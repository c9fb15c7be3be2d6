import { urlDecoded } from './text.ts';

/** A link need not be harmless. These words only keep us from following one, and decide no verdict. */
const UNSAFE =
  /(log|sign)[-_ ]?(out|off)|abmelden|d[eé]connexion|cerrar.sesi|(?<![a-z])(delete|remove|destroy|trash|purge|clear|unsubscribe|revoke|cancel|disconnect|deactivate|disable|archive|leave|close|toggle|cron|seed|sair)(?![a-z])/i;

export const isUnsafe = (text: string): boolean => UNSAFE.test(urlDecoded(text).replace(/([a-z])([A-Z])/g, '$1 $2'));
