// Stands in for the file that `export` writes, so that the templates beside it are type-checked.
import type { Page } from '@playwright/test';
import type { Suite } from './types';

export declare const suite: Suite;
export declare const logIn: ((page: Page, data: Record<string, string>) => Promise<void>) | undefined;
