// What a view, be it a function or a class, answers to.
import { asTexts } from '../../syntax/terms/constant.ts';
import { findAll } from '../../syntax/terms/term.ts';
import { type Handler, VERBS } from '../server/routes.ts';
import {
  as,
  attributesOf,
  derives,
  type FunctionValue,
  inherited,
  lineage,
  titleOf,
  type Value,
} from './program/values.ts';

const RENDERS = /^(render|render_template(_string)?|render_to_response|stream_template|TemplateResponse|HTMLResponse)$/;
const PAGE_CLASS = /(Template|List|Detail|Form|Create|Update|Delete|Archive|Login|Password\w+|Filter|Wizard)View$/;
const API_CLASS = /^rest_framework|APIView$|ViewSet$/;
const METHODS_OF_DECORATOR: Record<string, string[]> = {
  require_POST: ['post'],
  require_GET: ['get'],
  require_safe: ['get'],
};
const METHODS_OF_CLASS: [RegExp, string[]][] = [
  [/(List|Retrieve)\w*APIView$/, ['get']],
  [/CreateAPIView$|ObtainAuthToken$|Token\w+View$|LogoutView$/, ['post']],
  [/Update\w*APIView$/, ['put', 'patch']],
  [/DestroyAPIView$/, ['delete']],
  [PAGE_CLASS, ['get']],
  [/(Form|Create|Update|Delete|Login|Password(Change|Reset|ResetConfirm))View$/, ['post']],
];

/** The function or class under `login_required(…)`, `.as_view()` and their like. */
function viewOf(value: Value): Value {
  const made = as('made', value);
  if (!made || made.of.kind === 'class') return made?.of ?? value;
  return made.name === 'as_view' ? made.of.on : (viewOf(made.args[0]) ?? value);
}

/** `methods` is empty where the view does not say. */
export function handlerOf(value: Value): Handler {
  const view = viewOf(value);
  const plain = as('function', view);
  if (plain) return { methods: declaredMethods(plain), renders: renders(plain), file: plain.file };
  const actions = as('made', value)?.args[0];
  const defined = VERBS.filter((verb) => as('function', inherited(view, verb)));
  const given = METHODS_OF_CLASS.flatMap(([base, methods]) => (derives(view, base) ? methods : []));
  const functions = [...attributesOf(view).values()].flatMap((attribute) => as('function', attribute.value) ?? []);
  const hasTemplate = derives(view, PAGE_CLASS) || inherited(view, 'template_name') !== undefined;
  return {
    methods: actions instanceof Map ? [...actions.keys()] : [...defined, ...given],
    renders: !derives(view, API_CLASS) && (hasTemplate || functions.some((method) => renders(method))),
    file: as('class', lineage(view)[0])?.file,
  };
}

function declaredMethods({ decorators }: FunctionValue): string[] {
  return decorators.flatMap((decorator) => {
    const name = titleOf(decorator);
    if (name !== 'api_view' && name !== 'require_http_methods') return METHODS_OF_DECORATOR[name] ?? [];
    const made = as('made', decorator);
    return asTexts(made?.args[0] ?? [...(made?.named.values() ?? [])][0] ?? 'get');
  });
}

/** Whether it renders a template, itself or through a function whose result it returns. */
function renders({ term, scope }: FunctionValue, depth = 2): boolean {
  if (findAll(term.body, 'call').some(({ name }) => RENDERS.test(name))) return true;
  return findAll(term.body, 'return').some(({ parts: [result] }) => {
    const helper = depth > 0 && result?.kind === 'call' && !result.on && as('function', scope.get(result.name));
    return helper && renders(helper, depth - 1);
  });
}
