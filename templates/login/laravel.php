<?php

// A real session of Laravel's own guard, as Breeze, Jetstream and Fortify use it, with no password and no login form.
// For an API that takes Sanctum's tokens, return ['headers' => ['Authorization' => 'Bearer ' . $user->createToken('test')->plainTextToken]].

namespace App\Autonoma;

use Illuminate\Contracts\Auth\Authenticatable;
use Illuminate\Cookie\CookieValuePrefix;
use Illuminate\Session\SessionManager;
use Illuminate\Support\Facades\DB;

final class Login
{
    /** The session driver must keep sessions on the server: file, database or redis. */
    public static function sessionOf(Authenticatable $user, string $guard = 'web'): array
    {
        $session = (new SessionManager(app()))->driver();
        $session->start();
        // Put here whatever else the app's own login puts into the session.
        $session->put(auth()->guard($guard)->getName(), $user->getAuthIdentifier());
        $session->save();
        if (config('session.driver') === 'database') {
            self::rows()->where('id', $session->getId())->update(['user_id' => $user->getAuthIdentifier()]);
        }
        $prefix = CookieValuePrefix::create($session->getName(), app('encrypter')->getKey());
        $value = rawurlencode(app('encrypter')->encrypt($prefix . $session->getId(), false));

        return ['cookies' => [['name' => $session->getName(), 'value' => $value, 'httpOnly' => true]]];
    }

    /** For the user's teardown. A visitor's session has no user, so run the app with SESSION_DRIVER=file where you can. */
    public static function endSessions(int|string $userId): void
    {
        if (config('session.driver') === 'database') {
            self::rows()->where('user_id', $userId)->delete();
        }
    }

    private static function rows()
    {
        return DB::connection(config('session.connection'))->table(config('session.table'));
    }
}
