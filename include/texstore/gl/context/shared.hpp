#pragma once

#include <atomic>
#include <cstddef>
#include <new>

namespace texstore::detail {

/// The base of what is shared. The count is atomic, because reservations and handoffs travel between threads.
struct Counted {
  std::atomic<std::size_t> owners = 1;
};

/// Shared ownership of a Counted, without <memory>, which is slow to compile and throws.
template <class T>
class Shared {
 public:
  Shared() = default;
  Shared(const Shared& other) : object_(other.object_) {
    if (object_ != nullptr) ++object_->owners;
  }
  Shared(Shared&& other) noexcept : object_(other.object_) { other.object_ = nullptr; }
  Shared& operator=(Shared other) noexcept {
    T* const mine = object_;
    object_ = other.object_;
    other.object_ = mine;
    return *this;
  }
  ~Shared() {
    if (object_ != nullptr && --object_->owners == 0) delete object_;
  }

  /// Empty when the heap is exhausted.
  static Shared make() {
    Shared made;
    made.object_ = new (std::nothrow) T();
    return made;
  }

  [[nodiscard]] T* get() const { return object_; }
  T* operator->() const { return object_; }
  T& operator*() const { return *object_; }
  explicit operator bool() const { return object_ != nullptr; }

 private:
  T* object_ = nullptr;
};

}  // namespace texstore::detail
