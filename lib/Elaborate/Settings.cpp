#include "Elaborate/Settings.h"

#include "Graphs/Readers.h"
#include "Sema/Builtins.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"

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

/// A file, or else an expression such as `complete(5)`.
static Value graphSetting(Evaluator &eval, const ast::Parameter &parameter, StringRef text) {
  const StringRef start = text.take_while([](char c) { return llvm::isAlnum(c) || c == '_'; });
  const bool isFile = llvm::sys::fs::exists(text) && !llvm::sys::fs::is_directory(text);
  const bool isCall = !start.empty() && text.drop_front(start.size()).ltrim().take_front() == "(";
  if (isFile || (!isCall && start != text))
    return share(valueOrFail(graphs::loadGraph(eval.sources, text)));
  if (!isCall && !eval.scope.findGlobal(text) && !sema::findBuiltinConstant(text))
    fail({}, "no file or graph is named '" + text + "'" + didYouMean(text, {"petersen"}),
         {{{},
           ("-D " + parameter.name +
            " takes a file, or a graph such as petersen, complete(5), cycle(6) or grid(3, 4)")
               .str()}});
  const StringRef source =
      valueOrFail(eval.sources.add(("<-D " + parameter.name + ">").str(), text));
  return eval.graph(valueOrFail(ast::parseExpression(eval.sources, source)));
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
  case sema::ParameterType::Graph:
    return graphSetting(eval, parameter, text);
  case sema::ParameterType::Cell:
  case sema::ParameterType::Tuple:
  case sema::ParameterType::List:
  case sema::ParameterType::Region:
  case sema::ParameterType::Relation:
  case sema::ParameterType::Goal:
    break;
  }
  llvm_unreachable("only a function takes this type");
}

} // namespace gamec::elab
