// The declarations of a program, and the order in which they are checked.
#include "Sema/Checker.h"

namespace gamec::sema {

static constexpr size_t mostFaults = 20;

bool Checker::hasEnough() const { return faultsByFile.size() >= mostFaults; }

bool Checker::canAfford(uint64_t steps) {
  stepsLeft -= std::min(stepsLeft, steps);
  return stepsLeft != 0;
}

void Checker::report(Fault fault, size_t file) {
  // A run must never start on a bad declaration, so the first of those is kept however late it is.
  const bool isFirstRefusal = fault.reach == Fault::Reach::Declaration &&
                              llvm::none_of(faultsByFile, [](const auto &known) {
                                return known.second.reach == Fault::Reach::Declaration;
                              });
  if (isFirstRefusal || (!hasEnough() && faultyPlaces.count(fault.mistake.where.data()) == 0)) {
    faultyPlaces.insert(fault.mistake.where.data());
    faultsByFile.emplace_back(file, std::move(fault));
  }
}

void Checker::noteDefinition(StringRef name, Index::Role role, Type type) {
  if (index)
    index->define(name, role, type);
}

void Checker::noteUse(StringRef name, StringRef definition) {
  if (index)
    index->use(name, definition);
}

void Checker::noteSkipped() {
  if (index)
    index->mayLackUses = true;
}

static Fault refusal(Mistake mistake) {
  return {std::move(mistake), Fault::Reach::Declaration, nullptr};
}

void Checker::declareParameters(ArrayRef<ast::Parameter> parameters, bool isOfFunction,
                                size_t file) {
  llvm::StringMap<StringRef> seen;
  for (const ast::Parameter &parameter : parameters) {
    if (const auto [entry, isNew] = seen.try_emplace(parameter.name, parameter.name); !isNew)
      report(refusal(redefined(parameter.name, entry->second)), file);
    const ParameterTypeInfo *type = findParameterType(parameter.type);
    if (type && (isOfFunction || type->suitsGames))
      continue;
    std::vector<StringRef> allowed;
    for (const ParameterTypeInfo &other : parameterTypes())
      if (isOfFunction || other.suitsGames)
        allowed.push_back(other.name);
    report(refusal({parameter.type,
                    "a parameter's type is " + listInWords(allowed, "or") +
                        (type ? ", outside a function" : didYouMean(parameter.type, allowed))}),
           file);
  }
}

void Checker::declare(size_t number) {
  const ast::File &file = program.files[number];
  auto addGlobal = [&](StringRef name, Type type, bool isReached) {
    if (const auto [entry, isNew] = globals.insert({name, {{name, type}, number, isReached}});
        !isNew)
      report(refusal(redefined(name, entry->second.name)), number);
  };
  for (const ast::Shape &shape : file.shapes) {
    addGlobal(shape.name, Kind::Shape, true);
    noteDefinition(shape.name, Index::Role::Shape, Kind::Shape);
  }
  for (const ast::Constant &constant : file.constants)
    addGlobal(constant.name, Type::any(), false);
  for (const ast::Rules &rules : file.rules) {
    if (const ast::Rules *first = program.rules.lookup(rules.name).node; first != &rules)
      report(refusal(redefined(rules.name, first->name)), number);
    declareParameters(rules.parameters, false, number);
  }
  for (const ast::Function &function : file.functions) {
    for (const auto &[other, otherFile] : program.functions.find(function.name)->second) {
      if (other == &function)
        break;
      if (otherFile == number || !program.reaches[number][otherFile]) {
        report(refusal(redefined(function.name, other->name)), number);
        break;
      }
    }
    declareParameters(function.parameters, true, number);
  }
}

void Checker::checkConstants(size_t file) {
  for (const ast::Constant &constant : program.files[file].constants) {
    const Type type = ExprChecker(*this, file).typeOf(constant.value);
    noteDefinition(constant.name, Index::Role::Constant, type);
    if (Global &global = globals.find(constant.name)->second; !global.isReached) {
      global.type = type;
      global.isReached = true;
    }
  }
}

Type Checker::resultOf(Declared<ast::Function> function, StringRef call) {
  if (const auto known = results.find(function.node); known != results.end()) {
    if (!known->second)
      report(refusal({call,
                      ("'" + call + "' calls itself, and a function cannot").str(),
                      {{{}, "with no recursion, every file is sure to end"}}}),
             function.file);
    return known->second.value_or(Type::any());
  }
  // It gets its turn later, and a run that really goes this deep is stopped.
  if (nesting >= limits::nesting)
    return Type::any();
  results[function.node] = std::nullopt;
  ExprChecker body(*this, function.file);
  body.names.isInFunction = true;
  for (const ast::Parameter &parameter : function.node->parameters)
    body.names.bound.push_back(body.declare(parameter));
  const Type result = body.typeOf(function.node->body);
  results[function.node] = result;
  noteDefinition(function.node->name, Index::Role::Function, result);
  if (index)
    index->noteScope(declarationAt(program.files[function.file], function.node->name.data()),
                     body.names);
  return result;
}

const Body *Checker::bodyOf(Declared<ast::Rules> rules) {
  if (const auto known = bodies.find(rules.node); known != bodies.end())
    return known->second.get();
  bodies[rules.node] = nullptr;
  ++nesting;
  std::unique_ptr<Body> body = checkRules(*this, rules);
  --nesting;
  return (bodies[rules.node] = std::move(body)).get();
}

void Checker::checkNamesForBoards() {
  for (size_t file = 0; file < program.files.size(); ++file)
    for (const ast::Shape &shape : program.files[file].shapes)
      if (usedGlobals.count(shape.name) != 0)
        for (const ast::Shape::Link &link : shape.links)
          if (globals.count(link.relation) == 0)
            namesForBoards.emplace_back(link.relation, file);
  if (namesForBoards.empty())
    return;

  Body anyBoard;
  for (const ast::File &file : program.files) {
    for (const ast::Rules &rules : file.rules) {
      const Body &body = *bodies[&rules];
      if (body.isOpen)
        return;
      for (const auto &member : body.members)
        anyBoard.members.insert({member.getKey(), member.second});
      anyBoard.cells.addAll(body.cells);
    }
  }
  for (const auto &[name, file] : namesForBoards)
    if (const Names names{globals, file, {}, &anyBoard}; !hasEnough() && !names.typeOf(name))
      report({unknown("name", name, names.all()), Fault::Reach::Sometimes, nullptr}, file);
}

std::vector<Fault> Checker::run() {
  for (size_t file = 0; file < program.files.size(); ++file)
    declare(file);
  for (size_t file = 0; file < program.files.size(); ++file)
    checkConstants(file);
  for (size_t file = 0; file < program.files.size(); ++file) {
    for (const ast::Function &function : program.files[file].functions)
      resultOf({&function, file}, function.name);
    for (const ast::Rules &rules : program.files[file].rules)
      bodyOf({&rules, file});
  }
  if (hasEnough() || stepsLeft == 0)
    noteSkipped();
  if (index)
    index->finish(program, namesForBoards);
  checkNamesForBoards();

  llvm::sort(faultsByFile, [](const auto &a, const auto &b) {
    return std::pair(a.first, a.second.mistake.where.begin()) <
           std::pair(b.first, b.second.mistake.where.begin());
  });
  std::vector<Fault> faults;
  faults.reserve(faultsByFile.size());
  for (auto &[file, fault] : faultsByFile)
    faults.push_back(std::move(fault));
  return faults;
}

std::vector<Fault> check(const Program &program, Index *index) {
  return Checker(program, index).run();
}

} // namespace gamec::sema
