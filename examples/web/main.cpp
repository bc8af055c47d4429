// The inspector as a web page, and an example of embedding with Emscripten. `./dev web` builds it; page.js calls it.
#ifdef __EMSCRIPTEN__
#include <emscripten/emscripten.h>
#include <emscripten/html5.h>

#include "../inspect/description.hpp"
#include "answer.hpp"
#include "painter.hpp"
#include "pattern.hpp"

using namespace texstore;

// clang-format off
EM_JS(std::size_t, decompress_in_page, (bool zstd, const std::byte* from, std::size_t from_size, std::byte* to, std::size_t to_size), {
  return Module['decompress'](zstd, HEAPU8.subarray(from, from + from_size), HEAPU8.subarray(to, to + to_size));
})
// clang-format on

namespace {

constexpr std::uint64_t byte_limit = 512 << 20;
constexpr std::uint64_t pattern_limit = 1 << 25;  // texels

std::size_t decompress(Encoding encoding, std::span<const std::byte> in, std::span<std::byte> out) {
  return decompress_in_page(encoding == Encoding::zstd, in.data(), in.size(), out.data(), out.size());
}

Result<gl::Allocator> open_webgl() {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);  // which enables every extension
  attributes.majorVersion = 2;
  attributes.antialias = false;
  emscripten_webgl_make_context_current(emscripten_webgl_create_context("#webgl", &attributes));
  // Without a context, Emscripten's GL functions throw.
  return gl::Allocator::create(
      emscripten_webgl_get_current_context() == 0 ? gl::Functions{} : gl::load(emscripten_webgl_get_proc_address));
}

class Page {
 public:
  Json open_file(const std::string& name, std::span<const std::byte> contents) {
    const Result<TextureFile> file = read_texture(contents);
    if (!file) return refusal(name + ": " + unreadable_text(contents, file.verdict()));
    if (!gpu_) return answer(subject_of(*file), name, no_webgl, texture_);
    const gl::TextureLoader loader(*gpu_, setup);
    const Result<LoadPlan> plan = loader.plan(contents);
    return show(subject_of(*file), name, loader.load(contents), plan);
  }

  Json open_description(const Fields& fields) {
    const Description description = describe(fields, "");
    const Result<Layout> layout = layout_of(description.desc, description.packing);
    if (!layout) return refusal(layout.verdict().message().c_str());
    Subject subject = subject_of(*layout);
    const std::string title = short_title(layout->desc());
    if (!gpu_) return answer(subject, title, no_webgl, texture_);
    const Result<LoadPlan> plan = plan_load(*layout, gpu_->profile());
    if (!plan) return show(subject, title, plan.verdict(), plan);
    Desc texels = layout->desc();
    texels.format = Format::r8;
    if (layout->size_bytes() > byte_limit || size_bytes(texels) - 1 >= pattern_limit)
      return answer(subject, title, "not loaded: this page makes up no more than 32 million texels, or 512 MiB",
                    texture_);
    std::vector<std::byte> pixels;
    subject.notes.emplace_back(paint(*layout, pixels));
    return show(subject, title, gl::TextureLoader(*gpu_, setup).load(*layout, pixels), plan);
  }

  void close() { texture_.reset(); }

  void draw(int width, int height, int level, int z, bool opaque) {
    glViewport(0, 0, width, height);
    painter_.draw(texture_, meaning_, level, z, opaque);
  }

 private:
  static constexpr const char* no_webgl = "not loaded: this browser has no WebGL 2";
  static constexpr gl::LoaderSetup setup = {
      .decompress = decompress, .max_texture_bytes = byte_limit, .max_scratch_bytes = byte_limit};

  Json show(const Subject& subject, const std::string& title, Result<gl::Texture> texture,
            const Result<LoadPlan>& plan) {
    const std::string loaded = load_text(texture, plan);
    if (texture) {
      texture_ = *std::move(texture);
      meaning_ = {subject.layout.desc().format, plan->orientation, subject.metadata.premultiplied_alpha};
    }
    return answer(subject, title, loaded, texture_);
  }

  Result<gl::Allocator> gpu_ = open_webgl();
  gl::Texture texture_;
  Meaning meaning_;
  Painter painter_;
};

Page& page() {
  static Page the_page;
  return the_page;
}

/// JSON that lasts until the next call.
template <class Open>
const char* reply(const Open& open) {
  static std::string text;
  page().close();
  try {
    text = open().text;
  } catch (const UsageError& error) {
    text = refusal(error.what()).text;
  } catch (const std::bad_alloc&) {
    text = refusal("the page is out of memory").text;
  }
  return text.c_str();
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE const char* open_file(const char* name, const std::byte* contents, std::size_t size) {
  return reply([&] { return page().open_file(name, {contents, size}); });
}

/// Names and values in turn, each followed by a NUL.
EMSCRIPTEN_KEEPALIVE const char* open_description(const char* text, std::size_t size) {
  Fields fields;
  for (const char* const end = text + size; text < end;) {
    const char* const value = text + std::strlen(text) + 1;
    fields[text] = value;
    text = value + std::strlen(value) + 1;
  }
  return reply([&] { return page().open_description(fields); });
}

EMSCRIPTEN_KEEPALIVE void draw(int width, int height, int level, int z, bool opaque) {
  page().draw(width, height, level, z, opaque);
}
}
#endif
