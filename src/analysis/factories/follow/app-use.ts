// Whose code a function is: the app's, or something that exists only for the factories.

import { memo } from '../../../project/once.ts';
import { escapeRegExp } from '../../../project/text.ts';
import { encloses } from '../../syntax/js/values/scope.ts';
import { ancestor, field, type Node } from '../../syntax/nodes.ts';
import type { Sources } from '../../syntax/sources.ts';
import { isSeedingFile } from '../file-kinds.ts';
import { FUNCTION_TYPES, type FunctionCode, type Outline } from '../outline.ts';
import { isFollowed } from '../programs.ts';
import type { Programs } from '../run/machine.ts';
import { oneOf } from '../vocabulary.ts';

const NAMES = ['identifier', 'property_identifier', 'shorthand_property_identifier'];
/** A name inside one of these is only listed. */
const LISTINGS = ['import_statement', 'import_from_statement', 'export_clause', 'global_statement'];
const TYPES = ['type', 'type_annotation', 'type_query', 'ambient_declaration'];
/** The children of these are given a value, except for the one that is that value or a default. */
const BINDS = oneOf(String.raw`
  \w*parameters? \w+_pattern pattern_list as_pattern_target variable_declarator assignment(_expression)?
  named_expression keyword_argument for_\w+ nonlocal_statement`);

/** Whether the name is read here, and not declared, assigned, imported or exported. */
function isUse(name: Node): boolean {
  const isKey = (field(name.parent, 'property') ?? field(name.parent, 'attribute'))?.equals(name);
  const node = (isKey && name.parent) || name;
  const is = (key: string): boolean => field(node.parent, key)?.id === node.id;
  if (node.type === 'property_identifier' || ancestor(node, ...LISTINGS, ...TYPES) || is('parameter')) return false;
  if (BINDS.test(node.parent?.type ?? '') && !is('value') && !is('right')) return false;
  if (node.parent?.type === 'pair_pattern' || (is('name') && !node.parent?.type.startsWith('jsx'))) return false;
  const around = ancestor(node, ...FUNCTION_TYPES, 'export_statement', 'assignment_expression');
  if (around?.type === 'export_statement') return field(around, 'declaration') !== undefined;
  const target = field(around, 'left');
  return !target || encloses(target, node) || !/^(module\.)?exports\b/.test(target.text);
}

function functionsAround(outline: Outline, node: Node): FunctionCode[] {
  const around = ancestor(node, ...FUNCTION_TYPES);
  return around ? [outline.functionAt(around), ...functionsAround(outline, around)] : [];
}

/** `ours` is the code that the factories run, whose calls do not count. */
export function appUse(
  sources: Sources,
  programs: Programs,
  handler: string,
  ours: Set<FunctionCode>,
): (code: FunctionCode) => boolean {
  const appFiles = sources.files.filter((file) => isFollowed(file) && !isSeedingFile(file));
  return memo((code: FunctionCode) => {
    const { name, at, owner, isRouted } = code;
    if (isRouted || name === '') return !!isRouted && at.file !== handler;
    const usesIt = (file: string): boolean => {
      const text = sources.text(file) ?? '';
      const outline = text.includes(name) ? programs.outline(file) : undefined;
      if (!outline || (!owner && file !== at.file && outline.functionsNamed(name).some((own) => !own.owner)))
        return false;
      const alias = new RegExp(String.raw`\b${escapeRegExp(name)} as (\w+)`).exec(text)?.[1];
      const uses = outline.root
        .descendantsOfType(NAMES)
        .filter((one) => [name, alias].includes(one.text) && isUse(one));
      const isTheApps = (within: FunctionCode[]): boolean =>
        (file !== handler || (at.file === handler && within.length > 0)) &&
        !within.some((one) => one === code || ours.has(one));
      return uses.some((use) => isTheApps(functionsAround(outline, use)));
    };
    return appFiles.some(usesIt);
  });
}
