#include "Search/Engine.h"
namespace gamec::searching {
EngineMaker prepareHexSearch(const Game &, size_t) { return nullptr; }
} // namespace gamec::searching
