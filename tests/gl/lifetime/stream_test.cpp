#include <deque>

#include "tests/support/by_hand.hpp"

using namespace test;

namespace {

/// llvmpipe reads a pixel buffer at once, so a GPU that lags has to be played by the fences.
struct SlowGpu {
  struct Stretch {
    std::span<std::byte> bytes;
    std::uintptr_t fence;
  };
  static inline std::uintptr_t issued = 0;
  static inline std::uintptr_t finished = 0;
  static inline GLenum answer = 0;

  static gl::Functions functions() {
    issued = finished = answer = 0;
    gl::Functions slow = test::functions();
    // NOLINTNEXTLINE(performance-no-int-to-ptr): a fence is only a number here
    slow.fence_sync = [](unsigned, unsigned) { return reinterpret_cast<GLsync>(++issued); };
    slow.delete_sync = [](GLsync) {};
    slow.client_wait_sync = [](GLsync sync, unsigned flags, std::uint64_t timeout) -> GLenum {
      CHECK(flags == GL_SYNC_FLUSH_COMMANDS_BIT);
      const auto fence = reinterpret_cast<std::uintptr_t>(sync);
      if (timeout != 0 && answer == 0) ++finished;  // one step per wait, so that waits time out too
      return answer != 0 ? answer : fence <= finished ? GL_CONDITION_SATISFIED : GL_TIMEOUT_EXPIRED;
    };
    return slow;
  }
};

constexpr Desc line = {.format = Format::r8, .width = 4000};

}  // namespace

TEST_CASE("the ring is mapped persistently where the context can") {
  gl::Allocator gpu = allocator();
  const bool can = live().has(Extension::arb_buffer_storage) || live().has(Extension::ext_buffer_storage);
  CHECK(must(gl::Stream::create(gpu, 64)).persistent() == can);
}

TEST_CASE("the ring never hands out bytes that the GPU has yet to read") {
  gl::Allocator gpu = allocator({}, SlowGpu::functions());
  gl::Stream stream = must(gl::Stream::create(gpu, 4001));
  if (!stream.persistent()) return;  // only then do addresses tell the place in the ring
  const gl::Texture texture = must(gpu.allocate(line));
  Random random(80);
  std::deque<SlowGpu::Stretch> unread;
  int refusals = 0;
  for (int round = 0; round < 5000; ++round) {
    const int size = random.between(1, round % 500 < 250 ? 12 : 4000);  // the small ones outnumber the fences
    const Result<std::span<std::byte>> bytes =
        random.one_in(2) ? stream.reserve(detail::wide(size)) : stream.try_reserve(detail::wide(size));
    if (!bytes) {
      REQUIRE(bytes.verdict().rule() == Rule::stream_busy);
      ++refusals;
      continue;
    }
    std::erase_if(unread, [](const SlowGpu::Stretch& stretch) { return stretch.fence <= SlowGpu::finished; });
    for (const SlowGpu::Stretch& stretch : unread) {
      if (bytes->data() < stretch.bytes.data() + stretch.bytes.size() && stretch.bytes.data() < bytes->data() + size)
        FAIL("overlap in round ", round);
    }
    must(stream.commit_region(texture, {.width = size}));
    unread.push_back({*bytes, SlowGpu::issued});
  }
  CHECK(refusals > 100);
}

TEST_CASE("try_reserve does not wait, and a failed wait is a verdict") {
  if (on_webgl()) return;  // where a stream has no fences
  gl::Allocator gpu = allocator({}, SlowGpu::functions());
  gl::Stream stream = must(gl::Stream::create(gpu, 100));
  const gl::Texture texture = must(gpu.allocate(line));
  must(stream.try_reserve(80));
  must(stream.commit_region(texture, {.width = 80}));
  CHECK(text(stream.try_reserve(80)) == "the ring has no 80 free bytes until the GPU catches up");
  SlowGpu::answer = GL_WAIT_FAILED;
  CHECK(stream.reserve(80).verdict().rule() == Rule::driver_error);
  SlowGpu::answer = GL_ALREADY_SIGNALED;
  CHECK(stream.try_reserve(100).ok());
}

TEST_CASE("a refused commit keeps the reservation and its bytes") {
  gl::Allocator gpu = allocator();
  gl::Stream stream = must(gl::Stream::create(gpu, 64));
  const Layout layout = must(layout_of({.format = Format::rgba8, .width = 2, .height = 2}));
  const gl::Texture texture = must(gpu.allocate(layout.desc()));
  CHECK(text(stream.commit(texture, layout)) == "the stream has no open reservation");
  CHECK(stream.reserve(65).verdict().rule() == Rule::bad_argument);
  CHECK(stream.reserve(0).verdict().rule() == Rule::bad_argument);

  const std::span<std::byte> bytes = must(stream.reserve(16));
  std::fill(bytes.begin(), bytes.end(), std::byte{5});
  CHECK(text(stream.reserve(1)) == "the stream has an open reservation");
  CHECK(text(stream.commit(texture, must(layout_of(layout.desc(), {.row_alignment = 16})))) ==
        "the reservation has 16 bytes, but needs 24");
  must(stream.commit(texture, layout));
  CHECK(holds(texture.name(), layout, zeros(16, 5)));
  CHECK(gl::Stream::create(gpu, 15).verdict().rule() == Rule::bad_argument);
  CHECK(gl::Stream().cancel().rule() == Rule::unusable_object);
}

TEST_CASE("a texture far larger than the ring arrives whole") {
  gl::Allocator gpu = allocator();
  gl::Stream stream = must(gl::Stream::create(gpu, 48));  // less than one row
  const Layout layout = must(layout_of(Desc{.format = Format::rgb8, .width = 50, .height = 30}.with_full_chain()));
  const Bytes pixels = Random(81).bytes(layout.size_bytes());
  const gl::Texture texture = must(gpu.allocate(layout.desc()));
  must(stream.upload(texture, layout, pixels));
  CHECK(holds(texture.name(), layout, pixels));
}

TEST_CASE("a writer that throws leaves the stream ready and the state restored") {
  gl::Allocator gpu = allocator();
  gl::Stream stream = must(gl::Stream::create(gpu, 64));
  const gl::Texture texture = must(gpu.allocate(line));
  CHECK_THROWS_AS(
      void(stream.write_region(texture, {}, [](const Region&, std::span<std::byte>) { throw std::exception(); })),
      std::exception);
  CHECK(get_integer(GL_PIXEL_UNPACK_BUFFER_BINDING) == 0);
  CHECK(stream.upload(texture, must(layout_of(line)), zeros(4000)).ok());
}

TEST_CASE("reservations end in any order, and an open one is stepped over, never handed out again") {
  gl::Allocator gpu = allocator();
  gl::Stream stream = must(gl::Stream::create(gpu, 96));
  const Layout layout = must(layout_of({.format = Format::r8, .width = 32}));
  const gl::Texture slow_texture = must(gpu.allocate(layout.desc()));
  const gl::Texture texture = must(gpu.allocate(layout.desc()));
  gl::Reservation slow = must(stream.hold(32));
  std::fill_n(slow.bytes().begin(), 32, std::byte{99});
  for (std::uint8_t round = 0; round < 10; ++round) {
    gl::Reservation first = must(stream.hold(32));
    gl::Reservation second = must(stream.hold(32));
    CHECK(text(stream.hold(1)) == "the ring has no 1 free bytes until an open reservation ends");
    std::fill_n(first.bytes().begin(), 32, std::byte{round});
    std::fill_n(second.bytes().begin(), 32, std::byte{0xFF});
    CHECK(second.commit_region(texture, {.x = 32}).rule() == Rule::region_out_of_bounds);
    must(second.commit(texture, layout));
    CHECK(second.commit(texture, layout).rule() == Rule::unusable_object);
    must(first.commit(texture, layout));
  }
  stream = {};
  must(slow.commit(slow_texture, layout));
  CHECK(holds(texture.name(), layout, zeros(32, 9)));
  CHECK(holds(slow_texture.name(), layout, zeros(32, 99)));
}

TEST_CASE("a wait for space ends at its deadline, however many fences are in the way") {
  static std::vector<std::uint64_t> timeouts;
  gl::Functions stuck = functions();
  stuck.client_wait_sync = [](GLsync, unsigned, std::uint64_t timeout) -> GLenum {
    return timeouts.push_back(timeout), GL_TIMEOUT_EXPIRED;
  };
  gl::Allocator gpu = allocator({}, stuck);
  gl::Stream stream = must(gl::Stream::create(gpu, 64));
  if (!stream.persistent()) return;  // elsewhere held bytes are the heap's, and free once they are committed
  const gl::Texture texture = must(gpu.allocate(line));
  for (int round = 0; round < 4; ++round) must(must(stream.hold(16)).commit_region(texture, {.width = 16}));
  CHECK(stream.hold(64, 5'000'000).verdict().rule() == Rule::stream_busy);
  CHECK(timeouts == std::vector<std::uint64_t>{5'000'000});
}
