// The values in a request, wherever it carries them: in its query, as JSON, as a form, in parts or as plain text.
import { isUtf8 } from 'node:buffer';
import type { Sent } from '../../runtime/network.ts';
import { parsed } from './requests.ts';

type Message = Pick<Sent, 'url' | 'headers' | 'body'>;
/** Null takes the field out of a form. */
type Edit = (name: string, value: string) => string | null;

function inForm(text: string, edit: Edit): string {
  const pairs = [...new URLSearchParams(text)];
  const edited = pairs.map(([name, value]) => [name, edit(name, value)] as const);
  if (edited.every(([, value], index) => value === pairs[index]?.[1])) return text;
  return new URLSearchParams(edited.flatMap(([name, value]) => (value === null ? [] : [[name, value]]))).toString();
}

function inJson(value: unknown, name: string, edit: Edit): unknown {
  if (Array.isArray(value)) return value.map((item) => inJson(item, name, edit));
  if (value === null) return value;
  if (typeof value === 'object') {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inJson(item, key, edit)]));
  }
  const edited = edit(name, String(value)) ?? value;
  return typeof value === 'string' || edited === value ? edited : (parsed(String(edited)) ?? edited);
}

function inParts(text: string, boundary: string, edit: Edit): string {
  const parts = text.split(`--${boundary}`).flatMap((part) => {
    const [, head, name = '', value = ''] = /^(\r\n[^\r]*; name="([^"]*)"\r\n\r\n)([\s\S]*)\r\n$/.exec(part) ?? [];
    const edited = head && edit(name, value);
    return !head ? part : edited === null ? [] : `${head}${edited}\r\n`;
  });
  return parts.join(`--${boundary}`);
}

function inBody({ headers, body }: Message, edit: Edit): Buffer {
  if (body.length === 0 || !isUtf8(body)) return body;
  const [text, type, json] = [body.toString(), headers['content-type'] ?? '', parsed(body)];
  const boundary = /boundary="?([^";]+)/.exec(type)?.[1];
  if (boundary) return Buffer.from(inParts(text, boundary, edit));
  if (typeof json !== 'object') {
    return Buffer.from(type.includes('form-urlencoded') ? inForm(text, edit) : (edit('', text) ?? text));
  }
  const edited = JSON.stringify(inJson(json, '', edit));
  return edited === JSON.stringify(json) ? body : Buffer.from(`${/^\d*/.exec(text)?.[0]}${edited}`);
}

export function withFields<T extends Message>(sent: T, edit: Edit): T {
  const url = new URL(sent.url);
  const query = inForm(url.search.slice(1), edit);
  const isSame = query === url.search.slice(1);
  url.search = query;
  return { ...sent, url: isSame ? sent.url : url.href, body: inBody(sent, edit) };
}

export function fieldsOf(sent: Message): [name: string, value: string][] {
  const fields: [string, string][] = [];
  withFields(sent, (name, value) => {
    fields.push([name, value]);
    return value;
  });
  return fields;
}
