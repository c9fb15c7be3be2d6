// Prisma's schema language has one declaration to a line, so it is read without a grammar.

import type { AppScan, Described } from '../../app-scan.ts';
import { addUnique, reference } from '../../fields.ts';
import type { Field } from '../../inventory.ts';

/** The model that each relation field leads to, by model and field. */
export type Relations = Map<string, Map<string, string>>;

interface Block {
  kind: string;
  name: string;
  file: string;
  line: number;
  lines: string[];
}

function blocksOf(file: string, text: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  const code = text.replace(
    /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\//g,
    (all, string) => string ?? all.replace(/.+/g, ''),
  );
  for (const [index, line] of code.split('\n').entries()) {
    const [, kind, name] = /^\s*(\w+)\s+(\w+)\s*\{/.exec(line) ?? [];
    if (kind && name) {
      open = { kind, name, file, line: index + 1, lines: [] };
      blocks.push(open);
    } else if (/^\s*\}/.test(line)) open = undefined;
    else if (line.trim()) open?.lines.push(line.trim());
  }
  return blocks;
}

/** `a` and `b` for `[a(sort: Desc), b]`. */
const namesIn = (list = ''): string[] => list.replace(/\([^)]*\)/g, '').match(/\w+/g) ?? [];

function readModel({ name, lines }: Block, blocks: Map<string, Block>, relations: Relations): Described {
  const declared = lines.flatMap((line) => {
    const [, name, type, modifier, attributes = ''] = /^(\w+)\s+(\w+)(?:\(".*?"\))?(\[\]|\?)?(.*)/.exec(line) ?? [];
    return name && type ? [{ name, type, modifier, attributes }] : [];
  });
  const isRelation = ({ type }: { type: string }): boolean => /^(model|view)$/.test(blocks.get(type)?.kind ?? '');
  const fields = declared
    .filter((one) => !isRelation(one))
    .map(({ name, type, modifier, attributes }): Field => {
      const listed = blocks.get(type);
      return {
        name,
        type: modifier === '[]' ? `${type}[]` : type,
        required: modifier === undefined,
        hasDefault: /@(default|updatedAt)\b/.test(attributes),
        unique: /@(id|unique)\b/.test(attributes),
        ...(listed?.kind === 'enum' && { enum: listed.lines.flatMap((line) => /^\w+/.exec(line) ?? []) }),
      };
    });
  const related = declared.filter(isRelation);
  relations.set(name, new Map(related.map((one) => [one.name, one.type])));
  for (const { type, modifier, attributes } of related) {
    const onDelete = /onDelete:\s*(\w+)/.exec(attributes)?.[1] ?? (modifier === '?' ? 'SetNull' : 'Restrict');
    const keys = namesIn(/fields:\s*\[([^\]]*)\]/.exec(attributes)?.[1]);
    for (const key of fields.filter((one) => keys.includes(one.name))) key.references ??= reference(type, onDelete);
  }
  const body = lines.join('\n');
  const model = { name, table: /@@map\([^"]*"([^"]+)"/.exec(body)?.[1] ?? name, fields, uniques: [] };
  for (const [, list] of body.matchAll(/@@(?:unique|id)\([^[]*\[([^\]]*)\]/g)) addUnique(model, namesIn(list));
  return model;
}

/** Where a schema is kept once for each database, the first copy counts. */
export function readSchema(app: AppScan, files: string[]): Relations {
  const blocks = new Map<string, Block>();
  for (const block of files.flatMap((file) => blocksOf(file, app.sources.text(file) ?? ''))) {
    if (/^(model|view|enum)$/.test(block.kind) && !blocks.has(block.name)) blocks.set(block.name, block);
  }
  const relations: Relations = new Map();
  for (const block of blocks.values()) {
    if (block.kind === 'model' && !block.lines.includes('@@ignore'))
      app.addModel(block, readModel(block, blocks, relations));
  }
  return relations;
}
