import { expect, test } from 'vitest';
import { checkFactories } from '../../../src/analysis/factories/index.ts';
import { makeProject } from '../../support/project.ts';

const MODELS = `from django.db import models
class Order(models.Model):
    def add_note(self, text):
        Note.objects.create(order=self, text=text)
    def save(self):
        super().save()
class Note(models.Model):
    pass
`;
const AUDITED = { independently_created: true, creation_file: 'shop/models.py', side_effects: [] };

test.each([
  ['pass', 'Order.objects.get(id=data["order"]).add_note("a")'],
  ['pass', 'order = Order.objects.filter(id=data["order"]).first(); order.add_note("a")'],
  ['unknown', 'Order.objects.get(id=data["order"]).customer.add_note("a")'],
  ['fail', 'order = Order.objects.get(id=1); order.add_note("a"); order.paid = True; order.save()'],
  ['fail', 'Order.objects.get(id=1).note_set.create(text="a")'],
])("%s: a factory that calls a row's method by %s", async (expected, code) => {
  const { root } = makeProject({
    'shop/models.py': MODELS,
    'shop/views.py': 'from shop.models import Order\ndef pay(id):\n    Order.objects.get(id=id).save()\n',
    'shop/handler.py': `from shop.models import Order
def create_note(data, context):
    ${code}
factories = {"Note": {"create": create_note}}
`,
  });
  const audit = [{ ...AUDITED, name: 'Note', creation_function: 'Order.add_note' }];
  expect(await checkFactories(root, 'shop/handler.py', audit)).toMatchObject([{ verdict: expected }]);
});

test.each([
  ['pass', 'create', 'users.update(id, { banned: true })'],
  ['fail', 'register', 'users.update(id, { banned: true })'],
  ['fail', 'create', 'knex("users").where({ id }).update({ banned: true })'],
])('%s: a factory whose audited function is %s, and which then calls %s', async (expected, name, code) => {
  const imports = 'const knex = require("knex")();\n';
  const { root } = makeProject({
    'queries/users.js': `${imports}function ${name}(row) { return knex("users").insert(row); }
function update(id, change) { return knex("users").where({ id }).update(change); }
module.exports = { ${name}, update };`,
    'routes.js': `const users = require("./queries/users");\nconst ban = (id) => users.update(id, { banned: true });`,
    'handler.js': `${imports}const users = require("./queries/users");
module.exports = { factories: { User: { async create(data) { const { id } = await users.${name}(data); await ${code}; return { id }; } } } };`,
  });
  const audit = [{ ...AUDITED, name: 'User', creation_file: 'queries/users.js', creation_function: name }];
  expect(await checkFactories(root, 'handler.js', audit)).toMatchObject([{ verdict: expected }]);
});
