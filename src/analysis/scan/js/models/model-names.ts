import type { Value } from '../../../syntax/js/values/value.ts';
import { ancestor } from '../../../syntax/nodes.ts';
import type { AppScan, At, Described } from '../../app-scan.ts';
import type { Model } from '../../inventory.ts';
import { callsIn } from '../script.ts';
import { addCreator } from './creator.ts';
import { lastName } from './fields.ts';

const DECLARED_AS = /(?:Inject(?:Model|Repository)\(\s*|(?:Repository|Model)<\s*|typeof )(\w+)/g;
const LOOKS_UP = /^(model|get(Tree|Mongo)?Repository|getModel)$/;
const PASSES_ON = /^(scope|unscoped|schema|extend|withRepository)$/;

/** Tells which model an expression stands for: the model itself, an import of it, or its injected repository. */
export class ModelNames {
  readonly all: Model[] = [];
  readonly #byNode = new Map<number | undefined, Model>();
  readonly #byName = new Map<string, Model>();

  constructor(readonly app: AppScan) {}

  /** Reports the model, which is from then on known by its definition, its name and the aliases. */
  add(at: At, described: Described, definition: Value, ...aliases: (string | undefined)[]): void {
    const model = this.app.addModel(at, described);
    this.all.push(model);
    this.#byNode.set(definition.node?.id, model);
    this.#byName.set(model.name, model);
    for (const alias of aliases) if (alias && !this.#byName.has(alias)) this.#byName.set(alias, model);
  }

  named(name: string | undefined): Model | undefined {
    return this.#byName.get(name ?? '');
  }

  of(written: Value, depth = 0): Model | undefined {
    const value = written.result();
    if (!value.node || depth > 5) return undefined;
    const defined = this.#byNode.get(value.node.id) ?? this.#byNode.get(written.resolved().node?.id);
    if (defined) return defined;
    if (value.isFunction) return this.of(value.call(), depth + 1);
    if (value.isCall && LOOKS_UP.test(value.called)) return this.of(value.arg(0), depth + 1);
    if (value.isCall && PASSES_ON.test(value.called)) return this.of(value.receiver, depth + 1);
    // `mongoose.models.User || mongoose.model('User', schema)`
    if (value.type === 'binary_expression') return this.of(value.field('right'), depth + 1);
    if (value.type === 'string') return this.named(value.text());
    if (/class/.test(value.type) && !/extends \w*Repository</.test(value.node.text)) return undefined;
    if (value.known.imported && !/^[.~@#$]/.test(value.known.imported.from)) return undefined;
    return this.#declaredAs(value) ?? this.#byLastName(value) ?? this.#byLastName(written);
  }

  #declaredAs({ node, type }: Value): Model | undefined {
    const declaration =
      type === 'identifier' && node ? ancestor(node, 'required_parameter', 'variable_declarator') : node;
    if (!declaration || !/parameter|declarator|definition|class/.test(declaration.type)) return undefined;
    const head = declaration.text.split(/[={]/)[0] ?? '';
    const names = [...head.matchAll(DECLARED_AS)].map(([, name]) => name);
    return names.map((name) => this.named(name) ?? this.named(name?.replace(/Document$/, ''))).find(Boolean);
  }

  /** Models are often gathered in one object while the app starts, as in `db.User`. */
  #byLastName(value: Value): Model | undefined {
    const name = lastName(value);
    const isProperty = /^(member_expression|shorthand_property_identifier_pattern)$/.test(value.type);
    if (/^[a-z]/.test(name) && !isProperty) return undefined;
    const isOwned = /^(this\.)?(\w+\.)*(db|models?)\./i.test(value.code);
    const loosely = isOwned
      ? this.all.find((model) => [`${model.name}s`, model.name].some((one) => one.toLowerCase() === name.toLowerCase()))
      : undefined;
    return this.named(name) ?? this.named(name.replace(/Model$/, '')) ?? loosely;
  }
}

const WRITES = /\.(create|save|insert\w*|bulkCreate)\s*[(<]/;

/** An app's generic helper, as in `createEntity(Issue, input)`, creates the model that its caller gives it. */
function addHelperCreators(app: AppScan, models: ModelNames): void {
  for (const call of callsIn(app, /\b(create|insert)\w+\(\s*[A-Z]\w*\s*[,)]/)) {
    if (!/^(create|insert)./.test(call.calleeName) || call.arg(0).type !== 'identifier') continue;
    const model = models.of(call.arg(0));
    const helper = model && call.callee.result();
    if (model && helper?.isFunction && WRITES.test(helper.code)) addCreator(app, call, model.name, 'create');
  }
}

type Reader = (app: AppScan, models: ModelNames) => void;

/** The scan of an ORM whose models are classes or variables, through which rows are written. */
export const ormScan =
  (readModels: Reader, readWrites: Reader) =>
  (app: AppScan): void => {
    const models = new ModelNames(app);
    readModels(app, models);
    if (models.all.length === 0) return;
    addHelperCreators(app, models);
    readWrites(app, models);
  };
