#include "Elaborate/Settings.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::elab {

[[noreturn]] static void refuseSetting(const ast::Parameter &parameter, StringRef text,
                                       StringRef wanted, ArrayRef<StringRef> shapes = {}) {
  std::vector<Note> notes{{parameter.name, "declared here"}};
  if (!shapes.empty())
    notes.push_back({{}, "the shapes are " + listInWords(shapes, "and")});
  fail({},
       "-D " + parameter.name + " takes " + wanted + ", not '" + text + "'" +
           didYouMean(text, shapes),
       notes);
}

static int64_t numberSetting(const ast::Parameter &parameter, StringRef text) {
  StringRef digits = text;
  digits.consume_front("-");
  if (digits.empty() || !llvm::all_of(digits, llvm::isDigit))
    refuseSetting(parameter, text, "a whole number");
  int32_t number = 0;
  if (text.getAsInteger(10, number))
    fail({}, "-D " + parameter.name + " is past the limit of " + Twine(INT32_MAX) + " on a number");
  return number;
}

static Value shapeSetting(const Scope &scope, const ast::Parameter &parameter, StringRef text) {
  std::vector<StringRef> shapes;
  for (const auto &entry : scope.globals)
    if (entry.second.value.as<ShapeValue>() && shapes.emplace_back(entry.getKey()) == text)
      return entry.second.value;
  llvm::sort(shapes);
  refuseSetting(parameter, text, "the name of a shape", shapes);
}

Value parseSetting(Evaluator &eval, const ast::Parameter &parameter, StringRef text) {
  switch (sema::findParameterType(parameter.type)->id) {
  case sema::ParameterType::Int:
    return numberSetting(parameter, text);
  case sema::ParameterType::Bool:
    if (!text.equals_insensitive("true") && !text.equals_insensitive("false"))
      refuseSetting(parameter, text, "true or false");
    return text.equals_insensitive("true");
  case sema::ParameterType::String:
    return text.str();
  case sema::ParameterType::Shape:
    return shapeSetting(eval.scope, parameter, text);
  }
  llvm_unreachable("unknown type");
}

} // namespace gamec::elab
