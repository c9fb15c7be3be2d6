<?php

// The protocol side of the test-data endpoint. It knows nothing of this app, and needs no package.

namespace App\Autonoma;

use Closure;
use RuntimeException;
use Throwable;

final class Endpoint
{
    // Of aliases that differ only in a number. It keeps a large scenario from opening hundreds of sessions.
    private const LOGINS_PER_SERIES = 10;
    private const SECONDS = ['minute' => 60, 'hour' => 3600, 'day' => 86400, 'week' => 604800];
    private const STATUS = [
        'INVALID_BODY' => 400, 'UNKNOWN_ACTION' => 400, 'INVALID_SIGNATURE' => 401, 'INVALID_REFS_TOKEN' => 403,
        'PRODUCTION_BLOCKED' => 404, 'CONFIGURATION_ERROR' => 404, 'SAME_SECRETS' => 500, 'INTERNAL_ERROR' => 500,
    ];

    public string $testRunId = '';
    private Closure $send;
    /** The records of this run, by model and id. */
    private array $records = [];

    public function __construct(private string $scopeField, private array $factories)
    {
        $this->factories = array_map(fn ($factory) => $factory + ['required' => [], 'optional' => []], $factories);
    }

    /** Gives the status and the JSON text. `$send` passes a request to the app. */
    public function answer(string $body, string $signature, bool $isProduction, string $shared, string $signing, Closure $send): array
    {
        $this->send = $send;
        try {
            $request = $this->admit($body, $signature, $isProduction, $shared, $signing);
            $this->testRunId = (string) ($request['testRunId'] ?? '');
            $result = match ($request['action'] ?? null) {
                'discover' => $this->discover(),
                'up' => $this->up($request['create'] ?? null, $signing),
                'down' => $this->down((string) ($request['refsToken'] ?? ''), $signing),
                default => throw new Refusal('UNKNOWN_ACTION', 'There is no such action.'),
            };

            return [200, self::toJson(['version' => '1.0'] + $result)];
        } catch (Refusal $refusal) {
            return [self::STATUS[$refusal->kind], self::toJson(['error' => $refusal->getMessage(), 'code' => $refusal->kind])];
        }
    }

    /** Sends a request such as "POST /orders" through the app. A redirect is not followed, and an error is thrown. */
    public function callRoute(string $route, ?array $user = null, ?array $json = null, array $form = [], array $headers = []): object
    {
        if (!preg_match('~^([A-Z]+) (/.*)$~', $route, $parts)) {
            throw new RuntimeException("The route is \"$route\", and must be like \"POST /orders\".");
        }
        $login = $user ? $this->loginOf(...$user) : [];
        $own = $json === null
            ? ['content-type' => 'application/x-www-form-urlencoded', 'accept' => 'text/html']
            : ['content-type' => 'application/json', 'accept' => 'application/json'];
        $headers = array_change_key_case($headers + ($login['headers'] ?? [])) + $own;
        $cookies = array_map('rawurldecode', array_column($login['cookies'] ?? [], 'value', 'name'));
        $body = $json === null ? http_build_query($form) : self::toJson($json);
        $reply = ($this->send)($parts[1], $parts[2], $headers, $cookies, $body);
        if ($reply['status'] >= 400) {
            throw new RuntimeException("$route answered {$reply['status']}: " . substr($reply['text'], 0, 300));
        }

        return (object) ($reply + ['json' => json_decode($reply['text'], true)]);
    }

    private function loginOf(string $model, int|string $id): array
    {
        $one = $this->records[$model][$id] ?? null;
        $login = isset($one->factory['logIn']) ? $one->login ??= $one->factory['logIn']($one->record, $one->data, $this) : null;

        return $login ?? throw new RuntimeException("$model $id is no record of this run that logIn gives a login.");
    }

    private function admit(string $body, string $signature, bool $isProduction, string $shared, string $signing): array
    {
        return match (true) {
            $isProduction => throw new Refusal('PRODUCTION_BLOCKED', 'Not found'),
            $shared === '' || $signing === '' => throw new Refusal('CONFIGURATION_ERROR', 'Not found'),
            $shared === $signing => throw new Refusal('SAME_SECRETS', 'The two secrets must differ.'),
            !hash_equals(hash_hmac('sha256', $body, $shared), $signature) => throw new Refusal('INVALID_SIGNATURE', 'The signature is wrong.'),
            !is_array($request = json_decode($body, true)) => throw new Refusal('INVALID_BODY', 'The body must be a JSON object.'),
            default => $request,
        };
    }

    private function discover(): array
    {
        $models = [];
        foreach ($this->factories as $model => $factory) {
            $names = ['id', ...$factory['required'], ...$factory['optional'], ...(isset($factory['backdate']) ? ['_age'] : [])];
            $models[] = ['name' => $model, 'fields' => array_map(fn ($name) => [
                'name' => $name, 'type' => 'json', 'isRequired' => in_array($name, $factory['required'], true),
                'isId' => $name === 'id', 'hasDefault' => $name === 'id',
            ], array_values(array_unique($names)))];
        }

        return ['schema' => ['models' => $models, 'edges' => [], 'relations' => [], 'scopeField' => $this->scopeField]];
    }

    private function up(mixed $create, string $secret): array
    {
        $planned = $this->inOrder($create);
        $made = $ids = $refs = $users = $series = [];
        try {
            foreach ($planned as $one) {
                $one->data = self::withIds($one->fields, fn ($alias) => $ids[$alias]);
                $one->record = json_decode(self::toJson($one->factory['create']($one->data, $this)), true);
                $ids[(string) $one->alias] = $one->record['id'] ?? throw new RuntimeException("$one->model.create must return an id.");
                $this->records[$one->model][$one->record['id']] = $one;
                $made[] = [$one->model, $one->record];
                $refs[$one->model][] = $one->record;
            }
            foreach (array_filter($planned, fn ($one) => $one->age) as $one) {
                $one->factory['backdate']($one->record, $one->age);
            }
            foreach (array_filter($planned, fn ($one) => isset($one->alias, $one->factory['logIn'])) as $one) {
                $kind = preg_replace('/\d+/', '', $one->alias);
                $series[$kind] = ($series[$kind] ?? 0) + 1;
                if ($series[$kind] <= self::LOGINS_PER_SERIES && $login = $one->factory['logIn']($one->record, $one->data, $this)) {
                    $users[$one->alias] = $login;
                }
            }
        } catch (Throwable $cause) {
            $failures = array_map(fn ($failure) => "The rollback failed too: $failure", $this->tearDown($made));
            throw new Refusal('INTERNAL_ERROR', implode(' ', [$cause->getMessage(), ...$failures]));
        }
        $payload = base64_encode(self::toJson($made));
        $auth = $users ? reset($users) + ['users' => (object) $users] : [];

        return ['auth' => (object) $auth, 'refs' => (object) $refs, 'refsToken' => "$payload." . hash_hmac('sha256', $payload, $secret)];
    }

    private function down(string $token, string $secret): array
    {
        [$payload, $signature] = explode('.', $token, 2) + ['', ''];
        if (!hash_equals(hash_hmac('sha256', $payload, $secret), $signature)) {
            throw new Refusal('INVALID_REFS_TOKEN', 'The token was not signed by this app.');
        }
        $failures = $this->tearDown(json_decode(base64_decode($payload), true));

        return $failures ? throw new Refusal('INTERNAL_ERROR', implode(' ', $failures)) : ['ok' => true];
    }

    /** Newest first. One that fails does not keep the others from being removed. */
    private function tearDown(array $made): array
    {
        $failures = [];
        foreach (array_reverse($made) as [$model, $record]) {
            try {
                $this->factories[$model]['teardown']($record);
            } catch (Throwable $cause) {
                $failures[] = "$model.teardown threw: {$cause->getMessage()}";
            }
        }

        return array_values(array_unique($failures));
    }

    /** Checks every record before any is made. Next is always the first whose references all exist. */
    private function inOrder(mixed $create): array
    {
        $listOf = fn ($value) => is_array($value) ? $value : throw new Refusal('INVALID_BODY', '"create" must hold a list of records for each model.');
        $waiting = $ordered = $known = [];
        foreach ($listOf($create) as $model => $rows) {
            foreach ($listOf($rows) as $row) {
                $waiting[] = $this->checked($model, $listOf($row));
            }
        }
        while ($waiting) {
            foreach ($waiting as $index => $one) {
                if (!$lacking = array_diff_key($one->needs, $known)) {
                    break;
                }
            }
            if ($lacking) {
                throw new Refusal('INVALID_BODY', 'A _ref names no record, or runs in a circle: ' . implode(', ', $lacking) . '.');
            }
            if ($one->alias !== null) {
                $known[$one->alias] = isset($known[$one->alias]) ? throw new Refusal('INVALID_BODY', "Two records have the alias \"$one->alias\".") : true;
            }
            $ordered[] = $one;
            unset($waiting[$index]);
        }

        return $ordered;
    }

    private function checked(string $model, array $row): object
    {
        $factory = $this->factories[$model] ?? throw new Refusal('INVALID_BODY', "$model has no factory.");
        $fields = array_diff_key($row, ['_alias' => 0, '_age' => 0]);
        $faults = [
            ...array_map(fn ($key) => "$key is missing", array_diff($factory['required'], array_keys($fields))),
            ...array_map(fn ($key) => "$key is not a field", array_diff(array_keys($fields), $factory['required'], $factory['optional'])),
        ];
        $hasAge = is_string($row['_age'] ?? null) && preg_match('/^(\d+) (minute|hour|day|week)s?$/', $row['_age'], $age);
        if (isset($row['_age']) && !($hasAge && isset($factory['backdate']))) {
            $faults[] = '_age needs a backdate, and must be like "3 days"';
        }
        if ($faults) {
            throw new Refusal('INTERNAL_ERROR', "Invalid input for \"$model\": " . implode('; ', $faults) . '.');
        }
        $needs = [];
        self::withIds($fields, function ($alias) use (&$needs) {
            $needs[$alias] = $alias;
        });
        $seconds = $hasAge ? $age[1] * self::SECONDS[$age[2]] : 0;

        return (object) (compact('model', 'factory', 'fields', 'needs') + ['alias' => $row['_alias'] ?? null, 'age' => $seconds]);
    }

    private static function withIds(mixed $value, Closure $idOf): mixed
    {
        if (!is_array($value)) {
            return $value;
        }

        return isset($value['_ref']) ? $idOf($value['_ref']) : array_map(fn ($item) => self::withIds($item, $idOf), $value);
    }

    private static function toJson(mixed $value): string
    {
        return json_encode($value, JSON_THROW_ON_ERROR | JSON_INVALID_UTF8_SUBSTITUTE);
    }
}

final class Refusal extends RuntimeException
{
    public function __construct(public string $kind, string $message)
    {
        parent::__construct($message);
    }
}
