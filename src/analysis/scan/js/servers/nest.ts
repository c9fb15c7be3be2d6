import { CLASSES } from '../../../syntax/js/nodes.ts';
import { parametersOf } from '../../../syntax/js/values/scope.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { field } from '../../../syntax/nodes.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import { decorator, decoratorsOf, membersOf } from '../models/decorators.ts';
import { readPaths, readPrefixes } from '../route-path.ts';
import { quoted, valuesIn } from '../script.ts';
import { type Prefixes, readNestPrefixes } from './nest-prefixes.ts';

const VERB = /^(Get|Post|Put|Patch|Delete|Head|Options|All|Sse)$/;

/** The files of the services that a controller is given. */
function servicesOf({ program, file = '' }: Value, setUp: Value | undefined): (string | undefined)[] {
  return parametersOf(setUp?.node).map((parameter) => {
    const imported = program.moduleOf(file)?.imports.get(field(parameter, 'type')?.firstNamedChild?.text ?? '');
    return imported && program.resolve(imported.specifier, file);
  });
}

function readController(app: AppScan, type: Value, options: Value, prefixes: Prefixes): void {
  const hasOptions = options.isObject;
  const bases = readPrefixes(app, hasOptions ? options.get('path') : options);
  const shared = hasOptions && options.get('version').node ? options.get('version') : undefined;
  const module = prefixes.modules.get(type.node?.id) ?? '';
  const members = membersOf(type, 'method_definition');
  const source = [type.file, ...servicesOf(type, new Map(members).get('constructor'))];
  for (const [, member] of members) {
    const verb = decoratorsOf(member).find(({ name }) => VERB.test(name));
    const at = verb?.call.node;
    if (!verb || !at) continue;
    const method = verb.name.replace('Sse', 'Get').toUpperCase();
    const own = verb.call.arg(0).items().length > 0 ? readPaths(app, verb.call.arg(0)) : [''];
    const paths = bases.flatMap((base) => own.map((path) => `${module}/${base}/${path}`));
    for (const version of prefixes.versions(decorator(member, /^Version$/)?.arg(0) ?? shared)) {
      for (const path of paths) {
        const whole = `${prefixes.global(path, method)}/${version}/${path}`;
        if (method === 'GET' && decorator(member, /^Render$/)) app.addPage(at, whole, { source });
        else app.addApi(at, whole, [method], { source });
      }
    }
  }
  const generated = decorator(type, /^Crud$/);
  if (generated?.node) app.addGap(generated.node, 'routes', `The routes of ${quoted(generated)} are not listed.`);
}

function scan(app: AppScan): void {
  const prefixes = readNestPrefixes(app);
  for (const type of valuesIn(app, /@Controller\(/, CLASSES)) {
    const declared = decorator(type, /^Controller$/);
    if (declared && type.type !== 'abstract_class_declaration') readController(app, type, declared.arg(0), prefixes);
  }
}

export const nest: Framework = { name: 'NestJS', packages: ['@nestjs/core', '@nestjs/common'], scan };
