const MOST_SPELLINGS = 16;

/** Django's and Flask's `<int:id>`, and FastAPI's `{id}`. */
export function templatePath(template: string): string {
  const parameter = (name: string, converter?: string): string => (converter === 'path' ? '*' : `:${name}`);
  return template
    .replace(/\{(?:(int|str|uuid|slug|path):)?(\w+)(?::(\w+))?\}/g, (_, before, name, after) =>
      parameter(name, before ?? after),
    )
    .replace(/<(?:(\w+)(?:\([^)]*\))?: ?)?(\w+)>/g, (_, converter, name) => parameter(name, converter));
}

/** The paths that a regular expression stands for: one for each alternative, with and without each optional part. */
export function regexPaths(pattern: string): string[] {
  const tokens = [
    ...(pattern.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?P<\w+>|\(\?<?[:!=]|\{[\d,]+\}\??|[*+]\??|./gs) ?? []),
  ];
  const alternatives = (): string[] => {
    const finished: string[] = [];
    let current = [''];
    for (let token = tokens.shift(); token && token !== ')'; token = tokens.shift()) {
      if (token === '|') {
        finished.push(...current);
        current = [''];
        continue;
      }
      const endings = token.startsWith('(') ? group(token, alternatives()) : [atom(token, tokens[0])];
      const quantifier = /^[?*+{]/.test(tokens[0] ?? '') ? tokens.shift() : undefined;
      if (quantifier === '?' && token !== '/') endings.unshift('');
      current = current.flatMap((start) => endings.map((ending) => start + ending)).slice(0, MOST_SPELLINGS);
    }
    return [...finished, ...current];
  };
  return [...new Set(alternatives().map((path) => path.replace(/:param(?:[-_]?:param)+/g, ':param')))];
}

function group(opening: string, inner: string[]): string[] {
  if (/[!=]$/.test(opening)) return [''];
  const name = /<(\w+)>/.exec(opening)?.[1];
  if (!name) return inner;
  return [inner.includes('*') ? '*' : `:${name}`];
}

function atom(token: string, next = ''): string {
  if (token === '^' || token === '$' || /^\\[AZ]$/.test(token)) return '';
  if (token === '.' && /^[*+]/.test(next)) return '*';
  return /^(\[|\\[dwS])/.test(token) ? ':param' : token.replace(/^\\/, '');
}
