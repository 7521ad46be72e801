#include "Sema/Mistakes.h"

#include "Sema/Builtins.h"

namespace gamec::sema {

Mistake unknown(StringRef what, StringRef name, ArrayRef<StringRef> known) {
  return {name, ("unknown " + what + " '" + name + "'" + didYouMean(name, known)).str(), {}, true};
}

Mistake unknownFunction(const Program &program, StringRef name, size_t file) {
  std::vector<StringRef> known;
  llvm::copy_if(program.functions.keys(), std::back_inserter(known),
                [&](StringRef other) { return program.findFunction(other, file); });
  llvm::sort(known);
  for (const BuiltinInfo &builtin : builtins())
    known.push_back(builtin.name);
  return unknown("function", name, known);
}

Mistake redefined(StringRef name, StringRef first) {
  return {name, ("'" + name + "' is already defined").str(), {{first, "first defined here"}}};
}

Mistake hides(StringRef name, StringRef definition) {
  return {name,
          ("the names before '|' are new ones, and this would hide '" + name + "'").str(),
          {{definition, "it is defined here"}}};
}

Mistake notAGoal(StringRef where, Type found) {
  return {where,
          mismatch("a goal", found),
          {{{},
            "a goal is a shape, or starts with 'all of', 'any of', 'each of', 'at least', 'line', "
            "'path', 'cut', 'group' or 'blocking'"}}};
}

std::optional<Mistake> checkLayout(StringRef name) {
  if (name == "hex" || name == "square")
    return std::nullopt;
  return Mistake{name, "a layout is 'hex' or 'square'"};
}

std::optional<Mistake> checkBase(const Program &program, const ast::Rules &rules) {
  const ast::Rules *base = program.rules.lookup(rules.base).node;
  if (!base) {
    std::vector<StringRef> names(program.rules.keys().begin(), program.rules.keys().end());
    llvm::sort(names);
    return unknown("board or game", rules.base, names);
  }
  if (base->isGame && !rules.isGame)
    return Mistake{rules.base, "a board cannot build on a game"};
  return std::nullopt;
}

std::variant<size_t, Mistake> findParameter(const ast::Rules &rules, StringRef name,
                                            StringRef where) {
  std::vector<StringRef> names;
  for (const ast::Parameter &parameter : rules.parameters)
    if (names.emplace_back(parameter.name) == name)
      return names.size() - 1;
  return Mistake{
      where,
      ("'" + rules.name + "' has no parameter '" + name + "'" + didYouMean(name, names)).str(),
      {{rules.name, names.empty() ? "it has none" : "it has " + listInWords(names, "and")}}};
}

std::variant<std::vector<size_t>, Mistake> matchArguments(const ast::Rules &user,
                                                          const ast::Rules &base) {
  std::vector<size_t> indices;
  std::vector<bool> isGiven(base.parameters.size());
  for (const ast::Argument &argument : user.arguments) {
    size_t index = indices.size();
    if (!argument.name.empty()) {
      std::variant<size_t, Mistake> found = findParameter(base, argument.name, argument.name);
      if (auto *mistake = std::get_if<Mistake>(&found))
        return std::move(*mistake);
      index = std::get<size_t>(found);
    }
    if (index >= isGiven.size())
      return Mistake{
          argument.value.text,
          ("too many arguments: '" + base.name + "' takes " + Twine(isGiven.size())).str()};
    if (isGiven[index])
      return Mistake{argument.value.text,
                     ("'" + base.parameters[index].name + "' is given twice").str()};
    isGiven[indices.emplace_back(index)] = true;
  }
  for (size_t index = 0; index < isGiven.size(); ++index)
    if (!isGiven[index] && !base.parameters[index].fallback)
      return needsValue(base, base.parameters[index], user.base);
  return indices;
}

Mistake needsValue(const ast::Rules &rules, const ast::Parameter &parameter, StringRef use) {
  return {use,
          ("parameter '" + parameter.name + "' of '" + rules.name + "' needs a value" +
           (use.empty() ? ("; give it with -D " + parameter.name + "=...").str() : ""))
              .str(),
          {{parameter.name, "declared here"}}};
}

std::optional<Mistake> checkCount(const ast::Expr &call, size_t fewest, size_t most) {
  const size_t given = call.operands.size();
  if (given >= fewest && given <= most)
    return std::nullopt;
  const size_t bound = given < fewest ? fewest : most;
  const StringRef relation = fewest == most ? "" : given < fewest ? "at least " : "at most ";
  return Mistake{call.text, ("'" + call.callee + "' takes " + relation +
                             (bound == 1 ? "one argument" : std::to_string(bound) + " arguments"))
                                .str()};
}

std::optional<Mistake> checkCount(const ast::Expr &call, const ast::Function &function) {
  size_t fewest = function.parameters.size();
  while (fewest > 0 && function.parameters[fewest - 1].fallback)
    --fewest;
  std::optional<Mistake> mistake = checkCount(call, fewest, function.parameters.size());
  if (mistake)
    mistake->notes.push_back({function.name, "declared here"});
  return mistake;
}

} // namespace gamec::sema
