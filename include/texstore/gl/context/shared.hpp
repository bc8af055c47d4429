#pragma once

#include <new>

namespace texstore::detail {

/// Shared ownership of a T with an `owners` count. Not atomic: a context belongs to one thread at a time.
template <class T>
class Shared {
 public:
  Shared() = default;
  Shared(const Shared& other) : Shared(other.object_) {}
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
  static Shared make() { return Shared(new (std::nothrow) T()); }

  [[nodiscard]] T* get() const { return object_; }
  T* operator->() const { return object_; }
  T& operator*() const { return *object_; }
  explicit operator bool() const { return object_ != nullptr; }

 private:
  explicit Shared(T* object) : object_(object) {
    if (object_ != nullptr) ++object_->owners;
  }

  T* object_ = nullptr;
};

}  // namespace texstore::detail
