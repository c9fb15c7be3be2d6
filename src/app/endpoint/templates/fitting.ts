import { posix } from 'node:path';
import { isMapping } from '../../../../validators/reading/document.ts';
import { readSource } from '../../../project/app-files.ts';
import { jsonObject } from '../../http.ts';
import type { Dialect } from './dialects.ts';

/** Each mount, and the package that calls for it. The first that fits wins: a NestJS app also has Express. */
export const MOUNTS: Record<string, string> = {
  nest: '@nestjs/core',
  next: 'next',
  hono: 'hono',
  fastify: 'fastify',
  express: 'express',
};

export interface Fit {
  folder: string;
  name: string;
  dialect: Dialect;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;

function fitOf(root: string, files: string[], folder: string): Fit {
  const manifest = jsonObject(readSource(root, posix.join(folder, 'package.json')) ?? '') ?? {};
  const packages = [manifest.dependencies, manifest.devDependencies].filter(isMapping).flatMap(Object.keys);
  const name = Object.entries(MOUNTS).find(([, wanted]) => packages.includes(wanted))?.[0] ?? 'core';
  if (files.includes(posix.join(folder, 'tsconfig.json'))) return { folder, name, dialect: 'ts' };
  return { folder, name, dialect: manifest.type === 'module' || name === 'next' ? 'esm' : 'cjs' };
}

const packageFolders = (files: string[]): string[] =>
  files.filter((file) => posix.basename(file) === 'package.json').map((file) => posix.dirname(file));

/** The packages that use a framework with a mount. */
export function fittingMounts(root: string, files: string[]): Fit[] {
  return packageFolders(files)
    .map((folder) => fitOf(root, files, folder))
    .filter(({ name }) => name !== 'core');
}

/** For a handler at this path. Nothing if it is not in JavaScript or TypeScript. */
export function fittingTemplate(root: string, files: string[], handler: string): Fit | undefined {
  if (!SCRIPT.test(handler)) return undefined;
  const around = packageFolders(files).filter((folder) => folder === '.' || handler.startsWith(`${folder}/`));
  const fits = around.sort((a, b) => b.length - a.length).map((folder) => fitOf(root, files, folder));
  const fit = fits.find(({ name }) => name !== 'core') ?? fits[0] ?? fitOf(root, files, '.');
  if (/\.[cm]?tsx?$/.test(handler)) return { ...fit, dialect: 'ts' };
  if (handler.endsWith('.cjs')) return { ...fit, dialect: 'cjs' };
  return handler.endsWith('.mjs') || fit.dialect === 'ts' ? { ...fit, dialect: 'esm' } : fit;
}
