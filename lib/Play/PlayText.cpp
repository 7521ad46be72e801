#include "Play/PlayText.h"

#include "Game/CellText.h"
#include "Support/Limits.h"

#include "llvm/ADT/StringSet.h"

namespace gamec {
namespace {

enum class Refers : uint8_t { Nothing, Variable, Set, Relation };

/// By Op.
constexpr StringRef opNames[] = {"not",   "and",   "or",        "",          "at",
                                 "black", "white", "same",      "in",        "related",
                                 "each",  "some",  "each-next", "some-next", "differ"};
constexpr StringRef sortNames[] = {"bool", "cell", "per-cell"};
constexpr StringRef boardNames[] = {"abstract", "explicit", "lifted", "stateless", "corrective"};

Refers referenceOf(Op op) {
  if (op == Op::Bool || op == Op::At)
    return Refers::Variable;
  if (op == Op::In || op == Op::EachIn || op == Op::SomeIn)
    return Refers::Set;
  return op == Op::Related || isLoop(op) ? Refers::Relation : Refers::Nothing;
}

size_t numTermsOf(Op op) {
  if (op == Op::Same || op == Op::Related)
    return 2;
  return op <= Op::Bool || op == Op::EachIn || op == Op::SomeIn || op == Op::Differ ? 0 : 1;
}

/// Passes pick names freely, so equal ones get primes here.
template <typename Items>
std::vector<std::string> uniqueNames(const Items &items) {
  llvm::StringSet<> taken;
  std::vector<std::string> names;
  for (const auto &item : items) {
    std::string name = item.name;
    while (!taken.insert(name).second)
      name += '\'';
    names.push_back(quoteName(name));
  }
  return names;
}

class PlayPrinter {
public:
  PlayPrinter(const Play &play, raw_ostream &out)
      : play(play), out(out), cells(play.cells, out), variables(uniqueNames(play.variables)),
        sets(uniqueNames(play.sets)), relations(uniqueNames(play.relations)) {}

  void print() {
    out << "play-ir " << (play.choices.empty() && play.definitions.empty() ? 1 : 2) << ";\ncells";
    cells.list(CellSet::all(play.cells.size()).list());
    out << "board " << boardNames[static_cast<size_t>(play.board)] << ";\n";
    for (SetId set : play.sets.ids()) {
      out << "set " << sets[indexOf(set)] << ':';
      cells.list(play.sets[set].cells);
    }
    for (RelationId id : play.relations.ids()) {
      out << (play.relations[id].isRoute ? "route " : "relation ") << relations[indexOf(id)]
          << " {\n";
      cells.relation(play.relations[id].edges, "  ");
      out << "}\n";
    }
    for (Var id : play.prefix)
      out << nameOf(play.variables[id].quantifier) << ' '
          << sortNames[static_cast<size_t>(play.variables[id].sort)] << ' '
          << variables[indexOf(id)] << ";\n";
    for (const Play::Move &move : play.moves) {
      out << "move " << move.number << ' ' << nameOf(move.player) << ' '
          << variables[indexOf(move.variable)];
      if (move.among)
        out << " among " << sets[indexOf(*move.among)];
      out << ";\n";
    }
    for (const Play::Choice &choice : play.choices)
      print(choice);
    for (const Play::Definition &definition : play.definitions) {
      out << "define " << variables[indexOf(definition.variable)] << ' ';
      print(definition.value);
      out << ";\n";
    }
    for (Expr constraint : play.constraints) {
      out << "assert ";
      print(constraint);
      out << ";\n";
    }
  }

private:
  void print(const Play::Choice &choice) {
    out << "choice " << choice.number << ' ' << nameOf(choice.player);
    for (Var bit : choice.bits)
      out << ' ' << variables[indexOf(bit)];
    out << ':';
    for (const std::string &name : choice.names)
      out << ' ' << quoteName(name);
    out << ";\n";
  }

  void print(Term term) {
    if (term.kind == Term::Kind::Constant)
      out << " (cell " << cells.name(Cell{term.index}) << ')';
    else if (term.kind == Term::Kind::Variable)
      out << ' ' << variables[term.index];
    else
      out << " $" << term.index;
  }

  void print(Expr expr) {
    const Head &head = play.head(expr);
    if (head.op == Op::Bool) {
      out << variables[head.reference];
      return;
    }
    out << '(' << opNames[static_cast<size_t>(head.op)];
    if (const Refers kind = referenceOf(head.op); kind != Refers::Nothing)
      out << ' '
          << (kind == Refers::Variable ? variables
              : kind == Refers::Set    ? sets
                                       : relations)[head.reference];
    for (size_t index = 0; index < numTermsOf(head.op); ++index)
      print(index == 0 ? head.first : head.second);
    for (Expr operand : play.operands(expr)) {
      out << ' ';
      print(operand);
    }
    out << ')';
  }

  const Play &play;
  raw_ostream &out;
  CellPrinter cells;
  std::vector<std::string> variables, sets, relations;
};

class PlayParser {
public:
  PlayParser(const Sources &sources, StringRef text) : in(sources, text) {}

  Expected<Play> parse() {
    in.header("play-ir", 2);
    in.expect("cells");
    cells.declare(play.cells);
    in.expect("board");
    play.board = static_cast<Play::Board>(in.oneOf(boardNames));
    for (in.expect(";"); !in.atEnd();)
      statement();
    if (Error error = in.finish())
      return error;
    if (Error error = verify(play))
      return error;
    return std::move(play);
  }

private:
  void statement() {
    const StringRef keyword = in.peek();
    in.oneOf(
        {"set", "relation", "route", "exists", "forall", "move", "choice", "define", "assert"});
    if (keyword == "set") {
      const std::string name = define(Refers::Set);
      in.expect(":");
      play.addSet(name, cells.list());
    } else if (keyword == "relation" || keyword == "route") {
      const std::string name = define(Refers::Relation);
      in.expect("{");
      play.relations.add({name, cells.relation(), keyword == "route"});
    } else if (keyword == "exists" || keyword == "forall") {
      const auto sort = static_cast<Sort>(in.oneOf(sortNames));
      while (in.before(";"))
        play.declare(define(Refers::Variable), sort,
                     keyword == "exists" ? Quantifier::Exists : Quantifier::Forall);
    } else if (keyword == "move") {
      play.moves.push_back(
          {in.number(UINT32_MAX), cells.player(), Var{lookUp(Refers::Variable)}, std::nullopt});
      if (in.accept("among"))
        play.moves.back().among = SetId{lookUp(Refers::Set)};
      in.expect(";");
    } else if (keyword == "choice") {
      play.choices.push_back(choice());
    } else if (keyword == "define") {
      const std::string name = define(Refers::Variable);
      play.define(name, Expr{});
      play.definitions.back().value = expr(0);
      in.expect(";");
    } else {
      play.constraints.push_back(expr(0));
      in.expect(";");
    }
  }

  Play::Choice choice() {
    Play::Choice choice{in.number(UINT32_MAX), cells.player(), {}, {}};
    while (in.before(":"))
      choice.bits.push_back(Var{lookUp(Refers::Variable)});
    while (in.before(";"))
      choice.names.push_back(in.name());
    return choice;
  }

  std::string define(Refers kind) {
    const StringRef where = in.peek();
    std::string name = in.name();
    llvm::StringMap<uint32_t> &scope = scopes[static_cast<size_t>(kind)];
    if (!scope.try_emplace(name, scope.size()).second)
      in.fail(where, "'" + where + "' is declared twice");
    return name;
  }

  uint32_t lookUp(Refers kind) {
    const StringRef where = in.peek();
    const llvm::StringMap<uint32_t> &scope = scopes[static_cast<size_t>(kind)];
    const auto found = scope.find(in.name());
    if (found != scope.end())
      return found->second;
    in.fail(where, "'" + where + "' is not declared");
    return 0;
  }

  Term term() {
    if (in.accept("(")) {
      in.expect("cell");
      const Cell cell = cells.cell();
      in.expect(")");
      return cell;
    }
    uint32_t level = 0;
    if (StringRef word = in.peek(); !word.consume_front("$") || word.getAsInteger(10, level))
      return Var{lookUp(Refers::Variable)};
    in.take();
    return Term::bound(level);
  }

  Expr expr(uint32_t nesting) {
    if (nesting > limits::nesting)
      in.fail(in.peek(), "nested deeper than the limit of " + Twine(limits::nesting));
    if (!in.accept("("))
      return play.value(Var{lookUp(Refers::Variable)});
    const StringRef word = in.take();
    const StringRef *name = llvm::find(opNames, word);
    if (name == std::end(opNames)) {
      in.fail(word, "unknown operator '" + word + "'" + didYouMean(word, opNames));
      name = opNames;
    }
    Head head{static_cast<Op>(name - opNames)};
    if (referenceOf(head.op) != Refers::Nothing)
      head.reference = lookUp(referenceOf(head.op));
    for (size_t index = 0; index < numTermsOf(head.op); ++index)
      (index == 0 ? head.first : head.second) = term();
    std::vector<Expr> operands;
    if (head.op < Op::Bool || isLoop(head.op) || head.op == Op::Differ)
      while (in.before(")"))
        operands.push_back(expr(nesting + 1));
    else
      in.expect(")");
    return play.make(head, operands);
  }

  IRReader in;
  CellReader cells{in};
  Play play;
  /// By Refers.
  std::array<llvm::StringMap<uint32_t>, 4> scopes;
};

} // namespace

void print(const Play &play, raw_ostream &out) { PlayPrinter(play, out).print(); }

Expected<Play> parsePlayIR(const Sources &sources, StringRef text) {
  return PlayParser(sources, text).parse();
}

} // namespace gamec
