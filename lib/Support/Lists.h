#pragma once

#include "Support/LLVM.h"

#include <cstdint>
#include <vector>

namespace gamec {

/// A list of lists in two flat arrays.
template <typename T>
class Lists {
public:
  struct Iterator {
    using iterator_category = std::forward_iterator_tag;
    using value_type = ArrayRef<T>;
    using difference_type = std::ptrdiff_t;
    using pointer = const value_type *;
    using reference = value_type;

    const Lists *lists;
    size_t index;
    ArrayRef<T> operator*() const { return (*lists)[index]; }
    Iterator &operator++() {
      ++index;
      return *this;
    }
    bool operator==(Iterator other) const { return index == other.index; }
    bool operator!=(Iterator other) const { return index != other.index; }
  };

  Lists() = default;
  Lists(const Lists &) = default;
  Lists &operator=(const Lists &) = default;
  // A growing std::vector would copy what might throw when it is moved.
  Lists(Lists &&) noexcept = default;
  Lists &operator=(Lists &&) noexcept = default;
  ~Lists() = default;

  /// `list` must not point into this object.
  void add(ArrayRef<T> list) {
    items.append(list.begin(), list.end());
    ends.push_back(static_cast<uint32_t>(items.size()));
  }
  ArrayRef<T> operator[](size_t index) const {
    return {items.data() + (index == 0 ? 0 : ends[index - 1]), items.data() + ends[index]};
  }
  size_t size() const { return ends.size(); }
  bool empty() const { return ends.empty(); }
  /// The items of all lists, in order.
  ArrayRef<T> flat() const { return items; }
  Iterator begin() const { return {this, 0}; }
  Iterator end() const { return {this, size()}; }
  bool operator==(const Lists &other) const { return ends == other.ends && items == other.items; }

private:
  // These grow by realloc, which moves a large array's pages without copying them.
  SmallVector<T, 0> items;
  SmallVector<uint32_t, 0> ends;
};

} // namespace gamec
