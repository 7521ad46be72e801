#include "Search/Driver/TableMemory.h"

#include "llvm/Support/ErrorHandling.h"
#include "llvm/Support/MemAlloc.h"

#include <sys/mman.h>

namespace gamec::searching {

constexpr size_t cacheLine = 64;
constexpr size_t hugePage = size_t{2} << 20;

void *allocateTable(size_t bytes) {
  if (bytes < hugePage)
    return llvm::allocate_buffer(bytes, cacheLine);
  // Not from the heap, which might keep the memory once the table has grown.
  void *memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED)
    llvm::report_bad_alloc_error("no memory for the table of positions");
#ifdef MADV_HUGEPAGE
  madvise(memory, bytes, MADV_HUGEPAGE);
#endif
  return memory;
}

void releaseTable(void *memory, size_t bytes) {
  if (bytes < hugePage)
    llvm::deallocate_buffer(memory, bytes, cacheLine);
  else
    munmap(memory, bytes);
}

} // namespace gamec::searching
