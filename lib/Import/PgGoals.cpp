#include "Import/PgGoals.h"

#include "Game/Positional/PositionalGame.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

Expected<Cell> PgBoard::cell(StringRef word) const {
  const auto found = byName.find(word);
  if (found != byName.end())
    return found->second;
  return sources.error(word, "unknown cell '" + word + "'" + didYouMean(word, names),
                       {{file.header(PgSection::Positions), "the cells are listed here"}});
}

Expected<CellList> PgBoard::cellsOf(PgSection section) const {
  CellSet cells(names.size());
  if (Error error = file.forEachWord(section, [&](StringRef word) {
        Expected<Cell> found = cell(word);
        if (found)
          cells.insert(*found);
        return found.takeError();
      }))
    return error;
  return cells.list();
}

namespace {

class PgGoalReader {
public:
  PgGoalReader(const PgBoard &board, bool graphIsCut, PositionalGame &game)
      : board(board), sources(board.sources), file(board.file), game(game),
        isCut(graphIsCut || file.has(PgSection::CutEdges)) {}

  Error run() {
    GAMEC_TRY(readSets(PgSection::BlackWins, game.blackGoal));
    GAMEC_TRY(readSets(PgSection::WhiteWins, game.whiteGoal));

    const StringRef shape = firstUsed({PgSection::BlackGoal});
    const StringRef borders = firstUsed({PgSection::StartBorder, PgSection::EndBorder});
    const StringRef neighbours = firstUsed({PgSection::Neighbours});
    const StringRef edges =
        firstUsed({PgSection::Edges, PgSection::CutEdges, PgSection::Source, PgSection::Target});
    GAMEC_TRY(exclusive(shape, borders));
    for (StringRef other : {shape, borders, neighbours})
      GAMEC_TRY(exclusive(edges, other));

    if (!edges.empty())
      return readEdges(edges);
    if (shape.empty() && (!borders.empty() || !neighbours.empty()))
      return readNeighbours(borders.empty() ? neighbours : borders);
    if (game.cells.empty() && file.has(PgSection::StartBorder))
      return readNeighbours(file.header(PgSection::StartBorder));
    if (isCut)
      return makeError("--pg-goal=cut needs a graph with two ends, and '" + game.name +
                       "' has none");
    return shape.empty() ? requireSets() : readShape(shape);
  }

private:
  StringRef firstUsed(ArrayRef<PgSection> sections) const {
    for (PgSection section : sections)
      if (file.hasWords(section))
        return file.header(section);
    return {};
  }

  Error exclusive(StringRef header, StringRef other) const {
    if (header.empty() || other.empty())
      return Error::success();
    return sources.error(header, "'" + header + "' cannot be used with '" + other + "'",
                         {{other, "which is here"}});
  }

  Error require(StringRef user, ArrayRef<PgSection> sections) const {
    for (PgSection section : sections)
      if (!file.has(section))
        return sources.error(user, "'" + user + "' needs a section '" + headerOf(section) +
                                       "', which is missing");
    return Error::success();
  }

  /// An empty `#blackwins` is a lost game only where pruning or White's goal can explain it.
  Error requireSets() const {
    const StringRef header = file.header(PgSection::BlackWins);
    if (!game.blackGoal.empty() ||
        (!header.empty() && (game.cells.empty() || !game.whiteGoal.empty())))
      return Error::success();
    return sources.error(header.empty() ? file.header(PgSection::Positions) : header,
                         "Black has no goal",
                         {{{},
                           "give sets under '#blackwins', a graph under '#neighbours' or "
                           "'#edges', or shapes under '#blackgoal'"}});
  }

  Error appendCells(ArrayRef<StringRef> words, CellList &cells) const {
    for (StringRef word : words) {
      GAMEC_TRY_VALUE(cell, board.cell(word));
      cells.push_back(cell);
    }
    return Error::success();
  }

  Error readSets(PgSection section, Goal &goal) const {
    SetsGoal term;
    CellList set;
    Error error = file.forEachLine(section, [&](ArrayRef<StringRef> words) {
      if (term.sets.size() == limits::winningSets)
        return sources.error(words[0], "more than the limit of " + Twine(limits::winningSets) +
                                           " winning sets");
      set.clear();
      Error unknown = appendCells(words, set);
      normalize(set);
      term.sets.add(set);
      return unknown;
    });
    if (!term.sets.empty())
      goal.push_back(std::move(term));
    return error;
  }

  Error addEdge(Cell from, Cell to, StringRef where) {
    if (links.size() == limits::edges)
      return sources.error(where, "more than the limit of " + Twine(limits::edges) + " edges");
    if (from != to)
      links.emplace_back(from, to);
    return Error::success();
  }

  void addNetwork(Network network) {
    if (isCut)
      game.blackGoal.push_back(CutGoal{std::move(network)});
    else
      game.blackGoal.push_back(PathGoal{std::move(network)});
  }

  Error forEachNeighbour(function_ref<Error(Cell, Cell, StringRef)> visit) const {
    CellList row;
    return file.forEachLine(PgSection::Neighbours, [&](ArrayRef<StringRef> words) -> Error {
      row.clear();
      GAMEC_TRY(appendCells(words, row));
      for (size_t i = 1; i < row.size(); ++i)
        GAMEC_TRY(visit(row[0], row[i], words[i]));
      return Error::success();
    });
  }

  Expected<CellList> readBorder(PgSection border, PgSection other) const {
    if (file.endsWith(border) && !file.hasWords(border) && file.hasWords(other))
      return sources.error(file.header(border),
                           "the file ends before this border's cells; is it cut short?");
    return board.cellsOf(border);
  }

  Error readNeighbours(StringRef user) {
    if (Error error =
            require(user, {PgSection::Neighbours, PgSection::StartBorder, PgSection::EndBorder}))
      return error;
    if (Error error = forEachNeighbour(
            [&](Cell from, Cell to, StringRef where) { return addEdge(from, to, where); }))
      return error;
    Relation edges(game.numCells(), links);
    // One tool reads a one-way entry as an arc and another as an edge, and the verdicts differ.
    if (!edges.isSymmetric())
      return forEachNeighbour([&](Cell from, Cell to, StringRef where) -> Error {
        if (from == to || edges.contains(to, from))
          return Error::success();
        return sources.error(where,
                             "'" + where + "' is a neighbour of '" + board.names[from] +
                                 "', but does not have '" + board.names[from] + "' as a neighbour",
                             {{{}, "list each pair both ways, or once under '#edges'"}});
      });

    GAMEC_TRY_VALUE(start, readBorder(PgSection::StartBorder, PgSection::EndBorder));
    GAMEC_TRY_VALUE(end, readBorder(PgSection::EndBorder, PgSection::StartBorder));
    addNetwork({std::move(edges), std::move(start), std::move(end)});
    return Error::success();
  }

  /// Each terminal's name, and whether it is a target.
  Expected<llvm::StringMap<bool>> readTerminals() const {
    llvm::StringMap<bool> terminals;
    for (PgSection section : {PgSection::Source, PgSection::Target}) {
      const StringRef header = file.header(section);
      if (!file.hasWords(section))
        return sources.error(header, "expected the name of a terminal after '" + header + "'");
      if (Error error = file.forEachWord(section, [&](StringRef word) -> Error {
            if (board.byName.count(word) != 0)
              return sources.error(word, "the terminal '" + word + "' must not be a cell",
                                   {{board.names[board.byName.lookup(word)], "it is one here"}});
            if (!terminals.try_emplace(word, section == PgSection::Target).second)
              return sources.error(word, "two terminals are named '" + word + "'");
            return Error::success();
          }))
        return error;
    }
    return terminals;
  }

  Error readEdges(StringRef user) {
    const PgSection section =
        file.has(PgSection::CutEdges) ? PgSection::CutEdges : PgSection::Edges;
    GAMEC_TRY(exclusive(file.header(PgSection::CutEdges), file.header(PgSection::Edges)));
    if (Error error = require(user, {section, PgSection::Source, PgSection::Target}))
      return error;
    GAMEC_TRY_VALUE(terminals, readTerminals());

    Network network;
    bool terminalsTouch = false;
    CellList ends;
    auto readEdge = [&](ArrayRef<StringRef> words) -> Error {
      if (words.size() != 2)
        return sources.error(words.size() == 1 ? words[0] : words[2],
                             "an edge has two ends, and this line has " + Twine(words.size()));
      ends.clear();
      SmallVector<bool, 2> isTarget;
      for (StringRef word : words) {
        if (const auto terminal = terminals.find(word); terminal != terminals.end())
          isTarget.push_back(terminal->second);
        else if (Error error = appendCells(word, ends))
          return error;
      }
      if (ends.size() == 2) {
        GAMEC_TRY(addEdge(ends[0], ends[1], words[0]));
        return addEdge(ends[1], ends[0], words[0]);
      }
      if (ends.empty())
        terminalsTouch |= isTarget[0] != isTarget[1];
      else
        (isTarget[0] ? network.targets : network.sources).push_back(ends[0]);
      return Error::success();
    };
    GAMEC_TRY(file.forEachLine(section, readEdge));

    if (!terminalsTouch) {
      network.edges = Relation(game.numCells(), links);
      normalize(network.sources);
      normalize(network.targets);
      addNetwork(std::move(network));
    } else if (!isCut) {
      game.blackGoal.push_back(alreadyMet());
    }
    return Error::success();
  }

  /// The relations `up` and `side`.
  Expected<std::vector<Relation>> readSteps() const {
    if (board.byName.count("na") != 0)
      return sources.error(board.names[board.byName.lookup("na")],
                           "beside '#blackgoal', 'na' stands for no cell and cannot name one");
    std::array<std::vector<Relation::Edge>, 2> steps;
    CellSet listed(game.numCells());
    auto readRow = [&](ArrayRef<StringRef> words) -> Error {
      if (words.size() != 3)
        return sources.error(words[0], "expected a cell, the one up from it and the one to its "
                                       "side, with 'na' for none");
      CellList row;
      GAMEC_TRY(appendCells(words[0], row));
      if (listed.contains(row[0]))
        return sources.error(words[0], "a second line for '" + words[0] + "'");
      listed.insert(row[0]);
      for (size_t step : {0, 1}) {
        if (words[step + 1] == "na")
          continue;
        GAMEC_TRY(appendCells(words[step + 1], row));
        steps[step].emplace_back(row[0], row.back());
      }
      return Error::success();
    };
    GAMEC_TRY(file.forEachLine(PgSection::Neighbours, readRow));
    if (const CellList missing = listed.complement().list(); !missing.empty())
      return sources.error(file.header(PgSection::Neighbours),
                           "no line for '" + board.names[missing[0]] + "' in this section");
    return std::vector<Relation>{{game.numCells(), steps[0]}, {game.numCells(), steps[1]}};
  }

  Expected<Pattern> readPattern(StringRef line) const {
    auto takeName = [&] {
      const StringRef name = line.take_while([](char c) { return llvm::isAlnum(c) || c == '_'; });
      line = line.drop_front(name.size()).ltrim();
      return name;
    };
    auto takeMark = [&](StringRef mark) {
      const bool found = line.consume_front(mark);
      line = line.ltrim();
      return found;
    };
    Pattern pattern;
    llvm::StringMap<uint32_t> points;
    while (!line.empty()) {
      const StringRef relation = takeName();
      const bool isUp = relation.equals_insensitive("up");
      if (!isUp && !relation.equals_insensitive("side"))
        return sources.error(relation, "expected 'up' or 'side'");
      SmallVector<uint32_t, 2> ends;
      for (StringRef mark : {"(", ","}) {
        const StringRef point = takeMark(mark) ? takeName() : "";
        if (point.empty())
          break;
        ends.push_back(points.try_emplace(point, points.size()).first->second);
      }
      if (ends.size() != 2 || !takeMark(")"))
        return sources.error(line.take_front(1), "expected two points, as in 'up(p0,p1)'");
      if (points.size() > limits::shapePoints)
        return sources.error(relation, "the shape has more than the limit of " +
                                           Twine(limits::shapePoints) + " points");
      pattern.links.push_back({isUp ? 0U : 1U, ends[0], ends[1]});
    }
    pattern.numPoints = points.size();
    return pattern;
  }

  Error readShape(StringRef user) {
    GAMEC_TRY(require(user, PgSection::Neighbours));
    GAMEC_TRY_VALUE(steps, readSteps());
    ShapeGoal shape{std::move(steps), {}};
    Error error = file.forEachLine(PgSection::BlackGoal, [&](ArrayRef<StringRef> words) {
      Expected<Pattern> pattern =
          readPattern(StringRef(words.front().begin(), words.back().end() - words.front().begin()));
      if (pattern)
        shape.patterns.push_back(std::move(*pattern));
      return pattern.takeError();
    });
    game.blackGoal.push_back(std::move(shape));
    return error;
  }

  const PgBoard &board;
  const Sources &sources;
  const PgFile &file;
  PositionalGame &game;
  const bool isCut;
  std::vector<Relation::Edge> links;
};

} // namespace

Error readPgGoals(const PgBoard &board, bool graphIsCut, PositionalGame &game) {
  return PgGoalReader(board, graphIsCut, game).run();
}

} // namespace gamec
