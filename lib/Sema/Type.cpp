#include "Sema/Type.h"

#include "Support/Diagnostic.h"

namespace gamec::sema {

std::string Type::inWords() const {
  constexpr StringRef words[] = {"a number", "a truth value", "a string", "a tuple",
                                 "a cell",   "an edge",       "a list",   "a relation",
                                 "a shape",  "a goal",        "a graph"};
  std::vector<StringRef> possible;
  for (size_t kind = 0; kind < std::size(words); ++kind)
    if (mayBe(static_cast<Kind>(kind)))
      possible.push_back(words[kind]);
  return listInWords(possible, "or");
}

std::string mismatch(const Twine &wanted, Type found) {
  return ("expected " + wanted + ", but this is " + found.inWords()).str();
}

ArrayRef<ParameterTypeInfo> parameterTypes() {
  static constexpr ParameterTypeInfo table[] = {
      {ParameterType::Int, "int", Kind::Number, Kind::Number, true},
      {ParameterType::Bool, "bool", Kind::Truth, Kind::Truth, true},
      {ParameterType::String, "string", Kind::String, Kind::String, true},
      {ParameterType::Shape, "shape", Kind::Shape, Kind::Shape, true},
      {ParameterType::Graph, "graph", Kind::Graph, Kind::Graph, true},
      {ParameterType::Cell, "cell", cellLike, Kind::Cell, false},
      {ParameterType::Tuple, "tuple", Kind::Tuple | Kind::Cell, Kind::Tuple, false},
      {ParameterType::List, "list", Kind::List, Kind::List, false},
      {ParameterType::Region, "region", cellLike | Kind::List, Type::listOf(Kind::Cell), false},
      {ParameterType::Relation, "relation", relationLike | Kind::List, Kind::Relation, false},
      {ParameterType::Goal, "goal", goalLike, Kind::Goal, false},
  };
  return table;
}

const ParameterTypeInfo *findParameterType(StringRef name) {
  for (const ParameterTypeInfo &type : parameterTypes())
    if (type.name == name)
      return &type;
  return nullptr;
}

} // namespace gamec::sema
