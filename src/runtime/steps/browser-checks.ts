// Assertions about the browser: its address, its title and its downloads.
import { readFile } from 'node:fs/promises';
import { mismatch, StepFailure } from '../failure.ts';
import { settle, until } from '../waiting.ts';
import type { World } from '../world.ts';
import { holds } from './checking.ts';
import { pathIn, underBase } from './moving.ts';

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function addressParts(url: URL): { parts: string[]; query: string; anchor: string } {
  const [, route, routeQuery = ''] = /^#!?(\/[^?]*)(?:\?(.*))?$/.exec(url.hash) ?? [];
  const query = new URLSearchParams(`${url.search}&${routeQuery}`);
  query.sort();
  const split = (text = ''): string[] => text.split('/').filter(Boolean).map(decoded);
  const inHash = split(route);
  const parts = [...split(url.pathname), ...(inHash.length > 0 ? ['#', ...inHash] : [])];
  return { parts, query: query.toString(), anchor: route ? '' : url.hash };
}

/** A query or an anchor counts only if `path` has one. The route of a hash router always counts. `*` is any one part. */
export function isAddress(url: URL, path: string): boolean {
  const [{ parts, query, anchor }, wanted] = [addressParts(url), addressParts(new URL(path, 'http://app.invalid'))];
  return (
    parts.length === wanted.parts.length &&
    wanted.parts.every((part, index) => part === '*' || part === parts[index]) &&
    (!wanted.query || wanted.query === query) &&
    (!wanted.anchor || wanted.anchor === anchor)
  );
}

async function checkAddress(world: World, address: string, isWanted: boolean): Promise<void> {
  const path = pathIn(address);
  await settle(world, isWanted ? 'state' : 'absence');
  await until(world, async () => {
    const url = new URL(world.page.url());
    if ((isAddress(url, path) || isAddress(url, underBase(world, path))) === isWanted) return;
    throw mismatch(isWanted ? path : 'another address', url.pathname + url.search + url.hash);
  });
}

export const expectAddress = (world: World, path: string): Promise<void> => checkAddress(world, path, true);
export const expectOtherAddress = (world: World, path: string): Promise<void> => checkAddress(world, path, false);

export async function expectTitle(world: World, wanted: string): Promise<void> {
  await settle(world, 'state');
  await until(world, async () => {
    const title = await world.page.title();
    if (!holds(title, wanted)) throw mismatch(wanted, title);
  });
}

/** `name` matches in part, because the name of a file often holds a date. */
export async function expectDownload(world: World, name: string, text?: string): Promise<void> {
  const { downloads } = world.person;
  await settle(world, 'state');
  const download = await until(world, async () => {
    const found = downloads.findLast((each) => each.suggestedFilename().includes(name));
    if (found) return found;
    const names = downloads.map((each) => each.suggestedFilename()).join(', ');
    throw new StepFailure('not-found', `No such file was downloaded. The downloaded files: ${names || 'none'}.`);
  });
  const content = await readFile(await download.path(), 'utf8');
  if (text !== undefined && !content.includes(text)) throw mismatch(text, content);
}
