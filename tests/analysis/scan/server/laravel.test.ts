import { expect, test } from 'vitest';
import { scanned } from './support.ts';

const base = { 'composer.json': { require: { 'laravel/framework': '^11' } } };
const php = (strings) => `<?php\n${strings.raw[0]}`;

test('expands groups and resources under the prefix that each file is loaded with', async () => {
  const { pages, api, gaps } = await scanned({
    ...base,
    'bootstrap/app.php': php`use App\Providers\Versions;
return Application::configure()->withRouting(
  web: __DIR__.'/../routes/web.php', api: __DIR__.'/../routes/api.php', then: fn () => Versions::load('v2'));`,
    'app/Providers/Versions.php': php`namespace App\Providers;
class Versions {
  public static function load($name) { Route::prefix("api/$name")->group(base_path(sprintf('routes/%s.php', $name))); }
}`,
    'routes/web.php': php`Route::view('/docs/{page?}', 'docs');
Route::group(['prefix' => 'admin'], function () {
  Route::resource('shops.items', Items::class)->only(['index', 'destroy'])->shallow();
});
Route::post(secret(), Hook::class);`,
    'routes/api.php': php`Route::apiResource('tags', App\Tags::class);`,
    'routes/v2.php': php`Route::match(['get', 'put'], 'files/{path}', Files::class)->where('path', '.*');`,
    'app/Tags.php': php`namespace App; class Tags { function index() {} function update() {} }`,
  });
  expect(pages).toEqual(['/admin/shops/:shop/items', '/docs', '/docs/:page']);
  expect(api).toEqual([
    'DELETE /admin/items/:item',
    'GET /api/tags',
    'PATCH,PUT /api/tags/:tag',
    'GET,PUT /api/v2/files/*',
  ]);
  expect(gaps).toEqual([expect.stringMatching(/^routes\/web.php:6 .*computed/)]);
});

test('a route file that nothing loads is a gap, and gets no prefix twice', async () => {
  const { api, gaps } = await scanned({
    ...base,
    'routes/api.php': php`Route::prefix('api')->group(fn () => Route::get('ping', Ping::class));`,
  });
  expect(api).toEqual(['GET /api/ping']);
  expect(gaps).toEqual([expect.stringContaining('is a guess')]);
});

test('reads models from their migrations, and finds their creators', async () => {
  const { models, creators, gaps } = await scanned({
    ...base,
    'database/migrations/2024_01_create.php': php`return new class extends Migration {
  function up() {
    Schema::create('teams', function ($t) { $t->uuid('id')->primary(); $t->string('plan'); $t->string('old'); });
    Schema::create('chairs', function ($t) {
      $t->foreignId('team_id')->constrained()->cascadeOnDelete();
      $t->enum('side', ['left', 'right'])->nullable();
      $t->string('old');
      $t->unique(['team_id', 'side']);
    });
    Schema::table('chairs', fn ($t) => $t->rename('seats'));
  }
  function down() { Schema::drop('teams'); }
};`,
    'database/migrations/2024_02_drop.php': php`$names = ['teams', 'seats'];
foreach ($names as $name) Schema::table($name, fn ($t) => $t->dropColumn('old'));`,
    'app/Plan.php': php`namespace App; enum Plan: string { case Free = 'free'; case Pro = 'pro'; }`,
    'app/Models/Record.php': php`namespace App\Models; class Record extends \Illuminate\Database\Eloquent\Model {}`,
    'app/Models/Seat.php': php`namespace App\Models; class Seat extends Record {}`,
    'app/Models/Team.php': php`namespace App\Models;
class Team extends Record {
  use HasUuids;
  protected $casts = ['plan' => \App\Plan::class];
  function seats() { return $this->hasMany(Seat::class); }
}`,
    'app/Teams.php': php`namespace App;
use App\Models\{Seat, Team};
class Teams {
  function __construct() { $this->query = new Team(); }
  function open() { $team = Team::create([]); $team->seats()->create([]); }
  private function keep() { Seat::updateOrCreate([]); }
}`,
  });
  expect(models).toEqual({
    Seat: ['team_id ! >Team cascade', 'side left|right', 'team_id+side'],
    Team: ['id !=1', 'plan ! free|pro'],
  });
  expect(creators).toEqual([
    'nested Seat in Teams.open with Team',
    'upsert Seat in Teams.keep private',
    'create Team in Teams.open with Seat',
  ]);
  expect(gaps).toEqual([]);
});
