#include "Elaborate/Elaborator.h"

#include "Elaborate/Settings.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::elab {

void Elaborator::defineGlobals() {
  for (size_t index = 0; index < program.files.size(); ++index) {
    eval.scope.file = index;
    for (const ast::Shape &shape : program.files[index].shapes)
      eval.scope.addGlobal(shape.name, ShapeValue{&shape});
    for (const ast::Constant &constant : program.files[index].constants)
      eval.scope.addGlobal(constant.name, eval.evaluate(constant.value));
  }
}

Question Elaborator::run(const ast::Rules &game, Purpose purpose) {
  Arguments given(game.parameters.size());
  for (const auto &[name, text] : options.parameters) {
    const size_t index = valueOrFail(sema::findParameter(game, name, {}));
    given[index] = parseSetting(eval, game.parameters[index], text);
  }
  bindParameters(game, given);
  std::string title = titleOf(game);
  instantiate(game);
  Question result = builder.finish(game.name, options.depth, purpose);
  result.name = std::move(title);
  return result;
}

void Elaborator::bindParameters(const ast::Rules &rules, const Arguments &given) {
  eval.scope.parameters.clear();
  eval.scope.file = program.rules.lookup(rules.name).file;
  for (const auto &[parameter, value] : llvm::zip(rules.parameters, given)) {
    if (!value && !parameter.fallback)
      fail(sema::needsValue(rules, parameter, {}));
    Value bound = value ? *value : eval.argument(parameter, *parameter.fallback);
    eval.scope.parameters[parameter.name] = {parameter.name, std::move(bound)};
  }
}

std::string Elaborator::titleOf(const ast::Rules &game) {
  std::vector<std::string> settings;
  for (const ast::Parameter &parameter : game.parameters) {
    const StringRef name = parameter.name;
    const std::string text = eval.toText(eval.scope.parameters[name].value, name);
    if (!parameter.isVariant || text != eval.text(*parameter.fallback))
      settings.push_back((name + ": " + text).str());
  }
  return game.name.str() + (settings.empty() ? "" : "(" + llvm::join(settings, ", ") + ")");
}

void Elaborator::instantiate(const ast::Rules &rules) {
  if (!rules.base.empty())
    instantiateBase(rules);
  builder.runBody(rules.body);
}

void Elaborator::instantiateBase(const ast::Rules &rules) {
  const StringRef name = rules.base;
  failOn(sema::checkBase(program, rules));
  if (llvm::any_of(uses, [&](StringRef use) { return use.data() == name.data(); }))
    fail(name, "'" + name + "' builds on itself");
  if (uses.size() == limits::nesting)
    failNestedTooDeep(name);

  const ast::Rules &base = *program.rules.lookup(name).node;
  eval.budget.spend(rules.arguments.size() * base.parameters.size() / 4, name);
  const std::vector<size_t> indices = valueOrFail(sema::matchArguments(rules, base));
  Arguments given(base.parameters.size());
  for (const auto &[argument, index] : llvm::zip(rules.arguments, indices))
    given[index] = eval.argument(base.parameters[index], argument.value);

  llvm::StringMap<Definition> own = std::move(eval.scope.parameters);
  const size_t ownFile = eval.scope.file;
  bindParameters(base, given);
  uses.push_back(name);
  instantiate(base);
  uses.pop_back();
  eval.scope.parameters = std::move(own);
  eval.scope.file = ownFile;
}

} // namespace gamec::elab
