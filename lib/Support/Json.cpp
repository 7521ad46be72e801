#include "Support/Json.h"

#include "Support/Limits.h"
#include "Support/Output.h"
#include "Support/Sources.h"
#include "Support/Try.h"

namespace gamec {
namespace json = llvm::json;

/// LLVM's parser recurses without a bound.
static Error checkNesting(const Sources &sources, StringRef text) {
  int64_t depth = 0;
  bool inString = false;
  for (size_t index = 0; index < text.size(); ++index) {
    const char c = text[index];
    inString ^= c == '"';
    if (inString)
      index += c == '\\' ? 1 : 0;
    else if ((depth += (c == '[' || c == '{') - (c == ']' || c == '}')) > limits::nesting)
      return sources.error(text.substr(index, 1),
                           "nested deeper than the limit of " + Twine(limits::nesting));
  }
  return Error::success();
}

Expected<json::Value> readJsonFile(StringRef path, StringRef what) {
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.load(path));
  GAMEC_TRY(checkNesting(sources, text));
  Expected<json::Value> value = json::parse(text);
  if (!value) {
    // LLVM words it as "[line:column, byte=N]: message".
    const std::string message = llvm::toString(value.takeError());
    const auto [place, cause] = StringRef(message).split("]: ");
    size_t offset = 0;
    place.split("byte=").second.getAsInteger(10, offset);
    return sources.error(text.substr(offset == 0 ? 0 : offset - 1, 1), "not valid JSON: " + cause);
  }
  const json::Object *object = value->getAsObject();
  const json::Value *format = object ? object->get("format") : nullptr;
  if (!format || *format != json::Value(1))
    return makeError("'" + path + "' is not a " + what + " that this release reads",
                     {"it must be a JSON object with \"format\": 1"});
  return value;
}

bool hasOnlyKeys(const json::Value &object, ArrayRef<StringRef> known, json::Path path) {
  if (!object.getAsObject())
    return true;
  for (const auto &entry : *object.getAsObject()) {
    if (const StringRef key = entry.first; !llvm::is_contained(known, key)) {
      path.field(key).report("unknown key");
      return false;
    }
  }
  return true;
}

Error explainJsonError(StringRef file, const json::Path::Root &root) {
  return makeError("in '" + file + "': " + llvm::toString(root.getError()));
}

Error writeJsonFile(StringRef path, const json::Value &value) {
  return writeFile(path, llvm::formatv("{0:2}\n", value).str());
}

json::Value jsonText(StringRef text) {
  return json::isUTF8(text) ? text.str() : json::fixUTF8(text);
}

} // namespace gamec
