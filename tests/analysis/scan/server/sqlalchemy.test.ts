import { expect, test } from 'vitest';
import { scanned } from './support.ts';

const base = {
  'requirements.txt': 'sqlalchemy\n',
  'app/models.py': `import enum
from sqlalchemy import Column, ForeignKey, Integer, String, Table, UniqueConstraint
from sqlalchemy.orm import DeclarativeBase, Mapped, deferred, mapped_column, relationship
class Base(DeclarativeBase): pass
class Role(enum.Enum):
    admin = 1
    guest = 2
class User(Base):
    __tablename__ = "users"
    id: Mapped[int] = mapped_column(primary_key=True)
    email: Mapped[str] = mapped_column(unique=True)
    role: Mapped[Role]
    bio = deferred(Column(String))
    posts: Mapped[list["Post"]] = relationship()
class Post(Base):
    __tablename__ = "posts"
    __table_args__ = (UniqueConstraint("author_id", "slug"),)
    author_id: Mapped[int] = mapped_column(ForeignKey(User.id, ondelete="CASCADE"))
    editor_id = Column(Integer, ForeignKey("users.id"))
    slug: Mapped[str | None]
likes = Table("likes", Base.metadata, Column("a", ForeignKey("users.id")), Column("b", ForeignKey("posts.id")))`,
};

test("reads columns, and leaves out join tables and the classes in Alembic's revisions", async () => {
  const { models } = await scanned({
    ...base,
    'app/revisions/versions/1_old.py': `from app.models import Base
down_revision = None
class Old(Base):
    __tablename__ = "old"`,
  });
  expect(models).toEqual({
    Post: ['author_id ! >User cascade', 'editor_id >User', 'slug', 'author_id+slug'],
    User: ['id !=1', 'email !1', 'role ! admin|guest', 'bio'],
  });
});

test('finds constructors, upserts, schemas and generic repositories', async () => {
  const { creators } = await scanned({
    ...base,
    'app/services.py': `from app.models import Post, User
class PostSchema(Schema):
    class Meta:
        model = Post
def sign_up(db): db.add(User(posts=[Post()]))
def sync(db): db.execute(insert(User).values().on_conflict_do_nothing())
def publish(data): PostSchema().load(data)
def revise(data, post): PostSchema().load(data, instance=post)`,
    'app/stores.py': `from app.models import Post, User
class Store:
    def add(self, data): return self.model(**data)
class Posts(Store[Post]): pass
users = Store(User)`,
    'app/views.py': 'from pydantic import BaseModel\nclass User(BaseModel): pass\ndef show(): return User()',
  });
  expect(creators).toEqual([
    'nested Post in sign_up with User',
    'create Post in publish',
    'create Post in Posts.add',
    'create User in sign_up with Post',
    'upsert User in sync',
    'create User in users.add',
  ]);
});

test('follows a partial Column, and a model whose columns are computed is a gap', async () => {
  const { models, gaps } = await scanned({
    'requirements.txt': 'Flask-SQLAlchemy\nFlask\nFlask-Admin\n',
    'models.py': `import functools
from flask_sqlalchemy import SQLAlchemy
db = SQLAlchemy()
Column = functools.partial(db.Column, nullable=False)
class Note(db.Model):
    title = Column(db.String)
    body = Column(db.Text, nullable=True)
class Legacy(db.Model):
    __tablename__ = "legacy"`,
  });
  expect(models).toEqual({ Legacy: [], Note: ['title !', 'body'] });
  expect(gaps).toEqual([expect.stringContaining('columns of Legacy'), expect.stringContaining('flask-admin')]);
});

test('in SQLModel, only a class with table=True is a model', async () => {
  const { models } = await scanned({
    'requirements.txt': 'sqlmodel\n',
    'models.py': `from sqlmodel import Field, Relationship, SQLModel
class HeroBase(SQLModel):
    name: str = Field(unique=True)
    active: bool = True
class Hero(HeroBase, table=True):
    id: int | None = Field(default=None, primary_key=True)
    mentor_id: int | None = Field(default=None, foreign_key="hero.id", ondelete="SET NULL")
    mentor: "Hero" = Relationship()`,
  });
  expect(models).toEqual({ Hero: ['name !1', 'active !=', 'id !=1', 'mentor_id >Hero set null'] });
});
