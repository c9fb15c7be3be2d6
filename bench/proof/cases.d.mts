export interface Case {
  name: string;
  verdict: string;
  said: string[];
  scenario: string;
}

export function casesOf(language: string, ways?: Record<string, string>): Case[];
export function fileOf(known: Case): [file: string, text: string];
export function saidOf(result: object): string[];
