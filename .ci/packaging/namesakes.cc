// A C++ host that has symbols of the same names as some inside texgate. Each side must keep its
// own.

#include <texgate/query.h>
#include <texgate/texgate.h>

#include <memory>
#include <string>
#include <string_view>

namespace texgate {

// If this replaced the library's, every name would be the first one known.
bool EqualsIgnoringCase(std::string_view /*left*/, std::string_view /*right*/) { return true; }

}  // namespace texgate

int main() {
  namespace query = texgate::query;
  // Strings and shared pointers bring in templates that the library has too.
  const auto profile = std::make_shared<std::string>(std::string("es3.") + std::to_string(0));
  const query::FormatId format = query::FindFormat("rgba16f")->id;
  const bool is_refused =
      !query::Device::Parse(*profile)->Can(query::Use::kRender, format).needs.empty();

  tg_context* context = tg_context_create_cpu(profile->c_str());
  const bool has_context = context != nullptr;
  tg_context_destroy(context);
  return query::TokenName(format.internalformat) == "GL_RGBA16F" && is_refused && has_context ? 0
                                                                                              : 1;
}
