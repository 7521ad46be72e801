// A user's program, written against release 0.1.0. It must compile as it is, and print Program.out.
#include "Compile/Compile.h"
#include "Driver/Input.h"
#include "Emit/Emit.h"
#include "Game/Rules.h"
#include "Search/Search.h"
#include "Show/Show.h"
#include "Support/Output.h"

#include <cstdio>
#include <cstdlib>

using namespace gamec;
using llvm::outs;

namespace {

const llvm::ExitOnError check("program: ");
std::string scratchFile;

constexpr Cell a{0}, b{1}, c{2}, d{3};

std::string namesOf(const Game &game, const CellList &cells) {
  std::string names;
  for (Cell cell : cells)
    names += " " + game.cells[cell].name;
  return names;
}

StringRef outcomeOf(Error error) {
  return llvm::errorToBool(std::move(error)) ? "refused" : "accepted";
}

/// What DepQBF makes of the formula.
std::string truthOf(const Formula &formula) {
  check(verify(formula));
  check(writeOutput(scratchFile, [&](raw_ostream &out) {
    emitQdimacs(formula, out);
    return Error::success();
  }));
  const int status = std::system(("depqbf '" + scratchFile + "' > /dev/null").c_str());
  return WEXITSTATUS(status) == 10 ? "true" : WEXITSTATUS(status) == 20 ? "false" : "no answer";
}

void solve(StringRef title, const Game &game) {
  check(verify(game));
  SearchOptions options;
  options.shortest = options.allMoves = true;
  const SearchResult result = check(search(game, options));
  outs() << title << ": " << nameOf(result.verdict) << " at " << result.depth
         << namesOf(game, result.moves) << "; formulas";
  for (OptLevel level : {OptLevel::O0, OptLevel::O1, OptLevel::O2}) {
    CompileOptions how;
    how.level = level;
    outs() << ' ' << truthOf(check(compile(game, how)));
  }
  outs() << '\n';
}

Game hex(const char *size, uint32_t depth) {
  InputOptions options;
  options.parameters = {{"size", size}};
  options.depth = Depth{depth};
  options.gameName = "Hex";
  options.importDirectories.emplace_back(".");
  return check(loadGame("hex", options));
}

void loadGames() {
  solve("library", hex("3", 5));
  solve("too shallow", hex("3", 4));

  InputOptions record;
  record.toMove = Player::White;
  record.afterMove = 1;
  record.depth = Depth{5};
  const Game link = check(loadGame("#3,a1b2", record));
  solve(link.colorsSwapped ? "link, for White" : "link", link);

  Sources sources;
  InputOptions cut;
  cut.pgGraphIsCut = true;
  const StringRef graph = check(
      sources.add("graph", "#positions\na b\n#edges\ns a\na b\nb t\n#source\ns\n#target\nt\n"));
  solve("cut of a .pg", check(readGame(sources, graph, cut)));
  const StringRef spec = check(sources.add(
      "spec", "game Pair { positions a b c; black wins by all of { a, b }; black a; }"));
  solve("spec", check(elaborate(sources, spec, ElaborateOptions{})));
  outs() << sources.describe(spec.substr(5)) << " in " << sources.nameOf(spec) << '\n';
  outs() << "missing game: " << outcomeOf(loadGame("no-such-game").takeError()) << '\n';
}

/// a b
/// c d
Game square(Goal goal) {
  Game game;
  game.name = "Square";
  Layout layout{Layout::Grid::Square, {}};
  for (const char *name : {"a", "b", "c", "d"}) {
    const Cell cell = game.cells.add({name, std::nullopt});
    layout.places.add({indexOf(cell) % 2, indexOf(cell) / 2, 0});
  }
  game.layout = layout;
  game.blackGoal = std::move(goal);
  game.schedule = Turns::alternating(Player::Black).unroll(3);
  return game;
}

void describe(const Goal &goal) {
  for (const GoalTerm &term : goal)
    std::visit(
        Overloaded{
            [](const SetsGoal &sets) { outs() << sets.sets.size() << " sets\n"; },
            [](const PathGoal &path) { outs() << path.network.edges.numEdges() << " edges\n"; },
            [](const CutGoal &cut) { outs() << cut.network.sources.size() << " sources\n"; },
            [](const ShapeGoal &shape) { outs() << shape.patterns.size() << " patterns\n"; }},
        term);
}

void buildGames() {
  SetsGoal sets;
  sets.sets.add({a, b});
  sets.sets.add({a, c});
  const Relation right(4, {{a, b}, {c, d}});
  const Relation down(4, {{a, c}, {b, d}});
  const Network downwards{Relation(4, {{a, c}, {b, d}, {b, c}}), {a, b}, {c, d}};
  const Network across{Relation(4, {{a, b}, {c, d}, {c, b}}), {a, c}, {b, d}};
  const ShapeGoal domino{{right, down}, {Pattern{2, {{0, 0, 1}}}, Pattern{2, {{1, 0, 1}}}}};
  const Goal terms{sets, PathGoal{downwards}, CutGoal{across}, domino};
  describe(terms);
  for (const GoalTerm &term : terms)
    solve("term " + std::to_string(term.index()), square({term}));
  solve("all terms", square(terms));
  solve("met", square({alreadyMet()}));

  Game withDual = square({PathGoal{downwards}});
  withDual.dual = Dual{across, "Program.cpp:1:1"};
  withDual.firstMoves = CellList{a, b};
  solve("dual", withDual);
  CompileOptions transversal;
  transversal.encoding = Encoding::ET;
  outs() << "dual as ET: " << truthOf(check(compile(withDual, transversal))) << '\n';
  describe(check(simplify(withDual, transversal)).blackGoal);

  Game race = square({sets});
  SetsGoal corner;
  corner.sets.add({d});
  race.goalOf(Player::White).push_back(corner);
  solve("race", race);
  race.schedule = Turns{{Player::Black}, {Player::Black, Player::White}}.unroll(4);
  solve(alternates(race.schedule) ? "in turn" : "twice first", race);
  race.firstMoves = CellList{};
  outs() << "no first move: " << outcomeOf(verify(race)) << '\n';

  CellSet owned(4, {b, c});
  outs() << "connects " << connects(downwards, owned) << connects(downwards, owned.complement())
         << ", holds " << holds({sets}, owned);
  owned |= CellSet(4, {a});
  outs() << holds({sets}, owned) << ", reversed " << right.reversed().contains(b, a)
         << right.isSymmetric() << '\n';
}

void playOut() {
  Game game = hex("2", 4);
  outs() << game.name << ": " << game.numCells() << " cells, depth " << game.depth() << ", "
         << game.numMovesOf(Player::White) << " for " << nameOf(opponentOf(Player::Black)) << '\n';
  for (const char *name : {"b1", "a2", "b2"}) {
    outs() << "legal:" << namesOf(game, legalMoves(game)) << '\n';
    game = afterMove(game, *game.findCell(name));
  }
  outs() << nameOf(*winnerOf(game)) << " wins with"
         << namesOf(game, game.stonesOf(Player::Black).list()) << "; free"
         << namesOf(game, game.freeCells()) << "; " << legalMoves(game).size() << " legal\n";
  outs() << nameOfColumn(26) << ' ' << parseGridName("c4")->second << ' ' << Depth{}.resolve(7)
         << ' ' << (parseVerdict("nowin") == Verdict::NoWin) << '\n';
}

void compileGames() {
  const Game game = hex("2", 3);
  for (const char *name :
       {"EA", "EN", "ET", "LA", "LN", "LI", "LT", "SA", "SN", "SI", "ST", "cor"}) {
    CompileOptions options;
    options.encoding = check(parseEncoding(name));
    options.disabledPasses = {"prune"};
    options.verifyEach = true;
    const Encoding encoding = *options.encoding;
    check(checkApplies(encoding, game));
    const Play play = check(compileToPlay(game, options));
    check(verify(play));
    outs() << nameOf(encoding) << ' ' << applies(encoding, game)
           << llvm::is_contained(allEncodings(), encoding)
           << (goalTreatmentOf(encoding) == GoalTreatment::Transversal)
           << (play.board == Play::Board::Lifted) << ' ' << play.moves.size() << " moves "
           << truthOf(check(compile(game, options))) << '\n';
  }

  CompileOptions options;
  options.encoding = Encoding::EN;
  const Formula formula = check(compile(game, options));
  std::string text;
  llvm::raw_string_ostream out(text);
  const Emitted emitted = emitQcir(formula, out);
  outs() << StringRef(out.str()).take_front(9) << ' '
         << (emitted.variables > 0 && emitted.constraints > 0);
  for (const Emitted::FirstMove &move : emitted.firstMoves)
    outs() << ' ' << move.cell << '/' << move.literals.size();
  outs() << '\n';
}

void runPasses() {
  Sources sources;
  const StringRef text =
      check(sources.add("ir", "game-ir 1; cells a b c far; schedule black white black;"
                              "goal black path { sources a; targets b c; a: b c; }"));
  Module module = check(parseModule(sources, text));
  check(runPipeline("fixpoint(prune),expand-goal", module, PassOptions{}));
  check(verifyModule(module));
  printModule(module, outs());
  check(runPipeline(playPipelineOf(Encoding::EA), module, PassOptions{}));
  const Pass &pass = check(findPass("bit-blast"));
  outs() << pass.name << " takes " << nameOfIR(pass.input) << ", "
         << llvm::count_if(allPasses(), [](const Pass &each) { return each.name == "prune"; });
  check(pass.run(module));
  outs() << ' ' << truthOf(std::get<Formula>(module)) << '\n';
}

void buildFormulas() {
  for (Quantifier first : {Quantifier::Forall, Quantifier::Exists}) {
    Formula formula;
    const Lit x = formula.addVariable(first);
    const Lit y =
        formula.addVariable(first == Quantifier::Forall ? Quantifier::Exists : Quantifier::Forall);
    formula.addClause({formula.makeXor(x, y), formula.makeAnd({x, ~x})});
    outs() << nameOf(formula.prefix()[0].quantifier) << " first: " << truthOf(formula) << '\n';
  }
}

void searchAndDraw() {
  const Game game = hex("3", 5);
  SearchOptions options;
  options.certificate = true;
  options.jobs = 2;
  options.memoryBytes = size_t{1} << 24;
  options.timeout = std::chrono::minutes(10);
  options.progress = [](const SearchProgress &progress) { (void)progress.positions; };
  options.interrupted = [] { return false; };
  const SearchResult result = check(search(game, options));
  outs() << game.cells[*result.move].name << ' ' << game.cells[*result.advice].name << ' '
         << *result.winWithin << ' ' << StringRef(result.certificate).take_front(17) << '\n';
  options.interrupted = [] { return true; };
  outs() << "interrupted: " << nameOf(check(search(hex("13", 169), options)).verdict) << '\n';

  const Marks marks{{*game.findCell("a1")}, {*result.move}, {"a caption"}};
  drawText(game, marks, outs());
  check(writeOutput(scratchFile, [&](raw_ostream &out) {
    drawSvg(game, marks, out);
    return Error::success();
  }));
  outs() << "svg " << StringRef(check(readFile(scratchFile))).contains("</svg>") << '\n';
}

void writeFiles() {
  check(writeFile(scratchFile, "old"));
  Error error = writeOutput(scratchFile, [](raw_ostream &out) {
    out << "half";
    return addNote(makeError("stopped" + didYouMean("hxe", {"hxes"}), {"one"}),
                   listInWords({"a", "b", "c"}, "or"));
  });
  outs() << error.isA<Diagnostic>() << ' ';
  outs() << llvm::toString(std::move(error));
  outs() << check(readFile(scratchFile)) << '\n';
}

} // namespace

int main(int argc, char **argv) {
  if (argc != 2)
    return 1;
  scratchFile = argv[1];
  loadGames();
  buildGames();
  playOut();
  compileGames();
  runPasses();
  buildFormulas();
  searchAndDraw();
  writeFiles();
  return std::remove(scratchFile.c_str());
}
