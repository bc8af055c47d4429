#pragma once

#include <cstddef>
#include <span>

#include "metadata.hpp"

// Visiting key/value pairs in the order of their keys, when they can be neither moved nor copied to a heap.
namespace texstore::detail {

constexpr bool is_sorted_by_key(std::span<const KeyValue> pairs) {
  for (std::size_t i = 1; i < pairs.size(); ++i) {
    if (pairs[i].key < pairs[i - 1].key) return false;
  }
  return true;
}

/// Equal keys go by their position, so that a repeated key is visited too.
constexpr bool comes_before(const KeyValue* a, const KeyValue* b) {
  const int order = a->key.compare(b->key);
  return order != 0 ? order < 0 : a < b;
}

/// Puts a pair in the vacant place `at` of a binary heap whose root comes last.
constexpr void sift_down(std::span<const KeyValue*> heap, std::size_t at, const KeyValue* pair) {
  for (std::size_t child = 2 * at + 1; child < heap.size(); at = child, child = 2 * at + 1) {
    if (child + 1 < heap.size() && comes_before(heap[child], heap[child + 1])) ++child;
    if (!comes_before(pair, heap[child])) break;
    heap[at] = heap[child];
  }
  heap[at] = pair;
}

/// Fills `batch` with the pairs that follow `last`, in order. There must be enough of them.
constexpr void select_next(std::span<const KeyValue> pairs, const KeyValue* last, std::span<const KeyValue*> batch) {
  std::size_t vacant = batch.size();
  for (const KeyValue& pair : pairs) {
    if (last != nullptr && !comes_before(last, &pair)) continue;
    if (vacant > 0) {
      sift_down(batch, --vacant, &pair);
    } else if (comes_before(&pair, batch[0])) {
      sift_down(batch, 0, &pair);
    }
  }
  for (std::size_t end = batch.size() - 1; end > 0; --end) {
    const KeyValue* const displaced = batch[end];
    batch[end] = batch[0];
    sift_down(batch.first(end), 0, displaced);
  }
}

/// Sorted pairs take one pass, and others a pass for each batch.
template <class Visit>
constexpr void visit_by_key(std::span<const KeyValue> pairs, const Visit& visit) {
  if (is_sorted_by_key(pairs)) {
    for (const KeyValue& pair : pairs) visit(pair);
    return;
  }
  constexpr std::size_t capacity = 1024;
  const KeyValue* room[capacity] = {};
  const KeyValue* last = nullptr;
  for (std::size_t left = pairs.size(); left > 0;) {
    const std::span<const KeyValue*> batch(room, left < capacity ? left : capacity);
    select_next(pairs, last, batch);
    for (const KeyValue* pair : batch) visit(*pair);
    last = batch.back();
    left -= batch.size();
  }
}

}  // namespace texstore::detail
