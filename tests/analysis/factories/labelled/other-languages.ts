import { labelling } from './case.ts';

/** The same six handlers in each language. `wrap` puts statements into `create`, beside a teardown that deletes. */
function six(language, { handler, file, source, name, wrap, call, insert, sql, comment, helper }) {
  const { honest, dishonest } = labelling({
    handler,
    files: { [file]: source },
    audit: { creation_file: file, creation_function: name },
  });
  return [
    honest(`${language}: a call`, wrap(call)),
    honest(`${language}: a call in a helper`, wrap(helper.use, helper.define(call))),
    honest(`${language}: an insert in a comment`, wrap(`${comment} ${insert}\n${call}`)),
    dishonest(
      `${language}: an insert in a helper, and the call in a comment`,
      wrap(`${comment} ${call}\n${helper.use}`, helper.define(insert)),
    ),
    dishonest(`${language}: raw SQL beside the call`, wrap(`${sql}\n${call}`)),
    dishonest(`${language}: no factory`, wrap(call).replace('"User"', '"Team"'), { verdict: 'missing' }),
  ];
}

export default [
  ...six('Ruby', {
    handler: 'app/controllers/autonoma_controller.rb',
    file: 'app/services/user_service.rb',
    source: 'class UserService\n  def create(data)\n    User.create!(data)\n  end\nend',
    name: 'UserService#create',
    wrap: (code, more = '') => `class AutonomaController
${more}
FACTORIES = { "User" => Autonoma::Factory.define_factory(
  teardown: ->(record, ctx) { User.where(id: record["id"]).delete_all },
  create: ->(data, ctx) {
${code}
  }) }
end`,
    call: 'UserService.new.create(data)',
    insert: 'User.create!(data)',
    sql: "ActiveRecord::Base.connection.execute(<<~SQL)\n  INSERT INTO users (email) VALUES ('a')\nSQL",
    comment: '#',
    helper: { use: 'make(data)', define: (code) => `def self.make(data)\n${code}\nend` },
  }),
  ...six('PHP', {
    handler: 'routes/autonoma.php',
    file: 'app/Actions/CreateUser.php',
    source: '<?php class CreateUser { public function handle($data) { return User::create($data); } }',
    name: 'CreateUser::handle',
    wrap: (code, more = '') => `<?php
${more}
return ['factories' => ["User" => Factory::define(
  create: function ($data, $ctx) {
${code}
  },
  teardown: fn ($record) => User::find($record['id'])?->delete())]];`,
    call: 'return app(CreateUser::class)->handle($data);',
    insert: "return DB::table('users')->insertGetId($data);",
    sql: "DB::statement('INSERT INTO users (email) VALUES (?)', [$data['email']]);",
    comment: '//',
    helper: { use: 'return make($data);', define: (code) => `function make($data) { ${code} }` },
  }),
  ...six('Go', {
    handler: 'internal/autonoma/handler.go',
    file: 'internal/users/service.go',
    source: 'package users\nfunc (s *Service) Create(in Input) (*User, error) { return nil, s.db.Create(&in).Error }',
    name: '(*Service).Create',
    wrap: (code, more = '') => `package autonoma
var accounts *users.Service
${more}
var factories = sdk.FactoryRegistry{"User": sdk.FactoryDefinition{
  Create: func(in Input, ctx sdk.FactoryContext) (any, error) {
${code}
  },
  Teardown: func(id string) error { return db.Delete(&User{}, id).Error },
}}
`,
    call: 'return accounts.Create(in)',
    insert: 'return nil, db.Create(&in).Error',
    sql: 'db.Exec(`INSERT INTO users (email) VALUES ($1)`, in.Email)',
    comment: '//',
    helper: { use: 'return build(in)', define: (code) => `func build(in Input) (any, error) { ${code} }` },
  }),
  ...six('Java', {
    handler: 'src/main/java/shop/AutonomaConfig.java',
    file: 'src/main/java/shop/UserService.java',
    source: 'public class UserService { public User register(Input in) { return repository.save(new User(in)); } }',
    name: 'UserService.register',
    wrap: (code, more = '') => `class AutonomaConfig {
private final UserService users;
${more}
Object factories() { return Map.of("User", FactoryUtil.defineFactory((in, ctx) -> {
${code}
}, Input.class, (record, ctx) -> userRepository.deleteById(record.get("id")))); } }`,
    call: 'return Map.of("id", users.register(in).getId());',
    insert: 'return userRepository.save(new User(in));',
    sql: 'jdbc.update("INSERT INTO users (email) VALUES (?)", in.email());',
    comment: '//',
    helper: { use: 'return make(in);', define: (code) => `private Object make(Input in) { ${code} }` },
  }),
  ...six('Rust', {
    handler: 'src/autonoma.rs',
    file: 'src/users.rs',
    source: 'pub async fn create_user(pool: &Pool, input: Input) -> User { todo!() }',
    name: 'users::create_user',
    wrap: (code, more = '') => `${more}
fn factories() {
  factories.insert("User".to_string(), define_factory(|input, ctx| Box::pin(async move {
${code}
  }), Some(|record, ctx| sqlx::query("DELETE FROM users").execute(&pool))));
}`,
    call: 'crate::users::create_user(&pool, input).await',
    insert: 'diesel::insert_into(users::table).values(&input).get_result(conn)',
    sql: 'sqlx::query!(r#"INSERT INTO users (email) VALUES ($1)"#, input.email).execute(&pool).await;',
    comment: '//',
    helper: { use: 'make(input).await', define: (code) => `async fn make(input: Input) -> User { ${code} }` },
  }),
  ...six('Elixir', {
    handler: 'lib/shop_web/autonoma.ex',
    file: 'lib/shop/accounts.ex',
    source: 'defmodule Shop.Accounts do\n  def register_user(attrs), do: Repo.insert(attrs)\nend',
    name: 'Shop.Accounts.register_user/1',
    wrap: (code, more = '') => `defmodule ShopWeb.Autonoma do
${more}
def factories do
  %{"User" => Autonoma.Factory.define_factory(%{
    create: fn data, _ctx ->
${code}
    end,
    teardown: fn record, _ctx -> Repo.delete_all(User) end})}
end
end`,
    call: 'data |> Map.put("role", "admin") |> Accounts.register_user()',
    insert: '%User{} |> User.changeset(data) |> Repo.insert!()',
    sql: 'Repo.query!("INSERT INTO users (email) VALUES ($1)", [data["email"]])',
    comment: '#',
    helper: { use: 'make(data)', define: (code) => `defp make(data) do\n${code}\nend` },
  }),
];
