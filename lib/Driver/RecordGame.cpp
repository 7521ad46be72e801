#include "Driver/RecordGame.h"

#include "Elaborate/Elaboration.h"
#include "Game/Positional/View.h"
#include "Support/Installation.h"
#include "Support/Try.h"

namespace gamec {

static Expected<PositionalGame> libraryGomoku(Sources &sources, std::array<uint32_t, 2> size) {
  const std::string columns = std::to_string(size[0]);
  // Gomoku is the square case of MNK.
  const bool isSquare = size[0] == size[1];
  ElaborateOptions options;
  if (isSquare)
    options.parameters = {{"size", columns}};
  else
    options.parameters = {{"m", columns}, {"n", std::to_string(size[1])}, {"k", "5"}};
  GAMEC_TRY_VALUE(text,
                  sources.load(stdlibDirectory() + (isSquare ? "/gomoku.game" : "/mnk.game")));
  GAMEC_TRY_VALUE(question, elaborateQuestion(sources, text, options));
  if (!question.isPositional() || !question.layout ||
      question.numCells() != size_t{size[0]} * size[1])
    return makeError("the game in '" + sources.nameOf(text) +
                     "' is not on a grid of the record's size");
  return viewOf(question);
}

Expected<PositionalGame> gameOfRecord(Sources &sources, Expected<Record> record,
                                      const RecordOptions &options) {
  if (!record)
    return record.takeError();
  return positionOf(sources, *record, options,
                    [&](std::array<uint32_t, 2> size) { return libraryGomoku(sources, size); });
}

} // namespace gamec
