import { expect, test } from 'vitest';
import { scanned } from './support.ts';

const Gemfile = 'gem "rails"\n';

test('expands resources, scopes, concerns and drawn files', async () => {
  const { pages, api, gaps } = await scanned({
    Gemfile,
    'config/routes.rb': `Rails.application.routes.draw do
  root "home#show"
  concern(:flaggable) { post :flag, on: :member }
  resources :posts, param: :slug, concerns: :flaggable do
    resources :notes, only: %i[create destroy], shallow: true
  end
  get "archive(/:year)", to: "home#archive"
  get "old", to: redirect("/")
  mount Sidekiq::Web => "/jobs"
  draw :api
end`,
    'config/routes/api.rb': `namespace :api do
  %w[v1 v2].each { |version| scope(version) { resource :me, only: :show } }
end`,
    'app/controllers/posts_controller.rb': 'class PostsController < ActionController::Base\n  def update; end\nend',
    'app/views/posts/index.html.erb': '',
  });
  expect(pages).toEqual(['/', '/archive', '/archive/:year', '/posts']);
  expect(api).toEqual([
    'GET /api/v1/me',
    'GET /api/v2/me',
    'DELETE /notes/:id',
    'POST /posts/:post_slug/notes',
    'PATCH,PUT /posts/:slug',
    'POST /posts/:slug/flag',
  ]);
  expect(gaps).toEqual([expect.stringMatching(/^config\/routes.rb:9 .*Sidekiq::Web/)]);
});

test("mounts the project's own engines, and keeps an action that `only` names", async () => {
  const { pages, gaps } = await scanned({
    Gemfile,
    'config/routes.rb':
      'Rails.application.routes.draw do\n  mount Blog::Engine, at: "/news"\n  get "settings/api"\nend',
    'engines/blog/config/routes.rb': 'Blog::Engine.routes.draw do\n  resources :posts, only: :show\nend',
    'engines/blog/app/controllers/blog/posts_controller.rb':
      'class Blog::PostsController < ActionController::Base\n  include Library::Actions\nend',
  });
  expect(pages).toEqual(['/news/posts/:id', '/settings/api']);
  expect(gaps).toEqual([]);
});

test("Devise's routes follow its model's modules", async () => {
  const { pages, api } = await scanned({
    Gemfile,
    'config/routes.rb':
      'Rails.application.routes.draw do\n  devise_for :users, path: "", path_names: { sign_in: "login" }\nend',
    'app/models/user.rb': 'class User < ApplicationRecord\n  devise :database_authenticatable\nend',
  });
  expect([...pages, ...api]).toEqual(['/login', 'POST /login', 'DELETE /sign_out']);
});

test('reads models from the schema and their macros, and finds their creators', async () => {
  const { models, creators, gaps } = await scanned({
    Gemfile,
    'db/schema.rb': `ActiveRecord::Schema.define do
  create_table "people", id: false do |t|
    t.string "email", null: false
    t.integer "role", default: 0
    t.index ["email"], unique: true
  end
  create_table "fan_mails", id: false do |t|
    t.bigint "member_id"
    t.string "title"
  end
end`,
    'app/models/admin.rb': 'class Admin < Member\nend',
    'app/models/member.rb': `class Member < ApplicationRecord
  self.table_name = "#{table_name_prefix}people"
  enum :role, { reader: 0, writer: 1 }
  has_many :fan_mails, dependent: :destroy
  accepts_nested_attributes_for :fan_mails
end`,
    'app/models/fan_mail.rb':
      'class FanMail < ApplicationRecord\n  validates :title, uniqueness: { scope: :member }\nend',
    'app/controllers/members_controller.rb': `class MembersController < ApplicationController
  def new = @member = Member.new
  def create
    Member.create!.fan_mails.create!
  end
  private
  def guest = Member.find_or_create_by(email: "a")
end`,
  });
  const person = ['email !1', 'role = reader|writer'];
  expect(models).toEqual({
    Admin: person,
    Member: person,
    FanMail: ['member_id >Member cascade', 'title', 'title+member_id'],
  });
  expect(creators).toEqual([
    'nested FanMail in MembersController.create with Member',
    'nested FanMail in Member.fan_mails_attributes=',
    'create Member in MembersController.create with FanMail',
    'upsert Member in MembersController.guest private',
  ]);
  expect(gaps).toEqual([]);
});

test('without a schema file, replays the migrations', async () => {
  const { models, gaps } = await scanned({
    Gemfile,
    'db/migrate/1_create.rb': `def up
  create_table(:tasks) { |t| t.string :name, :old }
end
def down
  drop_table :tasks
end`,
    'db/migrate/2_change.rb': `def change
  rename_column :tasks, :name, :title
  remove_column :tasks, :old
  add_reference :tasks, :parent, null: false, foreign_key: { to_table: :tasks, on_delete: :cascade }
end`,
    'app/models/task.rb': 'class Task < ApplicationRecord\nend',
    'app/models/report.rb': 'class Report < ApplicationRecord\nend',
  });
  expect(models).toEqual({ Report: [], Task: ['id !=1', 'title', 'parent_id ! >Task cascade'] });
  expect(gaps).toEqual([expect.stringContaining('The table reports is not in the schema')]);
});
