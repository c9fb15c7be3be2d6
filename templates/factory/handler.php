<?php

// Test data for this app. Each factory calls the code that the app itself uses to create that model.
// Keep these files in app/Autonoma/.

namespace App\Autonoma;

use App\Models\Guest;
use App\Models\Review;
use App\Services\Hotels;

final class Handler
{
    public static function endpoint(): Endpoint
    {
        // The first argument is the column that names a tenant. An app with no tenants gives 'testRunId'.
        return new Endpoint('hotelId', [
            'Hotel' => [
                'required' => ['name', 'ownerEmail'],
                'create' => function (array $data, Endpoint $context) {
                    [$hotel, $owner] = Hotels::open($data['name'], $data['ownerEmail']);

                    // This is sent to the caller as JSON, and is all that teardown gets: no hash, password or token. It needs an id.
                    return ['id' => $hotel->id, 'ownerId' => $owner->id, 'testRunId' => $context->testRunId];
                },
                'teardown' => function (array $record) {
                    // Everything in the hotel, whoever made it, and then the people whom a test signed up outside it.
                    Hotels::remove($record['id']);
                    Hotels::removeSignUps($record['testRunId']);
                },
                // The owner has no record of their own, so tests know them by the hotel's alias. A test starts with the first login.
                'logIn' => fn (array $record) => Login::sessionOf(Guest::findOrFail($record['ownerId'])),
            ],
            'Guest' => [
                // A _ref arrives as the id. Any other field is refused.
                'required' => ['hotelId', 'email'],
                'optional' => ['note'],
                'create' => fn (array $data) => ['id' => Hotels::addGuest($data['hotelId'], $data['email'])->id],
                'teardown' => function (array $record) {
                    Login::endSessions($record['id']);
                    Guest::destroy($record['id']);
                },
                // A login has 'cookies', 'headers', 'localStorage' or 'credentials'. Return null for a barred user.
                'logIn' => fn (array $record) => Login::sessionOf(Guest::findOrFail($record['id'])),
                // Only for a model with _age: one update of that row's times.
                'backdate' => fn (array $record, int $seconds) => Guest::whereKey($record['id'])->update(['created_at' => now()->subSeconds($seconds)]),
            ],
            'Review' => [
                'required' => ['guestId', 'text'],
                // The app creates a review inline in a controller, so the factory sends the request that the guest would send.
                // `user` is a record of this run, logged in by its own logIn. The other options are json or form, and headers.
                // The reply has status, location, text, json and cookies. If it does not tell the id, read the new row.
                'create' => function (array $data, Endpoint $context) {
                    $guest = $data['guestId'];
                    $reply = $context->callRoute("POST /api/guests/$guest/reviews", user: ['Guest', $guest], json: ['text' => $data['text']]);

                    return ['id' => $reply->json['id']];
                },
                'teardown' => fn (array $record) => Review::destroy($record['id']),
            ],
        ]);
    }
}
