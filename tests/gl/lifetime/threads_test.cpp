// Decoder threads and loader threads. ./dev sanitize runs this under ThreadSanitizer.
#include <future>

#include "tests/support/by_hand.hpp"

using namespace test;

TEST_CASE("decoder threads fill reservations of one stream while the GL thread goes on") {
  constexpr int layers = 120;
  const Layout tight = must(layout_of({Target::texture_2d_array, Format::rgba8, 16, 16, 1, layers}));
  const Bytes pixels = Random(130).bytes(tight.size_bytes());
  for (const bool persistent : {true, false}) {
    gl::Functions some = functions();
    if (!persistent) some.buffer_storage = some.buffer_storage_ext = nullptr;
    gl::Allocator gpu = allocator({}, some);
    gl::Stream stream = must(gl::Stream::create(gpu, 7000));
    const gl::Texture texture = must(gpu.allocate(tight.desc()));
    const gl::Texture other = must(gpu.allocate({.format = Format::r8, .width = 100}));
    const auto decode = [&](gl::Reservation reservation, int layer, bool fails) {
      std::copy_n(&pixels[tight.image(0, layer).offset], 1024, reservation.bytes().begin());
      return fails ? gl::Reservation() : std::move(reservation);  // one that fails drops it on its own thread
    };

    Random random(131);
    std::vector<int> todo(layers);
    for (int layer = 0; layer < layers; ++layer) todo[static_cast<std::size_t>(layer)] = layer;
    std::map<int, std::future<gl::Reservation>> decoding;
    while (!todo.empty() || !decoding.empty()) {
      for (; !todo.empty() && decoding.size() < 4; todo.pop_back()) {
        Result<gl::Reservation> reservation = stream.hold(1024);
        if (reservation.verdict().rule() == Rule::stream_busy) break;
        decoding[todo.back()] =
            std::async(std::launch::async, decode, must(std::move(reservation)), todo.back(), random.one_in(5));
      }
      const Verdict meanwhile = stream.upload(other, must(layout_of(other.desc())), zeros(100));
      CHECK((meanwhile.ok() || meanwhile.rule() == Rule::stream_busy));
      auto done =
          decoding.extract(std::next(decoding.begin(), random.between(0, static_cast<int>(decoding.size()) - 1)));
      gl::Reservation filled = done.mapped().get();
      filled.bytes().empty()
          ? todo.push_back(done.key())
          : must(filled.commit_region(texture, region_of(tight.desc(), ImageIndex{.layer = done.key()})));
    }
    CHECK(holds(texture.name(), tight, pixels));
  }
}

TEST_CASE("a texture made on a loader thread reaches the render thread behind a fence") {
  static int waits = 0;
  const Layout tight = must(layout_of(Desc{.format = Format::rgba8, .width = 64, .height = 64}.with_full_chain()));
  const Bytes pixels = Random(132).bytes(tight.size_bytes());
  gl::Functions patient = functions();
  patient.finish = nullptr;
  patient.client_wait_sync = nullptr;
  patient.wait_sync = [](GLsync fence, GLbitfield flags, std::uint64_t timeout) {
    ++waits, glWaitSync(fence, flags, timeout);
  };
  const Context loader_context(Context::Objects::shared);
  const Context render_context(Context::Objects::shared);
  gl::Allocator gpu = allocator({.budget_bytes = tight.size_bytes()}, patient);

  std::promise<gl::Handoff> sent[2];
  std::promise<void> received;
  std::future<bool> loader = std::async(std::launch::async, [&] {
    const Context first;  // its end leaves the thread with no context
    loader_context.make_current();
    bool good = true;
    {
      Result<gl::Allocator> own = gl::Allocator::create(patient);
      for (std::promise<gl::Handoff>& promise : sent) {
        Result<gl::Texture> texture = own->allocate(tight.desc());
        good = good && own->upload(*texture, tight, pixels);
        promise.set_value(*own->hand_off(*std::move(texture)));
      }
      // It goes on working while the other thread takes them.
      for (int round = 0; round < 100; ++round) good = good && own->allocate({.format = Format::r8});
      good = good && own->usage().bytes == 0;
    }
    received.get_future().wait();
    return good;
  });

  gl::Texture texture = must(gpu.receive(sent[0].get_future().get()));
  gl::Handoff second = sent[1].get_future().get();
  CHECK(gpu.receive(std::move(second)).verdict().rule() == Rule::over_budget);
  const bool first_whole = holds(texture.name(), tight, pixels);
  texture.reset();
  Result<gl::Texture> again = gpu.receive(std::move(second));  // NOLINT(bugprone-use-after-move): a refusal leaves it
  received.set_value();
  CHECK(loader.get());
  CHECK(first_whole);
  CHECK(holds(must(std::move(again)).name(), tight, pixels));
  CHECK(waits == 2);
}

TEST_CASE("a handoff that nobody receives deletes its texture, and one to a stranger is refused") {
  gl::Allocator gpu = allocator();
  gl::Texture texture = must(gpu.allocate({.format = Format::r8}));
  const unsigned name = texture.name();
  {
    gl::Handoff handoff = must(gpu.hand_off(std::move(texture)));
    const Context stranger;
    CHECK(mentions(allocator().receive(std::move(handoff)), "must share objects"));
  }
  CHECK(glIsTexture(name) == GL_FALSE);
  CHECK(gpu.receive({}).verdict().rule() == Rule::unusable_object);
}
