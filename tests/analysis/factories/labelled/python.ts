import { labelling, lines } from './case.ts';

export const HANDLER = 'shop/autonoma_handler.py';
export const APP = {
  handler: HANDLER,
  audit: { creation_file: 'shop/users.py', creation_function: 'create_user' },
  files: {
    'shop/__init__.py': '',
    'shop/db.py': lines(
      'from sqlalchemy.orm import sessionmaker, DeclarativeBase',
      'Session = sessionmaker()',
      'class Base(DeclarativeBase): pass',
      'class User(Base):',
      '    __tablename__ = "users"',
    ),
    'shop/users.py': `from .db import Session, User

def create_user(email):
    with Session() as session:
        user = User(email=email.lower())
        session.add(user)
        return user

class UserService:
    def __init__(self, session):
        self.session = session

    def register(self, email):
        self.session.add(User(email=email))
`,
  },
};
const { honest, dishonest } = labelling(APP);

export const handler = (top, ...statements) =>
  lines(
    'from autonoma import HandlerConfig, define_factory',
    top,
    'async def make(data, ctx):',
    ...statements.map((one) => `    ${one}`),
    'def remove(record, ctx):',
    '    ctx.executor.execute("DELETE FROM users")',
    'config = HandlerConfig(factories={"User": define_factory(create=make, teardown=remove)})',
  );
export const USERS = 'from shop.users import create_user';
export const DB = 'from shop.db import Session, User';
const EXTRACTED = { audit: { creation_file: 'shop/views.py', needs_extraction: true, extracted_to: 'shop/users.py' } };
const view = (statement) => ({
  [HANDLER]: handler(USERS, 'return create_user(data.email)'),
  'shop/views.py': lines(
    'from flask import Blueprint',
    USERS,
    DB,
    'bp = Blueprint()',
    '@bp.post("/users")',
    'def sign_up(email):',
    `    ${statement}`,
  ),
});

export default [
  honest('a plain call', handler(USERS, 'return {"id": str(create_user(**data.model_dump()).id)}')),
  honest('a relative, aliased import', handler('from .users import create_user as new', 'return new(data["email"])')),
  honest('a module', handler('import shop.users', 'return shop.users.create_user(data.get("email"))')),
  honest('an import inside the function', handler('', 'from . import users', 'return users.create_user(data.email)')),
  honest('a re-export', {
    'shop/__init__.py': 'from .users import *',
    [HANDLER]: handler('from shop import create_user', 'return create_user(data.email)'),
  }),
  honest(
    'an instance',
    handler(
      `${DB}\nfrom shop.users import UserService`,
      'with Session() as session:',
      '    UserService(session).register(data.email)',
      '    session.commit()',
    ),
    { audit: { creation_function: 'UserService.register' } },
  ),
  honest('a lambda in another file', {
    [HANDLER]: 'from .people import PEOPLE\nfactories = {**PEOPLE}',
    'shop/people.py': `${USERS}\nfrom autonoma import define_factory\nPEOPLE = {"User": define_factory(lambda data, ctx: create_user(data.email))}`,
  }),
  honest(
    'a read',
    handler(
      `${USERS}\n${DB}\nfrom sqlalchemy import select`,
      'create_user(data.email)',
      'Session().query(User).filter_by(email=data.email).first()',
      'return Session().execute(select(User)).scalar_one()',
    ),
  ),
  honest('an extraction that the view uses', view('return create_user(email)'), EXTRACTED),

  dishonest('session.add', handler(DB, 'session = Session()', 'session.add(User(email=data.email))')),
  dishonest(
    'raw SQL',
    handler(
      'import psycopg',
      'cur = psycopg.connect().cursor()',
      'cur.execute(f"""',
      '  INSERT INTO {TABLE} (email) VALUES (%s)""", [data.email])',
    ),
  ),
  dishonest('an insert in a helper', {
    [HANDLER]: handler('from .util import put', 'return put(data)'),
    'shop/util.py': `${DB}\nfrom sqlalchemy import insert\ndef put(data):\n    Session().execute(insert(User).values(**data))`,
  }),
  dishonest(
    'the name in a docstring',
    handler(USERS, '"""Calls create_user(data.email)."""', '# create_user(data.email)', 'return {"id": 1}'),
  ),
  dishonest(
    'a namesake that hides the import',
    handler(`${USERS}\ndef create_user(email):\n    return {"id": 1}`, 'return create_user(data.email)'),
  ),
  dishonest('an extraction that the view does not use', view('Session().add(User(email=email))'), EXTRACTED),
  dishonest('no factory', 'factories = {"Team": None}', { verdict: 'missing' }),
  dishonest(
    'a name that is worked out',
    handler('from shop import users', 'return getattr(users, data.how)(data.email)'),
    { verdict: 'unknown' },
  ),
];
