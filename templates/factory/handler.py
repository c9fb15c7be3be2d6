# Test data for this app. Each factory calls the code that the app itself uses to create that model.
# Keep these files in a package inside the app's own, such as shop/autonoma/, with an empty __init__.py.
# With SQLAlchemy, each function opens a session of its own and commits it. One may be async, unless it calls a route.
from ..services import add_guest, age_guest, open_hotel, remove_guest, remove_hotel, remove_review, remove_sign_ups
from .endpoint import Endpoint, Factory
from .login import session_of


def create_hotel(data, context):
    hotel, owner = open_hotel(data["name"], data["ownerEmail"])
    # This is sent to the caller as JSON, and is all that teardown gets: no hash, password or token. It needs an id.
    return {"id": hotel.id, "ownerId": owner.id, "testRunId": context.test_run_id}


def tear_down_hotel(record):
    # Everything in the hotel, whoever made it, with its people's sessions. Then those whom a test signed up outside it.
    remove_hotel(record["id"])
    remove_sign_ups(record["testRunId"])


def create_review(data, context):
    # The app creates a review inline in a route, so the factory sends the request that the guest would send.
    # `user` is a record of this run, logged in by its own log_in. The other options are json or form, and headers.
    # The reply has status, location, text, json and cookies. If it does not tell the id, read the new row.
    guest = data["guestId"]
    reply = context.call_route(f"POST /api/guests/{guest}/reviews", user=("Guest", guest), json={"text": data["text"]})
    return {"id": reply.json["id"]}


endpoint = Endpoint(
    # The column that names a tenant. An app with no tenants gives "testRunId".
    scope_field="hotelId",
    factories={
        "Hotel": Factory(
            required=["name", "ownerEmail"],
            create=create_hotel,
            teardown=tear_down_hotel,
            # The owner has no record of their own, so tests know them by the hotel's alias. A test starts with the first login.
            log_in=lambda record, data, context: session_of(record["ownerId"]),
        ),
        "Guest": Factory(
            # A _ref arrives as the id. Any other field is refused.
            required=["hotelId", "email"],
            optional=["note"],
            create=lambda data, context: {"id": add_guest(data["hotelId"], data["email"]).id},
            teardown=lambda record: remove_guest(record["id"]),
            # A login is a dict with "cookies", "headers", "localStorage" or "credentials". Return None for a barred user.
            log_in=lambda record, data, context: session_of(record["id"]),
            # Only for a model with _age. `age` is a timedelta, and the write is one update of that row's times,
            # such as Guest.objects.filter(id=record["id"]).update(created=F("created") - age).
            backdate=lambda record, age: age_guest(record["id"], age),
        ),
        "Review": Factory(
            required=["guestId", "text"],
            create=create_review,
            teardown=lambda record: remove_review(record["id"]),
        ),
    },
)
