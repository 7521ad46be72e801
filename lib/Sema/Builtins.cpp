#include "Sema/Builtins.h"

namespace gamec::sema {

ArrayRef<BuiltinInfo> builtins() {
  constexpr size_t many = BuiltinInfo::unlimited;
  constexpr Type number = Kind::Number;
  constexpr Type list = Kind::List;
  static constexpr BuiltinInfo table[] = {
      {Builtin::Abs, "abs", 1, 1, {number}, number},
      {Builtin::Count, "count", 1, 1, {list}, number},
      {Builtin::Letter, "letter", 1, 1, {number}, Kind::String},
      {Builtin::Max, "max", 1, many, {number, number}, number},
      {Builtin::Min, "min", 1, many, {number, number}, number},
      {Builtin::Step, "step", 1, many, {number, number}, Kind::Relation},
  };
  return table;
}

const BuiltinInfo *findBuiltin(StringRef name) {
  for (const BuiltinInfo &builtin : builtins())
    if (builtin.name == name)
      return &builtin;
  return nullptr;
}

std::optional<std::string> wrongCount(StringRef function, size_t fewest, size_t most,
                                      size_t given) {
  if (given >= fewest && given <= most)
    return std::nullopt;
  const size_t bound = given < fewest ? fewest : most;
  return ("'" + function + "' takes " +
          (fewest == most   ? ""
           : given < fewest ? "at least "
                            : "at most ") +
          (bound == 1 ? "one argument" : std::to_string(bound) + " arguments"))
      .str();
}

} // namespace gamec::sema
