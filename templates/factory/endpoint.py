# The protocol side of the test-data endpoint. It knows nothing of this app, and needs only the standard library.
import base64
import hashlib
import hmac
import inspect
import json
import os
import re
from collections import Counter
from dataclasses import dataclass, field
from datetime import timedelta
from functools import lru_cache, partial
from http.cookies import SimpleCookie
from typing import Any, Callable, Optional, Sequence
from urllib.parse import urlencode

# Of aliases that differ only in a number. It keeps a large scenario from opening hundreds of sessions.
LOGINS_PER_SERIES = 10
MODE_VARIABLES = ("APP_ENV", "ENV", "ENVIRONMENT", "FLASK_ENV")


@dataclass
class Factory:
    create: Callable  # (data, context) -> a dict with an "id"
    teardown: Callable  # (record)
    required: Sequence[str] = ()
    optional: Sequence[str] = ()
    log_in: Optional[Callable] = None  # (record, data, context) -> a login, or None
    backdate: Optional[Callable] = None  # (record, timedelta)


@dataclass
class Reply:
    status: int
    location: Optional[str]
    text: str
    cookies: list

    @property
    def json(self) -> Any:
        return json.loads(self.text)


@dataclass
class Context:
    test_run_id: str
    send: Callable
    # By model and id: a function that gives that record's login.
    logins: dict = field(default_factory=dict)

    def call_route(self, route, *, user=None, json=None, form=None, headers=None) -> Reply:
        """Sends a request such as "POST /orders" through the app. A redirect is not followed, and an error is raised."""
        method, _, path = route.partition(" ")
        if not path.startswith("/"):
            raise ValueError(f'The route is "{route}", and must be like "POST /orders".')
        login = self.logins.get((user[0], str(user[1])), dict)() if user else {}
        if user and not login:
            raise ValueError(f"{user[0]} {user[1]} is no record of this run that log_in gives a login.")
        sent = {"content-type": "application/x-www-form-urlencoded" if json is None else "application/json"}
        if login.get("cookies"):
            sent["cookie"] = "; ".join(f"{one['name']}={one['value']}" for one in login["cookies"])
        sent.update((name.lower(), value) for name, value in {**login.get("headers", {}), **(headers or {})}.items())
        body = urlencode(form or {}, doseq=True) if json is None else to_json(json)
        status, pairs, content = self.send(method, path, sent, body.encode())
        text = content.decode(errors="replace")
        if status >= 400:
            raise RuntimeError(f"{route} answered {status}: {' '.join(text.split())[:300]}")
        location = next((value for name, value in pairs if name.lower() == "location"), None)
        jar = [one for name, value in pairs if name.lower() == "set-cookie" for one in SimpleCookie(value).values()]
        cookies = [{"name": one.key, "value": one.coded_value, "httpOnly": bool(one["httponly"])} for one in jar]
        return Reply(status, location, text, cookies)


class Refusal(Exception):
    def __init__(self, status, code, message):
        super().__init__(message)
        self.status, self.code = status, code


@dataclass
class Endpoint:
    scope_field: str
    factories: dict

    def answer(self, body: bytes, signature, *, is_production: bool, send: Callable, wait: Callable):
        """Gives the status and the JSON text. `send` passes a request to the app, and `wait` awaits a coroutine."""

        def run(function, *args):
            result = function(*args)
            return wait(awaited, result) if inspect.isawaitable(result) else result

        try:
            secret = admit(body, signature, is_production)
            request = parse(body)
            action = request.get("action")
            if action == "discover":
                result = self.discover()
            elif action == "up":
                result = self.up(request.get("create"), Context(request.get("testRunId", ""), send), secret, run)
            elif action == "down":
                result = self.down(str(request.get("refsToken")), secret, run)
            else:
                raise Refusal(400, "UNKNOWN_ACTION", f'There is no action "{action}".')
            return 200, to_json({"version": "1.0", **result})
        except Refusal as refusal:
            return refusal.status, to_json({"error": str(refusal), "code": refusal.code})

    def discover(self):
        def listed(name, is_required=False):
            is_id = name == "id" and not is_required
            return {"name": name, "type": "json", "isRequired": is_required, "isId": is_id, "hasDefault": is_id}

        def fields(factory):
            optional = ["id", *factory.optional, *(["_age"] if factory.backdate else [])]
            return [listed(name, True) for name in factory.required] + [listed(name) for name in optional]

        models = [{"name": name, "fields": fields(factory)} for name, factory in self.factories.items()]
        return {"schema": {"models": models, "edges": [], "relations": [], "scopeField": self.scope_field}}

    def up(self, create, context, secret, run):
        records = self.in_order(create)
        made, ids, inputs, users, series, refs = [], {}, [], {}, Counter(), {}
        try:
            for model, alias, _, fields in records:
                doing = f"{model}.create"
                inputs.append(with_ids(fields, ids.get))
                record = json.loads(to_json(run(self.factories[model].create, inputs[-1], context)))
                if not isinstance(record, dict) or record.get("id") is None:
                    raise ValueError('It must return a dict with an "id".')
                made.append((model, record))
                refs.setdefault(model, []).append(record)
                ids[alias], log_in = record["id"], self.factories[model].log_in
                if log_in:
                    once = lru_cache(None)(partial(run, log_in, record, inputs[-1], context))
                    context.logins[model, str(record["id"])] = once
            for (model, _, age, _), (_, record) in zip(records, made):
                doing = f"{model}.backdate"
                if age:
                    run(self.factories[model].backdate, record, age)
            for (model, alias, _, _), (_, record), data in zip(records, made, inputs):
                doing, log_in = f"{model}.log_in", self.factories[model].log_in
                if alias and log_in:
                    kind = re.sub(r"\d+", "", alias)
                    series[kind] += 1
                    login = series[kind] <= LOGINS_PER_SERIES and run(log_in, record, data, context)
                    if login:
                        users[alias] = login
        except Exception as cause:
            failures = [f"The rollback failed too: {failure}" for failure in self.tear_down(made, run)]
            raise Refusal(500, "INTERNAL_ERROR", " ".join([described(doing, cause), *failures])) from cause
        payload = base64.urlsafe_b64encode(to_json(made).encode())
        auth = {**next(iter(users.values())), "users": users} if users else {}
        return {"auth": auth, "refs": refs, "refsToken": f"{payload.decode()}.{sign(secret, payload)}"}

    def down(self, token, secret, run):
        payload, _, signature = token.partition(".")
        if not is_signed(secret, payload.encode(), signature):
            raise Refusal(403, "INVALID_REFS_TOKEN", "The token was not signed by this app.")
        failures = self.tear_down(json.loads(base64.urlsafe_b64decode(payload)), run)
        if failures:
            raise Refusal(500, "INTERNAL_ERROR", " ".join(failures))
        return {"ok": True}

    def tear_down(self, made, run):
        """Newest first. One that fails does not keep the others from being removed."""
        failures = []
        for model, record in reversed(made):
            try:
                run(self.factories[model].teardown, record)
            except Exception as cause:
                failures.append(described(f"{model}.teardown", cause))
        return list(dict.fromkeys(failures))

    def in_order(self, create):
        """Checks every record before any is made. Next is always the first whose references all exist."""
        if not isinstance(create, dict) or not all(isinstance(rows, list) for rows in create.values()):
            raise Refusal(400, "INVALID_BODY", '"create" must hold a list of records for each model.')
        waiting, ordered, known = [], [], set()
        for model, rows in create.items():
            for row in rows:
                needs = set()
                record = self.checked(model, row)
                with_ids(row, needs.add)
                waiting.append((needs, record))
        while waiting:
            index = next((index for index, (needs, _) in enumerate(waiting) if needs <= known), None)
            if index is None:
                lacking = ", ".join(sorted(waiting[0][0] - known))
                raise Refusal(400, "INVALID_BODY", f"A _ref names no record, or runs in a circle: {lacking}.")
            ordered.append(waiting.pop(index)[1])
            alias = ordered[-1][1]
            if alias in known:
                raise Refusal(400, "INVALID_BODY", f'Two records have the alias "{alias}".')
            known.update([alias] if alias else [])
        return ordered

    def checked(self, model, row):
        factory = self.factories.get(model)
        if not factory or not isinstance(row, dict) or not isinstance(row.get("_alias", ""), str):
            raise Refusal(400, "INVALID_BODY", f"{model} has no factory, or a record of it is malformed.")
        fields = {key: value for key, value in row.items() if key not in ("_alias", "_age")}
        faults = [f"{key} is missing" for key in factory.required if key not in fields]
        faults += [f"{key} is not a field" for key in fields if key not in [*factory.required, *factory.optional]]
        age = re.fullmatch(r"(\d+) (minute|hour|day|week)s?", str(row.get("_age")))
        if "_age" in row and not (age and factory.backdate):
            faults.append('_age needs a backdate, and must be like "3 days"')
        if faults:
            raise Refusal(500, "INTERNAL_ERROR", f'Invalid input for "{model}": {"; ".join(faults)}.')
        return model, row.get("_alias"), age and timedelta(**{f"{age[2]}s": int(age[1])}), fields


def admit(body, signature, is_production):
    """Gives the signing secret, if the request may go on."""
    shared, signing = os.environ.get("AUTONOMA_SHARED_SECRET"), os.environ.get("AUTONOMA_SIGNING_SECRET")
    if is_production or any(os.environ.get(name, "").lower() in ("prod", "production") for name in MODE_VARIABLES):
        raise Refusal(404, "PRODUCTION_BLOCKED", "Not found")
    if not shared or not signing:
        raise Refusal(404, "CONFIGURATION_ERROR", "Not found")
    if shared == signing:
        raise Refusal(500, "SAME_SECRETS", "The two secrets must differ.")
    if not is_signed(shared, body, signature or ""):
        raise Refusal(401, "INVALID_SIGNATURE", "The signature is wrong.")
    return signing


def parse(body):
    try:
        return {**json.loads(body)}
    except (TypeError, ValueError):
        raise Refusal(400, "INVALID_BODY", "The body must be a JSON object.") from None


def with_ids(value, id_of):
    if isinstance(value, list):
        return [with_ids(item, id_of) for item in value]
    if not isinstance(value, dict):
        return value
    return id_of(str(value["_ref"])) if "_ref" in value else {key: with_ids(item, id_of) for key, item in value.items()}


def sign(secret, content):
    return hmac.new(secret.encode(), content, hashlib.sha256).hexdigest()


def is_signed(secret, content, signature):
    return hmac.compare_digest(sign(secret, content).encode(), signature.encode(errors="replace"))


def described(doing, cause):
    return f"{doing} raised {type(cause).__name__}: {cause}"


def to_json(value):
    return json.dumps(value, default=str)


async def awaited(coroutine):
    return await coroutine
