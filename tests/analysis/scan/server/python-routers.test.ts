import { expect, test } from 'vitest';
import { scanned } from './support.ts';

test('FastAPI: joins the prefixes of nested routers, mounts and settings', async () => {
  const { pages, api, gaps } = await scanned({
    'requirements.txt': 'fastapi\n',
    'app/config.py':
      'from pydantic_settings import BaseSettings\nclass Settings(BaseSettings):\n    API: str = "/api/v1"\nsettings = Settings()',
    'app/items.py': `from fastapi import APIRouter
router = APIRouter(prefix="/items")
@router.get("/{item_id}")
def read(): pass
@router.api_route("/files/{rest:path}", methods=["PUT"])
def put(): pass`,
    'app/main.py': `from fastapi import APIRouter, FastAPI
from library import auth
from app import items
from app.config import settings
api = APIRouter()
api.include_router(items.router, prefix="/shop")
app, admin = FastAPI(), FastAPI()
app.include_router(api, prefix=settings.API)
app.include_router(auth.router)
app.mount("/admin", admin)
@admin.get("/", response_class=HTMLResponse)
def home(): pass`,
  });
  expect(pages).toEqual(['/admin']);
  expect(api).toEqual(['GET /api/v1/shop/items/:item_id', 'PUT /api/v1/shop/items/files/*']);
  expect(gaps).toEqual([expect.stringMatching(/^app\/main.py:9 .*library/)]);
});

test('Flask: follows factories, blueprints, resources and hooks that are handed the app', async () => {
  const { pages, api, gaps } = await scanned({
    'requirements.txt': 'Flask\n',
    'web/config.py': 'class Default:\n    FORUM_PREFIX = "/forum"',
    'web/auth.py': `from flask import Blueprint, render_template
bp = Blueprint("auth", __name__, url_prefix="/replaced")
@bp.route("/login", methods=["GET", "POST"])
def login(): return render_template("login.html")`,
    'web/forum.py': `from flask import Blueprint
from flask.views import MethodView
class Topic(MethodView):
    def delete(self, id): pass
@hookimpl
def load_blueprints(app):
    forum = Blueprint("forum", __name__)
    for rule in ["/t/<int:id>", "/topic/<int:id>"]:
        forum.add_url_rule(rule, view_func=Topic.as_view("topic"))
    app.register_blueprint(forum, url_prefix=app.config["FORUM_PREFIX"])`,
    'web/__init__.py': `from flask import Flask
from flask_restful import Api, Resource
class Mail(Resource):
    def get(self): return {"html": render_template("mail.html")}
def create_app():
    app = Flask(__name__)
    from web.auth import bp
    app.register_blueprint(bp, url_prefix="/auth")
    Api(app, prefix="/api").add_resource(Mail, "/mail")
    return app`,
  });
  expect(pages).toEqual(['/auth/login']);
  expect(api).toEqual(['GET /api/mail', 'POST /auth/login', 'DELETE /forum/t/:id', 'DELETE /forum/topic/:id']);
  expect(gaps).toEqual([]);
});

test('a file that does not parse, and modules that import each other, cost a gap at most', async () => {
  const { api, gaps } = await scanned({
    'requirements.txt': 'fastapi\n',
    'a.py':
      '\uFEFFfrom fastapi import FastAPI\r\nfrom b import *\r\napp = FastAPI()\r\n@app.get("/ok")\r\ndef ok(): pass\r\n',
    'b.py': 'from a import *\nrouter = APIRouter(\ndef (:',
  });
  expect(api).toEqual(['GET /ok']);
  expect(gaps).toEqual([expect.stringMatching(/^b\.py:\d+ The file does not parse/)]);
});
