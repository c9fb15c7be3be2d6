import { createTransport } from 'nodemailer';
import { config } from '../config.ts';

// A relay on this machine delivers the mail.
const relay = createTransport({ host: '127.0.0.1', port: config.smtpPort, ignoreTLS: true });

/** No page waits for a mail, so the time of an answer does not tell whether one was sent. */
export function sendMail(to: string, subject: string, paragraphs: string[]): void {
  relay
    .sendMail({ from: 'Helpdesk <no-reply@helpdesk.test>', to, subject, text: paragraphs.join('\n\n') })
    .catch((error) => console.error(`The mail "${subject}" to ${to} was not sent: ${error.message}`));
}
