#include "Game/Positional/View.h"
#include "Game/WinningSets.h"
#include "Import/Pg.h"
#include "Import/PgFile.h"
#include "Support/Limits.h"
#include "Support/Try.h"

namespace gamec {
namespace {

/// The network with every edge both ways, if that adds no path: a path gains nothing by entering a
/// source or by leaving a target.
std::optional<Network> asUndirected(const Network &network) {
  const CellSet sources(network.edges.numCells(), network.sources);
  const CellSet targets(network.edges.numCells(), network.targets);
  std::vector<Relation::Edge> edges;
  for (const auto &[from, to] : network.edges.edges()) {
    if (from == to)
      continue;
    if (!network.edges.contains(to, from) && !sources.contains(from) && !targets.contains(to)) {
      if (sources.contains(to) || targets.contains(from))
        continue;
      return std::nullopt;
    }
    edges.emplace_back(from, to);
    edges.emplace_back(to, from);
  }
  return Network{{network.edges.numCells(), edges}, network.sources, network.targets};
}

bool fitsBlackGoalSection(const ShapeGoal &shape) {
  auto isFunction = [](const Relation &relation) {
    return llvm::all_of(relation.cells(), [&](Cell cell) { return relation[cell].size() <= 1; });
  };
  auto linksEveryPoint = [](const Pattern &pattern) {
    llvm::BitVector linked(pattern.numPoints);
    for (const Pattern::Link &link : pattern.links)
      linked.set(link.from).set(link.to);
    return linked.all();
  };
  return shape.relations.size() <= 2 && !shape.patterns.empty() &&
         llvm::all_of(shape.relations, isFunction) && llvm::all_of(shape.patterns, linksEveryPoint);
}

class PgWriter {
public:
  PgWriter(const PositionalGame &game, raw_ostream &out) : game(game), out(out) {}

  Error run() {
    for (const CellInfo &cell : game.cells)
      if (cell.name[0] == '#' || cell.name[0] == '%')
        return makeError("a .pg file cannot name the cell '" + cell.name + "'",
                         {"'#' starts a section and '%' a comment"});
    GAMEC_TRY(chooseGoals());
    writePosition();
    writeSets(PgSection::BlackWins, blackSets);
    writeSets(PgSection::WhiteWins, whiteSets);
    if (implicitTerm)
      std::visit([&](const auto &term) { write(term); }, *implicitTerm);
    if (game.firstMoves)
      writeCells(PgSection::FirstMoves, *game.firstMoves);
    return Error::success();
  }

private:
  using ImplicitTerm = std::variant<PathGoal, CutGoal, ShapeGoal>;

  /// The term in a form that has sections of its own, if there is one.
  std::optional<ImplicitTerm> asImplicit(const GoalTerm &term) const {
    if (const auto *path = std::get_if<PathGoal>(&term))
      if (std::optional<Network> network = asUndirected(path->network))
        return PathGoal{std::move(*network)};
    if (const auto *cut = std::get_if<CutGoal>(&term))
      if (std::optional<Network> network = asUndirected(cut->network))
        return CutGoal{std::move(*network)};
    if (const auto *shape = std::get_if<ShapeGoal>(&term))
      if (fitsBlackGoalSection(*shape) && !game.cells.empty() && !game.findCell("na"))
        return *shape;
    return std::nullopt;
  }

  Error appendSets(Player player, const GoalTerm &term, Lists<Cell> &sets) const {
    std::optional<Lists<Cell>> expanded;
    const auto *listed = std::get_if<SetsGoal>(&term);
    if (!listed) {
      constexpr uint64_t work = 300'000'000;
      expanded = minimalWinningSets({term}, game.stonesOf(player),
                                    {game.numMovesOf(player), limits::expandedSets, work});
      if (!expanded)
        return makeError("a .pg file can hold " + nameOf(player) +
                             "'s goal only as winning sets, and they pass the limit of " +
                             Twine(limits::expandedSets) + " or take too long to list",
                         {"--emit=game-ir writes every game"});
    }
    for (ArrayRef<Cell> set : listed ? listed->sets : *expanded)
      sets.add(set);
    return Error::success();
  }

  /// A line cannot hold the empty set, so a decided game is written as two bare terminals.
  Error chooseGoals() {
    winner = winnerOf(game);
    for (Player player : {Player::Black, Player::White}) {
      for (const GoalTerm &term : game.goalOf(player)) {
        if (winner)
          break;
        if (player == Player::Black && !implicitTerm && (implicitTerm = asImplicit(term)))
          continue;
        GAMEC_TRY(appendSets(player, term, player == Player::Black ? blackSets : whiteSets));
      }
    }
    if (!implicitTerm && blackSets.empty())
      implicitTerm = PathGoal{{Relation(game.numCells(), {}), {}, {}}};
    return Error::success();
  }

  StringRef name(Cell cell) const { return game.cells[cell].name; }
  void open(PgSection section) { out << headerOf(section) << '\n'; }

  template <typename Items, typename WriteItem>
  void writeLine(const Items &items, WriteItem writeItem) {
    llvm::interleave(items, out, writeItem, " ");
    if (!items.empty())
      out << '\n';
  }
  void writeCells(ArrayRef<Cell> cells) {
    writeLine(cells, [&](Cell cell) { out << name(cell); });
  }
  void writeCells(PgSection section, ArrayRef<Cell> cells) {
    open(section);
    writeCells(cells);
  }

  void writeTimes(PgSection section, bool blackOnly) {
    std::vector<size_t> times;
    for (size_t move = 0; move < game.depth(); ++move)
      if (!blackOnly || game.schedule[move] == Player::Black)
        times.push_back(move + 1);
    open(section);
    writeLine(times, [&](size_t time) { out << 't' << time; });
  }

  void writePosition() {
    if (game.colorsSwapped)
      out << "% Black here is the input's White.\n";
    writeCells(PgSection::BlackInitials, game.stonesOf(Player::Black).list());
    writeCells(PgSection::WhiteInitials, game.stonesOf(Player::White).list());
    writeTimes(PgSection::Times, false);
    writeTimes(PgSection::BlackTurns, true);
    writeCells(PgSection::Positions, CellSet(game.numCells()).complement().list());
  }

  void writeSets(PgSection section, const Lists<Cell> &sets) {
    if (!sets.empty())
      open(section);
    for (ArrayRef<Cell> set : sets)
      writeCells(set);
  }

  void writeEdges(PgSection section, const Network &network) {
    auto unusedName = [&](const std::string &stem) {
      std::string candidate = stem;
      for (unsigned suffix = 0; game.findCell(candidate); ++suffix)
        candidate = stem + "_" + std::to_string(suffix);
      return candidate;
    };
    const std::string source = unusedName("s");
    const std::string target = unusedName("t");
    open(section);
    for (const auto &[from, to] : network.edges.edges())
      if (from < to)
        out << name(from) << ' ' << name(to) << '\n';
    for (Cell cell : network.sources)
      out << source << ' ' << name(cell) << '\n';
    for (Cell cell : network.targets)
      out << name(cell) << ' ' << target << '\n';
    if (winner == Player::Black)
      out << source << ' ' << target << '\n';
    open(PgSection::Source);
    out << source << '\n';
    open(PgSection::Target);
    out << target << '\n';
  }

  void write(const CutGoal &term) { writeEdges(PgSection::CutEdges, term.network); }

  void write(const PathGoal &term) {
    const Network &network = term.network;
    if (network.sources.empty() || network.targets.empty())
      return writeEdges(PgSection::Edges, network);
    open(PgSection::Neighbours);
    for (Cell cell : game.cells.ids()) {
      out << name(cell) << (network.edges[cell].empty() ? '\n' : ' ');
      writeCells(network.edges[cell]);
    }
    writeCells(PgSection::StartBorder, network.sources);
    writeCells(PgSection::EndBorder, network.targets);
  }

  void write(const ShapeGoal &shape) {
    open(PgSection::Neighbours);
    for (Cell cell : game.cells.ids()) {
      out << name(cell);
      for (size_t step : {0, 1}) {
        const bool exists = step < shape.relations.size() && !shape.relations[step][cell].empty();
        out << ' ' << (exists ? name(shape.relations[step][cell][0]) : "na");
      }
      out << '\n';
    }
    open(PgSection::BlackGoal);
    for (const Pattern &pattern : shape.patterns)
      writeLine(pattern.links, [&](const Pattern::Link &link) {
        out << (link.relation == 0 ? "up(p" : "side(p") << link.from << ",p" << link.to << ')';
      });
  }

  const PositionalGame &game;
  raw_ostream &out;
  std::optional<Player> winner;
  std::optional<ImplicitTerm> implicitTerm;
  Lists<Cell> blackSets;
  Lists<Cell> whiteSets;
};

} // namespace

Error emitPg(const Question &question, raw_ostream &out) {
  if (!question.isPositional())
    return makeError("a .pg file cannot say the rules of '" + question.name + "'",
                     {"there a move takes any free cell, and a player wins by his own stones; "
                      "--emit=game-ir writes any game"});
  return PgWriter(viewOf(question), out).run();
}

} // namespace gamec
