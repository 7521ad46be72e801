#pragma once

#include "Import/Record.h"

namespace gamec {

/// The position of `record`, or its error. One of Gomoku is set up in the library's game.
Expected<PositionalGame> gameOfRecord(Sources &sources, Expected<Record> record,
                                      const RecordOptions &options = {});

} // namespace gamec
