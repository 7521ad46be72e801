#include "Elaborate/Elaborate.h"

#include "Elaborate/Settings.h"
#include "Elaborate/Statements.h"
#include "Sema/Program.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::elab {
namespace {

/// Binds parameters and runs each board or game after the one that it builds on.
class Elaborator {
public:
  Elaborator(const Sources &sources, const ElaborateOptions &options)
      : options(options), eval(sources), builder(eval) {}

  Game run(const std::deque<ast::File> &files, StringRef mainText) {
    size_t numFiles = 0;
    for (const ast::File &file : files) {
      eval.scope.file = numFiles++;
      declare(file);
    }
    const ast::Rules &main = chooseGame(files.back(), mainText);
    std::vector<std::optional<Value>> given(main.parameters.size());
    for (const auto &[name, text] : options.parameters) {
      const size_t index = findParameter(main, name, {});
      given[index] = parseSetting(eval, main.parameters[index], text);
    }
    bindParameters(main, given, {});

    std::vector<std::string> settings;
    for (const ast::Parameter &parameter : main.parameters)
      settings.push_back(parameter.name.str() + ": " +
                         eval.toText(eval.scope.parameters[parameter.name].value, parameter.name));
    instantiate(main);
    Game game = builder.finish(main.name, options.depth);
    game.name = main.name.str() + (settings.empty() ? "" : "(" + llvm::join(settings, ", ") + ")");
    return game;
  }

  /// The uses that led to the board or game being run, outermost first.
  std::vector<StringRef> uses;

private:
  void declare(const ast::File &file) {
    for (const ast::Shape &shape : file.shapes)
      eval.scope.addGlobal(shape.name, ShapeValue{&shape});
    for (const ast::Constant &constant : file.constants)
      eval.scope.addGlobal(constant.name, eval.evaluate(constant.value));
    for (const ast::Rules &rules : file.rules) {
      if (const auto [entry, isNew] = rulesByName.try_emplace(rules.name, &rules); !isNew)
        failRedefined(rules.name, entry->second->name);
      fileOf[&rules] = eval.scope.file;
      llvm::StringMap<StringRef> names;
      std::vector<StringRef> types;
      for (const sema::ParameterTypeInfo &type : sema::parameterTypes())
        types.push_back(type.name);
      for (const ast::Parameter &parameter : rules.parameters) {
        if (const auto [entry, isNew] = names.try_emplace(parameter.name, parameter.name); !isNew)
          failRedefined(parameter.name, entry->second);
        if (!llvm::is_contained(types, parameter.type))
          fail(parameter.type, "a parameter's type is " + listInWords(types, "or") +
                                   didYouMean(parameter.type, types));
      }
    }
  }

  const ast::Rules &chooseGame(const ast::File &file, StringRef text) const {
    std::vector<StringRef> names;
    for (const ast::Rules &rules : llvm::reverse(file.rules))
      if (rules.isGame &&
          (names.emplace_back(rules.name) == options.gameName || options.gameName.empty()))
        return rules;
    if (names.empty())
      fail(text.rtrim().take_back(0), "this file defines no game");
    fail({},
         "the file has no game '" + options.gameName + "'" + didYouMean(options.gameName, names));
  }

  size_t findParameter(const ast::Rules &rules, StringRef name, StringRef where) {
    eval.budget.spend(rules.parameters.size(), where);
    std::vector<StringRef> names;
    for (const ast::Parameter &parameter : rules.parameters)
      if (names.emplace_back(parameter.name) == name)
        return names.size() - 1;
    fail(where, "'" + rules.name + "' has no parameter '" + name + "'" + didYouMean(name, names),
         {{rules.name, names.empty() ? "it has none" : "it has " + listInWords(names, "and")}});
  }

  Value argumentFor(const ast::Parameter &parameter, const ast::Expr &expr) {
    return eval.argument(sema::findParameterType(parameter.type)->id, expr);
  }

  void bindParameters(const ast::Rules &rules, ArrayRef<std::optional<Value>> given,
                      StringRef use) {
    eval.scope.parameters.clear();
    eval.scope.file = fileOf[&rules];
    for (const auto &[parameter, value] : llvm::zip(rules.parameters, given)) {
      if (!value && !parameter.fallback)
        fail(use,
             "parameter '" + parameter.name + "' of '" + rules.name + "' needs a value" +
                 (use.empty() ? ("; give it with -D " + parameter.name + "=...").str() : ""),
             {{parameter.name, "declared here"}});
      Value bound = value ? *value : argumentFor(parameter, *parameter.fallback);
      eval.scope.parameters[parameter.name] = {parameter.name, std::move(bound)};
    }
  }

  const ast::Rules &baseOf(const ast::Rules &rules) const {
    const StringRef name = rules.base;
    const ast::Rules *base = rulesByName.lookup(name);
    if (!base) {
      std::vector<StringRef> names(rulesByName.keys().begin(), rulesByName.keys().end());
      llvm::sort(names);
      throw Mistake{
          name, ("unknown board or game '" + name + "'" + didYouMean(name, names)).str(), {}, true};
    }
    if (base->isGame && !rules.isGame)
      fail(name, "a board cannot build on a game");
    if (llvm::any_of(uses, [&](StringRef use) { return use.data() == name.data(); }))
      fail(name, "'" + name + "' builds on itself");
    if (uses.size() == limits::nesting)
      failNestedTooDeep(name);
    return *base;
  }

  void instantiate(const ast::Rules &rules) {
    if (!rules.base.empty()) {
      const ast::Rules &base = baseOf(rules);
      std::vector<std::optional<Value>> given(base.parameters.size());
      for (const ast::Argument &argument : rules.arguments) {
        const size_t index = argument.name.empty()
                                 ? &argument - rules.arguments.data()
                                 : findParameter(base, argument.name, argument.name);
        if (index >= given.size())
          fail(argument.value.text,
               "too many arguments: '" + base.name + "' takes " + Twine(given.size()));
        if (std::exchange(given[index], argumentFor(base.parameters[index], argument.value)))
          fail(argument.value.text, "'" + base.parameters[index].name + "' is given twice");
      }
      llvm::StringMap<Definition> own = eval.scope.parameters;
      bindParameters(base, given, rules.base);
      uses.push_back(rules.base);
      instantiate(base);
      uses.pop_back();
      eval.scope.parameters = std::move(own);
      eval.scope.file = fileOf[&rules];
    }
    builder.runBody(rules.body);
  }

  const ElaborateOptions &options;
  Evaluator eval;
  GameBuilder builder;
  llvm::StringMap<const ast::Rules *> rulesByName;
  llvm::DenseMap<const ast::Rules *, size_t> fileOf;
};

} // namespace
} // namespace gamec::elab

namespace gamec {

Expected<Game> elaborate(Sources &sources, StringRef text, const ElaborateOptions &options) {
  GAMEC_TRY_VALUE(files, sema::loadProgram(sources, text, options.importDirectories));
  elab::Elaborator elaborator(sources, options);
  try {
    return elaborator.run(files, text);
  } catch (elab::Mistake &mistake) {
    if (mistake.isUnknownName)
      if (const std::optional<std::string> file = sema::libraryFileDefining(mistake.where))
        mistake.notes.push_back({{}, "the library has it: add 'import " + *file + ";'"});
    for (StringRef use : llvm::reverse(ArrayRef<StringRef>(elaborator.uses).take_back(8)))
      mistake.notes.push_back({use, ("in '" + use + "', used here").str()});
    return sources.error(mistake.where, mistake.message, mistake.notes);
  }
}

} // namespace gamec
