# Add `post "/api/autonoma", to: ->(env) { Autonoma::Mount.call(env) }` at the top of config/routes.rb.
# It answers only in the development and test environments.
module Autonoma
  module Mount
    def self.call(env)
      request = ActionDispatch::Request.new(env)
      production = !(Rails.env.development? || Rails.env.test?)
      status, text = Handler.endpoint.answer(request.raw_post.to_s, env["HTTP_X_SIGNATURE"], production: production) do |*sent|
        pass_on(request, *sent)
      end
      [status, {"content-type" => "application/json"}, [text]]
    end

    # Through the app's middleware and routes, in this process.
    def self.pass_on(outer, verb, path, headers, body)
      excuse_from_csrf
      env = headers.transform_keys { |name| "HTTP_#{name.upcase.tr("-", "_")}" }
      env.update("CONTENT_TYPE" => env.delete("HTTP_CONTENT_TYPE"), "HTTP_HOST" => outer.host_with_port)
      env.update("REMOTE_ADDR" => outer.ip, "autonoma.seeding" => true, :input => body)
      # In a thread of its own, as any request is: Current and the query cache are kept for each thread.
      thread = Thread.new { Rack::MockRequest.new(Rails.application).request(verb, outer.base_url + path, env) }
      interlock = ActiveSupport::Dependencies.interlock
      response = Rails::VERSION::MAJOR < 7 ? interlock.permit_concurrent_loads { thread.value } : thread.value
      ActiveRecord::Base.connection.clear_query_cache if defined?(ActiveRecord)
      [response.status, response.headers, response.body]
    end

    # A factory's request has no CSRF token. No header from outside can set this key.
    def self.excuse_from_csrf
      @excuse_from_csrf ||= ActionController::Base.prepend(Module.new do
        private define_method(:verified_request?) { request.env["autonoma.seeding"] || super() }
      end)
    end
  end
end
