# Test data for this app. Each factory calls the code that the app itself uses to create that model.
# Keep these files in app/lib/autonoma/, where Rails loads them by their names.
module Autonoma
  module Handler
    def self.endpoint
      # scope_field is the column that names a tenant. An app with no tenants gives "testRunId".
      Endpoint.new(scope_field: "hotelId", factories: {
        "Hotel" => {
          required: %w[name ownerEmail],
          create: lambda { |data, context|
            hotel, owner = Hotels.open(data["name"], data["ownerEmail"])
            # This is sent to the caller as JSON, and is all that teardown gets: no hash, password or token. It needs an id.
            {id: hotel.id, ownerId: owner.id, testRunId: context.test_run_id}
          },
          teardown: lambda { |record|
            # Everything in the hotel, whoever made it, and then the people whom a test signed up outside it.
            Hotels.remove(record["id"])
            Hotels.remove_sign_ups(record["testRunId"])
          },
          # The owner has no record of their own, so tests know them by the hotel's alias. A test starts with the first login.
          log_in: ->(record, _data, _context) { Login.session_of(Guest.find(record["ownerId"])) }
        },
        "Guest" => {
          # A _ref arrives as the id. Any other field is refused.
          required: %w[hotelId email],
          optional: %w[note],
          create: ->(data, _context) { {id: Hotels.add_guest(data["hotelId"], data["email"]).id} },
          teardown: ->(record) { Guest.where(id: record["id"]).destroy_all },
          # A login is a hash with :cookies, :headers, :localStorage or :credentials. Return nil for a barred user.
          log_in: ->(record, _data, _context) { Login.session_of(Guest.find(record["id"])) },
          # Only for a model with _age: one update of that row's times.
          backdate: lambda { |record, seconds|
            guest = Guest.find(record["id"])
            guest.update_columns(created_at: guest.created_at - seconds)
          }
        },
        "Review" => {
          required: %w[guestId text],
          # The app creates a review inline in a controller, so the factory sends the request that the guest would send.
          # `user` is a record of this run, logged in by its own log_in. The other options are json or form
          # ({"review[text]" => ...}), and headers. The reply has status, location, text, json and cookies.
          # If it does not tell the id, read the new row.
          create: lambda { |data, context|
            guest = data["guestId"]
            reply = context.call_route("POST /api/guests/#{guest}/reviews", user: ["Guest", guest], json: {text: data["text"]})
            {id: reply.json["id"]}
          },
          teardown: ->(record) { Review.where(id: record["id"]).destroy_all }
        }
      })
    end
  end
end
