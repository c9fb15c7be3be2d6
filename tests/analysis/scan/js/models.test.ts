import { describe, expect, test } from 'vitest';
import { scanned } from './scanned.ts';

describe('Prisma', () => {
  const SCHEMA = {
    'prisma/schema/user.prisma': `// model Ghost {
      model User {
        id    Int     @id @default(autoincrement())
        email String  @unique // @default("x")
        site  String? @default("https://example.com") @unique
        role  Role
        posts Post[]
        @@map("users")
      }
      enum Role {
        ADMIN
        GUEST @map("guest")
      }`,
    'prisma/schema/post.prisma': `model Post {
        slug     String
        authorId Int
        author   User @relation(fields: [authorId], references: [id], onDelete: Cascade)
        @@unique([authorId, slug(sort: Desc)])
      }`,
  };

  test('a schema in several files', async () => {
    const { models, model, fields } = await scanned('prisma', SCHEMA);
    expect(models).toEqual(['Post', 'User']);
    expect(Object.keys(fields('User'))).toEqual(['id', 'email', 'site', 'role']);
    expect(fields('User')).toMatchObject({
      email: { required: true, hasDefault: false, unique: true },
      site: { required: false, hasDefault: true, unique: true },
      role: { enum: ['ADMIN', 'GUEST'] },
    });
    expect(model('User').table).toBe('users');
    expect(model('Post').uniques).toEqual([['authorId', 'slug']]);
    expect(fields('Post').authorId.references).toEqual({ model: 'User', onDelete: 'cascade' });
  });

  test('direct, nested, upserted and raw writes, and their functions', async () => {
    const { creators, inventory } = await scanned('prisma', {
      ...SCHEMA,
      'users.ts': `export const signUp = guarded(() => db.$transaction((tx) =>
          tx.user.create({ data: { email, ...(withPost && { posts: { create: [{ slug }] } }) } })));
        function keep() { return prisma.post.upsert({ where, create: {}, update: {} }); }
        export function publish() { keep(); prisma.user.update({ data: { posts: { connect: { id } } } }); }
        export function copy() { return prisma.$executeRaw\`INSERT INTO users SELECT 1\`; }
        export const notOurs = () => api.user.create({ email });`,
      'prisma/seed.ts': 'prisma.user.create({ data: {} });',
    });
    expect(creators).toEqual(['Post nested signUp', 'Post upsert keep', 'User create signUp', 'User create copy']);
    expect(inventory.creators[1]).toMatchObject({ exported: false, calledBy: ['publish'] });
    expect(inventory.creators[2]).toMatchObject({ exported: true, siblings: ['Post'] });
  });

  test('a nested write that is built away from its call', async () => {
    const code = `export const register = () => users.add({ posts: { create: { slug } } });`;
    expect((await scanned('prisma', { ...SCHEMA, 'auth.ts': code })).creators).toEqual(['Post nested register']);
  });

  test('a missing schema is a gap', async () => {
    expect((await scanned('@prisma/client', {})).gaps).toContainEqual(expect.stringContaining('no schema'));
  });
});

test('Drizzle', async () => {
  const { models, model, fields, creators } = await scanned('drizzle-orm hono', {
    'schema.ts': `import { pgEnum, pgTable, serial, integer, text, unique } from 'drizzle-orm/pg-core';
      const role = pgEnum('role', ['owner', 'guest']);
      export const teams = pgTable('teams', { id: serial().primaryKey(), name: text().notNull().unique() });
      export const members = pgTable('team_members', {
        teamId: integer().references(() => teams.id, { onDelete: 'cascade' }), email: text(), role: role().default('guest'),
      }, (t) => [unique().on(t.teamId, t.email)]);`,
    'app.ts': `import { Hono } from 'hono'; import * as schema from './schema';
      new Hono().post('/teams', () => db.insert(schema.teams).values({}));
      export const join = () => db.insert(schema.members).values({}).onConflictDoUpdate({});`,
  });
  expect(models).toEqual(['members', 'teams']);
  expect(model('members')).toMatchObject({ table: 'team_members', uniques: [['teamId', 'email']] });
  expect(fields('members')).toMatchObject({
    teamId: { references: { model: 'teams', onDelete: 'cascade' } },
    role: { enum: ['owner', 'guest'], hasDefault: true },
  });
  expect(fields('teams').name).toMatchObject({ required: true, unique: true });
  expect(creators).toEqual(['members upsert join', 'teams create POST /teams']);
});

test('TypeORM', async () => {
  const { models, model, fields, creators } = await scanned('typeorm', {
    'entities.ts': `enum Size { Small = 's', Large = 'l' }
      abstract class Base { @PrimaryGeneratedColumn('uuid') id: string; }
      @Entity('owners') class Owner extends Base { @Column({ unique: true }) email: string; }
      @Entity() @Unique(['owner', 'name'])
      export class Pet extends Base {
        @Column('text', { nullable: true }) name: string | null;
        @Column({ type: 'enum', enum: Size, default: Size.Small }) size: Size;
        @ManyToOne(() => Owner, { nullable: false, onDelete: 'CASCADE' }) owner: Owner;
      }
      export const Tag = new EntitySchema({ name: 'Tag', columns: { label: { type: String, primary: true } } });
      export { Owner };`,
    'service.ts': `import { Owner, Pet, Tag } from './entities';
      export class Pets {
        constructor(@InjectRepository(Pet) private pets: Repository<Pet>) {}
        adopt(input) { return this.pets.save(this.pets.create(input)); }
        async rename(id) { const pet = await this.pets.findOneBy({ id }); return this.pets.save(pet); }
        enrol(manager) { return manager.save(new Owner()); }
        tag() { return source.getRepository(Tag).upsert({}, ['label']); }
      }`,
  });
  expect(models).toEqual(['Owner', 'Pet', 'Tag']);
  expect(fields('Pet')).toMatchObject({
    id: { hasDefault: true, unique: true },
    name: { type: 'text', required: false },
    size: { enum: ['s', 'l'], hasDefault: true },
    ownerId: { required: true, references: { model: 'Owner', onDelete: 'cascade' } },
  });
  expect(model('Pet').uniques).toEqual([['ownerId', 'name']]);
  expect(creators).toEqual(['Owner create Pets.enrol', 'Pet create Pets.adopt', 'Tag upsert Pets.tag']);
});

test('Sequelize', async () => {
  const { models, fields, creators } = await scanned('sequelize sequelize-typescript', {
    'models/user.js': `module.exports = (sequelize, DataTypes) => {
      class User extends Model { static associate(models) { User.hasMany(models.Note, { onDelete: 'CASCADE' }); } }
      User.init({ email: { type: DataTypes.STRING, allowNull: false, unique: true } }, { sequelize });
      return User; };`,
    'models/note.js': `module.exports = (sequelize) => sequelize.define('Note', { state: DataTypes.ENUM('new', 'done') });`,
    'models/tag.ts': `@Table class Tag extends Model { @Unique @Column label: string; } export default Tag;`,
    'notes.js': `const db = require('./models');
      exports.signUp = () => db.User.create({}, { include: [db.Note] });
      exports.tag = () => db.Tag.findOrCreate({});`,
  });
  expect(models).toEqual(['Note', 'Tag', 'User']);
  expect(fields('User').email).toMatchObject({ required: true, unique: true });
  expect(fields('Note')).toMatchObject({
    state: { enum: ['new', 'done'] },
    UserId: { references: { model: 'User', onDelete: 'cascade' } },
  });
  expect(creators).toEqual(['Note nested signUp', 'Tag upsert tag', 'User create signUp']);
});

test('a Sequelize key that two models claim leads where its own model says', async () => {
  const { fields } = await scanned('sequelize', {
    'models.js': `const Note = sequelize.define('Note', { title: DataTypes.STRING });
      const Shop = sequelize.define('Shop', { name: DataTypes.STRING });
      const User = sequelize.define('User', { email: DataTypes.STRING });
      Note.belongsTo(Shop, { foreignKey: 'shopId' });
      Shop.hasMany(Note, { foreignKey: 'shopId', onDelete: 'cascade' });
      User.hasMany(Note, { foreignKey: 'shopId' });`,
  });
  expect(fields('Note').shopId.references).toEqual({ model: 'Shop', onDelete: 'cascade' });
});

describe('Mongoose', () => {
  test('schemas', async () => {
    const { models, model, fields, creators } = await scanned('mongoose', {
      'post.js': `const address = new Schema({ street: String });
        const schema = new Schema({ title: { type: String, required: [true, 'Say it'] }, address, tags: [String],
          state: { type: String, enum: ['draft', 'live'], default: 'draft' }, author: { type: Schema.Types.ObjectId, ref: 'User' } });
        schema.index({ author: 1, title: 1 }, { unique: true });
        module.exports = mongoose.models.Post || mongoose.model('Post', schema);`,
      'posts.js': `const Article = require('./post');
        exports.write = () => new Article({}).save();
        exports.keep = () => Article.findOneAndUpdate({}, {}, { upsert: true });
        const createOne = (Model, input) => Model.create(input);
        exports.add = (input) => createOne(Article, input);
        exports.edit = () => Article.findOneAndUpdate({}, {});`,
    });
    expect(models).toEqual(['Post']);
    expect(fields('Post')).toMatchObject({
      title: { type: 'String', required: true },
      tags: { type: 'String[]' },
      state: { enum: ['draft', 'live'], hasDefault: true },
      author: { references: { model: 'User' } },
    });
    expect(model('Post').uniques).toEqual([['author', 'title']]);
    expect(creators).toEqual(['Post create write', 'Post upsert keep', 'Post create add']);
  });

  test('the classes of NestJS', async () => {
    const { fields, creators } = await scanned('@nestjs/mongoose', {
      'cat.ts': `@Schema() export class Cat { @Prop({ required: true, unique: true }) name: string; }
        export const CatSchema = SchemaFactory.createForClass(Cat);`,
      'cats.ts': `import { Cat, CatSchema } from './cat';
        MongooseModule.forFeature([{ name: Cat.name, schema: CatSchema }]);
        export class Cats {
          constructor(@InjectModel(Cat.name) private cats: Model<Cat>) {}
          add(input) { return new this.cats(input).save(); }
        }`,
    });
    expect(fields('Cat').name).toMatchObject({ type: 'string', required: true, unique: true });
    expect(creators).toEqual(['Cat create Cats.add']);
  });
});
