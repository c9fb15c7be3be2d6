# The protocol side of the test-data endpoint. It knows nothing of this app, and needs only the standard library.
require "json"
require "openssl"
require "uri"

module Autonoma
  class Endpoint
    # Of aliases that differ only in a number. It keeps a large scenario from opening hundreds of sessions.
    LOGINS_PER_SERIES = 10
    SECONDS = {"minute" => 60, "hour" => 3600, "day" => 86_400, "week" => 604_800}.freeze

    Factory = Struct.new(:required, :optional, :create, :teardown, :log_in, :backdate, keyword_init: true)
    Planned = Struct.new(:model, :name, :age, :fields, :needs, :data, :record)
    Reply = Struct.new(:status, :location, :text, :cookies) do
      def json
        JSON.parse(text)
      end
    end

    Context = Struct.new(:test_run_id, :sender, :logins) do
      # Sends a request such as "POST /orders" through the app. A redirect is not followed, and an error is raised.
      def call_route(route, user: nil, json: nil, form: {}, headers: {})
        verb, path = route.split(" ", 2)
        raise ArgumentError, %(The route is "#{route}", and must be like "POST /orders".) unless path&.start_with?("/")

        login = user && logins[user.map(&:to_s)]&.call
        raise "#{user.join(" ")} is no record of this run that log_in gives a login." if user && !login

        sent = {"content-type" => json ? "application/json" : "application/x-www-form-urlencoded"}
        sent["accept"] = "application/json" if json
        sent["cookie"] = Array(login&.dig(:cookies)).map { |one| "#{one[:name]}=#{one[:value]}" }.join("; ")
        sent.update((login&.dig(:headers) || {}).merge(headers).transform_keys { |name| name.to_s.downcase })
        status, got, text = sender.call(verb, path, sent, json ? JSON.generate(json) : URI.encode_www_form(form))
        raise "#{route} answered #{status}: #{text.scrub.split.join(" ")[0, 300]}" if status >= 400

        got = got.to_h { |name, value| [name.downcase, Array(value).join("\n")] }
        cookies = got.fetch("set-cookie", "").scan(/^([^=\n]+)=([^;\n]*)(.*)/).map do |name, value, rest|
          {name: name, value: value, httpOnly: rest.match?(/;\s*httponly/i)}
        end
        Reply.new(status, got["location"], text, cookies)
      end
    end

    class Refusal < StandardError
      attr_reader :status, :code

      def initialize(status, code, message)
        super(message)
        @status, @code = status, code
      end
    end

    def initialize(scope_field:, factories:)
      @scope_field = scope_field
      @factories = factories.to_h { |model, parts| [model.to_s, Factory.new(required: [], optional: [], **parts)] }
    end

    # Gives the status and the JSON text. The block passes a request to the app.
    def answer(body, signature, production:, &sender)
      secret = admit(body, signature, production)
      request = parse(body)
      result = case request["action"]
      when "discover" then discover
      when "up" then up(request["create"], Context.new(request["testRunId"], sender, {}), secret)
      when "down" then down(request["refsToken"].to_s, secret)
      else raise Refusal.new(400, "UNKNOWN_ACTION", %(There is no action "#{request["action"]}".))
      end
      [200, JSON.generate({version: "1.0", **result})]
    rescue Refusal => e
      [e.status, JSON.generate({error: e.message.scrub, code: e.code})]
    end

    private

    def admit(body, signature, production)
      shared, signing = ENV["AUTONOMA_SHARED_SECRET"].to_s, ENV["AUTONOMA_SIGNING_SECRET"].to_s
      raise Refusal.new(404, "PRODUCTION_BLOCKED", "Not found") if production
      raise Refusal.new(404, "CONFIGURATION_ERROR", "Not found") if shared.empty? || signing.empty?
      raise Refusal.new(500, "SAME_SECRETS", "The two secrets must differ.") if shared == signing
      raise Refusal.new(401, "INVALID_SIGNATURE", "The signature is wrong.") unless signed?(shared, body, signature)

      signing
    end

    def parse(body)
      JSON.parse(body.dup.force_encoding("UTF-8")).to_hash
    rescue JSON::ParserError, NoMethodError
      raise Refusal.new(400, "INVALID_BODY", "The body must be a JSON object.")
    end

    def discover
      models = @factories.map do |model, factory|
        fields = ["id", *factory.required, *factory.optional, *("_age" if factory.backdate)].uniq.map do |name|
          required = factory.required.include?(name)
          {name: name, type: "json", isRequired: required, isId: name == "id", hasDefault: name == "id" && !required}
        end
        {name: model, fields: fields}
      end
      {schema: {models: models, edges: [], relations: [], scopeField: @scope_field}}
    end

    def up(create, context, secret)
      planned = in_order(create)
      made, ids = [], {}
      begin
        planned.each do |one|
          one.data = with_ids(one.fields) { |name| ids[name] }
          one.record = JSON.parse(JSON.generate(@factories[one.model].create.call(one.data, context)))
          raise "#{one.model}.create must return a hash with an id." unless one.record.is_a?(Hash) && one.record["id"]

          made << [one.model, one.record]
          ids[one.name] = one.record["id"]
          login = nil
          context.logins[[one.model, one.record["id"].to_s]] = lambda do
            login ||= @factories[one.model].log_in&.call(one.record, one.data, context)
          end
        end
        planned.select(&:age).each { |one| @factories[one.model].backdate.call(one.record, one.age) }
        users = log_in_each(planned, context)
      rescue StandardError, ScriptError => e
        failures = tear_down(made).map { |failure| "The rollback failed too: #{failure}" }
        raise Refusal.new(500, "INTERNAL_ERROR", ["#{e.class}: #{e.message}", *failures].join(" "))
      end
      payload = [JSON.generate(made)].pack("m0")
      refs = made.group_by(&:first).transform_values { |pairs| pairs.map(&:last) }
      auth = users.empty? ? {} : users.values.first.merge(users: users)
      {auth: auth, refs: refs, refsToken: "#{payload}.#{sign(secret, payload)}"}
    end

    def log_in_each(planned, context)
      series = Hash.new(0)
      planned.each_with_object({}) do |one, users|
        log_in = @factories[one.model].log_in
        next unless log_in && one.name && (series[one.name.gsub(/\d+/, "")] += 1) <= LOGINS_PER_SERIES

        login = log_in.call(one.record, one.data, context)
        users[one.name] = login if login
      end
    end

    def down(token, secret)
      payload, _, signature = token.partition(".")
      unless signed?(secret, payload, signature)
        raise Refusal.new(403, "INVALID_REFS_TOKEN", "The token was not signed by this app.")
      end

      failures = tear_down(JSON.parse(payload.unpack1("m0").force_encoding("UTF-8")))
      raise Refusal.new(500, "INTERNAL_ERROR", failures.join(" ")) if failures.any?

      {ok: true}
    end

    # Newest first. One that fails does not keep the others from being removed.
    def tear_down(made)
      made.reverse.filter_map do |model, record|
        @factories.fetch(model).teardown.call(record)
        nil
      rescue StandardError, ScriptError => e
        "#{model}.teardown raised #{e.class}: #{e.message}"
      end.uniq
    end

    # Checks every record before any is made. Next is always the first whose references all exist.
    def in_order(create)
      unless create.is_a?(Hash) && create.values.all? { |rows| rows.is_a?(Array) && rows.all?(Hash) }
        raise Refusal.new(400, "INVALID_BODY", '"create" must hold a list of records for each model.')
      end

      waiting = create.flat_map { |model, rows| rows.map { |row| checked(model, row) } }
      known = {}
      Array.new(waiting.size) do
        index = waiting.index { |one| one.needs.all? { |name| known[name] } }
        lacking = (waiting.first.needs - known.keys).join(", ") unless index
        raise Refusal.new(400, "INVALID_BODY", "A _ref names no record, or runs in a circle: #{lacking}.") if lacking

        one = waiting.delete_at(index)
        raise Refusal.new(400, "INVALID_BODY", %(Two records have the alias "#{one.name}".)) if known[one.name]

        known[one.name] = true if one.name
        one
      end
    end

    def checked(model, row)
      factory = @factories[model] or raise Refusal.new(400, "INVALID_BODY", "#{model} has no factory.")
      fields = row.reject { |key, _| %w[_alias _age].include?(key) }
      faults = (factory.required - fields.keys).map { |key| "#{key} is missing" }
      faults += (fields.keys - factory.required - factory.optional).map { |key| "#{key} is not a field" }
      age = /\A(\d+) (minute|hour|day|week)s?\z/.match(row["_age"].to_s)
      faults << '_age needs a backdate, and must be like "3 days"' if row.key?("_age") && !(age && factory.backdate)
      raise Refusal.new(500, "INTERNAL_ERROR", %(Invalid input for "#{model}": #{faults.join("; ")}.)) if faults.any?

      needs = []
      with_ids(fields) { |name| needs << name }
      Planned.new(model, row["_alias"]&.to_s, age && age[1].to_i * SECONDS[age[2]], fields, needs)
    end

    def with_ids(value, &id_of)
      return value.map { |item| with_ids(item, &id_of) } if value.is_a?(Array)
      return value unless value.is_a?(Hash)

      value.key?("_ref") ? id_of.call(value["_ref"].to_s) : value.transform_values { |item| with_ids(item, &id_of) }
    end

    def sign(secret, content)
      OpenSSL::HMAC.hexdigest("SHA256", secret, content)
    end

    def signed?(secret, content, signature)
      OpenSSL.secure_compare(sign(secret, content), signature.to_s)
    end
  end
end
