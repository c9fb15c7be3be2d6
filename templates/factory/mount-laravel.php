<?php

// Add this at the top of routes/web.php. It answers only where APP_ENV is local or testing.
//   Route::post('/api/autonoma', \App\Autonoma\Mount::class)->withoutMiddleware('web');

namespace App\Autonoma;

use Illuminate\Contracts\Http\Kernel;
use Illuminate\Http\Request;
use Illuminate\Support\Arr;
use Illuminate\Support\Facades\Facade;

final class Mount
{
    public function __invoke(Request $request)
    {
        [$status, $text] = Handler::endpoint()->answer(
            $request->getContent(),
            (string) $request->header('x-signature'),
            !app()->environment('local', 'testing'),
            (string) env('AUTONOMA_SHARED_SECRET'),
            (string) env('AUTONOMA_SIGNING_SECRET'),
            fn (...$sent) => $this->passOn($request, ...$sent),
        );

        return response($text, $status, ['content-type' => 'application/json']);
    }

    /** Through the app's middleware and routes, in this process. Only the CSRF token is not asked for. */
    private function passOn(Request $outer, string $method, string $path, array $headers, array $cookies, string $body): array
    {
        parse_str($headers['content-type'] === 'application/json' ? '' : $body, $form);
        $request = Request::create($outer->getSchemeAndHttpHost() . $path, $method, $form, $cookies, [], [], $body);
        $request->headers->add($headers);
        $this->excuseFromCsrf();
        $this->forgetUser();
        try {
            $response = app(Kernel::class)->handle($request);
        } finally {
            $this->forgetUser();
            app()->instance('request', $outer);
            Facade::clearResolvedInstance('request');
        }
        // A form that does not validate answers with a redirect, as one that does.
        if (isset($response->exception)) {
            throw $response->exception;
        }

        return [
            'status' => $response->getStatusCode(),
            'location' => $response->headers->get('location'),
            'text' => (string) $response->getContent(),
            'cookies' => array_map(fn ($cookie) => [
                'name' => $cookie->getName(), 'value' => rawurlencode((string) $cookie->getValue()), 'httpOnly' => $cookie->isHttpOnly(),
            ], $response->headers->getCookies()),
        ];
    }

    /** Laravel keeps the user and the session for as long as the process lives. */
    private function forgetUser(): void
    {
        app('auth')->forgetGuards();
        app('session')->forgetDrivers();
        app()->forgetInstance('session.store');
        app()->forgetInstance('auth.driver');
        app()->forgetInstance('redirect');
        Facade::clearResolvedInstance('redirect');
    }

    private function excuseFromCsrf(): void
    {
        foreach (Arr::flatten(app('router')->getMiddlewareGroups()) as $middleware) {
            if (is_string($middleware) && method_exists($middleware, 'tokensMatch')) {
                app()->instance($middleware, new class {
                    public function handle($request, $next)
                    {
                        return $next($request);
                    }
                });
            }
        }
    }
}
